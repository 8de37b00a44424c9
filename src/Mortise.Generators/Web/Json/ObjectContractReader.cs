using Microsoft.CodeAnalysis;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Reading;
using static Mortise.Generators.Web.Reading.WebSymbols;

namespace Mortise.Generators.Web.Json;

/// <summary>Describes one class or struct as System.Text.Json's reflection would.</summary>
internal sealed class ObjectContractReader(Compilation compilation, ContractReader contracts, INamedTypeSymbol type)
{
    /// <summary>Null with no obstacle means that the compiler has an error to report in the type.</summary>
    public ObjectContract? Read(out string? obstacle)
    {
        var constructor = DataMember.ConstructorOf(type, preferDeclared: false);
        var all = DataMember.Of(type, constructor);
        var members = all.FindAll(member => !member.IsIgnored && (member.Symbol.DeclaredAccessibility == Accessibility.Public || member.IsIncluded));

        // A public field is JSON only if the options say so. One that no contract could describe is left out.
        members.RemoveAll(member => member.Symbol is IFieldSymbol && !member.IsIncluded && ObstacleOf(member) is not null);
        obstacle = members.Select(ObstacleOf).FirstOrDefault(found => found is not null)
            ?? (constructor is null || compilation.CanName(constructor) ? null : "its [JsonConstructor] is private; make it internal");
        if (obstacle is not null || members.Exists(member => member.Type.HasError()))
        {
            return null;
        }

        foreach (var member in members)
        {
            var isUsed = (member.Symbol is IPropertySymbol || member.IsIncluded) && member.Json("JsonConverterAttribute") is null
                && member.Json("JsonExtensionDataAttribute") is null;
            contracts.AddPart(ValueType(member), $"{type.Name}.{member.Name}", isUsed);
        }

        foreach (var derived in type.GetAttributes()
            .Where(attribute => attribute.AttributeClass.Is(Serialization, "JsonDerivedTypeAttribute"))
            .Select(attribute => attribute.First())
            .OfType<ITypeSymbol>())
        {
            contracts.AddPart(derived, type.Name);
        }

        // An Optional is set after construction, since an argument can't show that it was absent.
        var passed = members.Where(member => member.Parameter is not null && !IsOptional(member)).OrderBy(member => member.Parameter!.Ordinal).ToList();
        var canBeMade = constructor?.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In
            && all.Exists(member => SymbolEqualityComparer.Default.Equals(member.Parameter, parameter)
                && SymbolEqualityComparer.Default.Equals(member.Type, parameter.Type))) == true;
        return new(
            canBeMade ? Creator(constructor!, all, passed) : null,
            canBeMade ? passed.Select(Parameter).ToEquatableArray() : default,
            members.Select(member => Property(member, constructor)).Concat(all.Where(member => member.IsIgnored).Select(Ignored)).ToEquatableArray(),
            Settings(type.GetAttributes(), ("JsonNumberHandling", "NumberHandling"), ("JsonUnmappedMemberHandling", "UnmappedMemberHandling"),
                ("JsonObjectCreationHandling", "PreferredPropertyObjectCreationHandling")).ToEquatableArray());
    }

    private static bool IsOptional(DataMember member) => member.Type.Is(MortiseWeb, "Optional`1");

    private static ITypeSymbol ValueType(DataMember member) => member.Type.ArgumentOf(MortiseWeb, "Optional`1") ?? member.Type;

    private static IEnumerable<string> Settings(IEnumerable<AttributeData> attributes, params (string Attribute, string Property)[] names) => names
        .Select(name => attributes.Find(Serialization, name.Attribute + "Attribute") is { ConstructorArguments.Length: 1 } found
            ? $"{name.Property} = {Constants.Code(found.ConstructorArguments[0])}"
            : null)
        .OfType<string>();

    private static string Parameter(DataMember member, int position)
    {
        var parameter = member.Parameter!;
        var fallback = parameter.HasExplicitDefaultValue ? $", HasDefaultValue = true, DefaultValue = {Constants.DefaultOf(parameter)}" : "";
        return $"new() {{ Name = {CodeWriter.Quote(parameter.Name)}, ParameterType = typeof({parameter.Type.Spelling()}), Position = {position}, "
            + $"IsNullable = {(parameter.Type.AllowsNull() ? "true" : "false")}{fallback} }}";
    }

    /// <summary>An ignored member is still known by name, so that it is neither extension data nor an unmapped member.</summary>
    private PropertyContract Ignored(DataMember member) => new(
        "object",
        EquatableArray.Of(
            $"PropertyName = {CodeWriter.Quote(member.Name)}, DeclaringType = typeof({type.Spelling()}), IsPublic = true, IsProperty = true",
            $"JsonPropertyName = {CodeWriter.Quote(member.Json("JsonPropertyNameAttribute").First() as string)}, IgnoreCondition = JsonIgnoreCondition.Always"),
        default,
        default);

    private string? ObstacleOf(DataMember member) =>
        member.Type.HasError() ? null
        : member.Type.IsRefLikeType || member.Type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer
            ? $"System.Text.Json doesn't support the type of its member '{member.Name}'; leave that out with [JsonIgnore]"
        : !compilation.CanName(member.Type) || (member.Symbol is IFieldSymbol && !compilation.CanName(member.Symbol))
            ? $"generated code can't reach its member '{member.Name}'; make that internal"
        : member.Json("JsonConverterAttribute") is { } converter && ConverterCode.Of(converter, ValueType(member), compilation) is null
            ? $"generated code can't make the JsonConverter of its member '{member.Name}'; name a class that has a public constructor with no parameters"
        : member.Symbol.Attribute("System", "ObsoleteAttribute") is { ConstructorArguments.Length: 2 } obsolete
            && obsolete.ConstructorArguments[1].Value is true
            ? $"its member '{member.Name}' is obsolete as an error; leave that out with [JsonIgnore]"
        : null;

    private string Creator(IMethodSymbol constructor, List<DataMember> all, List<DataMember> passed)
    {
        string? Passed(IParameterSymbol? parameter) =>
            passed.FindIndex(member => SymbolEqualityComparer.Default.Equals(member.Parameter, parameter)) is >= 0 and var index
                ? $"({parameter!.Type.Spelling()})arguments[{index}]"
                : null;

        var required = all.Where(member => member.HasRequiredModifier && !constructor.SetsRequiredMembers())
            .Select(member => $"{CodeWriter.Identifier(member.Name)} = {Passed(member.Parameter) ?? "default"}")
            .ToList();
        var arguments = string.Join(", ", constructor.Parameters.Select(parameter => Passed(parameter) ?? Constants.DefaultOf(parameter)));
        return $"new {type.Spelling()}({arguments})" + (required.Count == 0 ? "" : $" {{ {string.Join(", ", required)} }}");
    }

    private PropertyContract Property(DataMember member, IMethodSymbol? constructor)
    {
        var valueType = ValueType(member);
        var access = new MemberAccess(compilation, type, member);
        var (getter, setter) = (access.Getter(), access.Setter(IsOptional(member) ? "new(value)" : "value"));
        var described = member.Attributes
            .Where(attribute => MemberReader.IsRule(attribute) || attribute.AttributeClass.IsIn("System.ComponentModel"))
            .Where(attribute => !IsOptional(member) || !attribute.AttributeClass.Is(Annotations, "RequiredAttribute")) // There it means "not blank if sent".
            .Select(attribute => AttributeCode.Of(attribute, compilation)).OfType<string>().ToList();
        string?[] values =
        [
            $"PropertyName = {CodeWriter.Quote(member.Name)}, DeclaringType = typeof({member.Symbol.ContainingType.Spelling()}), IsPublic = true"
                + (member.Symbol is IPropertySymbol ? ", IsProperty = true" : member.IsIncluded ? ", HasJsonInclude = true" : ""),
            getter is null ? null : $"Getter = static owner => {getter}{(IsOptional(member) ? ".Value" : "")}",
            setter is null ? null : $"Setter = static (owner, value) => {setter}",
            member.Json("JsonPropertyNameAttribute").First() is string name ? $"JsonPropertyName = {CodeWriter.Quote(name)}" : null,
            member.IgnoreCondition is { } condition ? $"IgnoreCondition = (JsonIgnoreCondition){condition}" : null,
            member.Json("JsonConverterAttribute") is { } converter ? $"Converter = {ConverterCode.Of(converter, valueType, compilation)}" : null,
            member.Json("JsonExtensionDataAttribute") is null ? null : "IsExtensionData = true",
            described.Count == 0 ? null : $"AttributeProviderFactory = static () => JsonContracts.Attributes({string.Join(", ", described)})",
            .. Settings(member.Attributes, ("JsonNumberHandling", "NumberHandling")),
        ];
        string?[] settings =
        [
            valueType.IsValueType || valueType.AllowsNull() ? null : "IsGetNullable = property.IsSetNullable = false",
            member.Json("JsonRequiredAttribute") is not null || (member.HasRequiredModifier && setter is not null && !constructor.SetsRequiredMembers())
                ? "IsRequired = true"
                : null,
            IsOptional(member) && getter is not null ? $"ShouldSerialize = static (owner, _) => {getter}.IsSet" : null,
            .. Settings(member.Attributes, ("JsonPropertyOrder", "Order"), ("JsonObjectCreationHandling", "ObjectCreationHandling")),
        ];
        return new(valueType.Spelling(), values.OfType<string>().ToEquatableArray(), settings.OfType<string>().ToEquatableArray(),
            access.Accessors.ToEquatableArray());
    }
}
