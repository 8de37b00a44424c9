using System.Text;
using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Reading;

/// <summary>Turns a module's constructors into the code that creates it from its configuration section.</summary>
internal sealed class SettingsReader
{
    private const int DeepestOptions = 4;

    private static readonly string[] Lists = ["IEnumerable`1", "IReadOnlyCollection`1", "IReadOnlyList`1", "ICollection`1", "IList`1", "List`1", "HashSet`1"];

    private int _locals;

    public static (InstanceUse Instance, string Creation) Read(INamedTypeSymbol module)
    {
        var all = module.InstanceConstructors.Where(constructor => !NeedReader.IsCopy(constructor)).ToList();
        var open = all.FindAll(constructor => constructor.DeclaredAccessibility != Accessibility.Private);
        var constructors = (open.Count > 0 ? open : all).OrderByDescending(constructor => constructor.Parameters.Length).ToList();
        if (constructors.TrueForAll(constructor => !Inputs(constructor).Any()))
        {
            return (InstanceUse.None, $"plan.Created(static () => new {TypeReader.Read(module).Code}());");
        }

        var instance = constructors.Exists(constructor => Inputs(constructor).All(input => input.Default is not null)) ? InstanceUse.Optional : InstanceUse.Required;
        if (constructors.Exists(constructor => Inputs(constructor).Any(input => input.Type.HasError())))
        {
            return (instance, "");
        }

        // The longest constructor whose settings are all there is used. Failing all, the shortest says what is missing.
        var reader = new SettingsReader();
        var usable = constructors.FindAll(constructor => Inputs(constructor).All(input => input.Default is not null || reader.Value(input.Type, "\"\"", 0) is not null));
        usable = usable.Count > 0 ? usable : [constructors[constructors.Count - 1]];

        var code = new StringBuilder("plan.Configured(static settings =>\n{\n");
        reader = new();
        foreach (var constructor in usable)
        {
            var inputs = Inputs(constructor).ToList();
            var given = inputs.Where(input => input.Default is null).Select(input => $"settings.Has({KeyOf(input, inputs, "\"\"")})").DefaultIfEmpty("true");
            var isLast = SymbolEqualityComparer.Default.Equals(constructor, usable[usable.Count - 1]);
            var indent = isLast ? "    " : "        ";
            code.Append(isLast ? "" : $"    if ({string.Join(" && ", given)})\n    {{\n");
            var names = inputs.ConvertAll(input => $"{input.Name}{reader._locals++}");
            for (var i = 0; i < inputs.Count; i++)
            {
                code.Append($"{indent}{inputs[i].Type.Code()} {names[i]} = {reader.Input(inputs[i], KeyOf(inputs[i], inputs, "\"\""), 0)};\n");
            }

            code.Append(constructor.Parameters.Any(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out)
                ? $"{indent}return settings.Unsupported<{module.Code()}>(\"a parameter by reference\");\n"
                : $"{indent}return settings.IsComplete ? {New(module, inputs, names)} : null;\n");
            code.Append(isLast ? "" : "    }\n\n");
        }

        return (instance, code.Append("});").ToString());
    }

    private static IEnumerable<Setting> Inputs(IMethodSymbol constructor) => constructor.Parameters
        .Select(parameter => new Setting(parameter.Name, parameter.Type, IsMember: false, parameter.IsOptional || NeedReader.IsNullable(parameter.Type) ? Constants.DefaultOf(parameter) : null))
        .Concat(NeedReader.RequiredMembers(constructor)
            .Select(member => new Setting(member.Symbol.Name, member.Type, IsMember: true, NeedReader.IsNullable(member.Type) ? $"default({member.Type.Code()})" : null)));

    /// <summary>An options class that is a module's only input is read from the section itself.</summary>
    private static string KeyOf(Setting input, List<Setting> all, string parent) =>
        parent == "\"\"" && all.Count == 1 && OptionsConstructor(input.Type) is not null ? parent : Join(parent, input.Name);

    /// <summary>Both the parent key and the result are C#.</summary>
    private static string Join(string parent, string name)
    {
        name = char.ToUpperInvariant(name[0]) + name.Substring(1);
        return parent == "\"\"" ? $"\"{name}\"" : parent.EndsWith("\"", StringComparison.Ordinal) ? $"{parent.Substring(0, parent.Length - 1)}:{name}\"" : $"{parent} + \":{name}\"";
    }

    private static string New(ITypeSymbol type, List<Setting> inputs, List<string> values)
    {
        var members = string.Join(", ", inputs.Select((input, i) => input.IsMember ? $"{CodeWriter.Identifier(input.Name)} = {values[i]}" : null).OfType<string>());
        return $"new {type.Code()}({string.Join(", ", values.Where((_, i) => !inputs[i].IsMember))}){(members.Length == 0 ? "" : $" {{ {members} }}")}";
    }

    private static bool Implements(ITypeSymbol type, string space, string name) =>
        type.AllInterfaces.Any(contract => contract.Is(space, name) && SymbolEqualityComparer.Default.Equals(contract.TypeArguments[0], type));

    /// <summary>The constructor of a plain class of settings: the user's own, with one public constructor or a parameterless one.</summary>
    private static IMethodSymbol? OptionsConstructor(ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Class, IsAbstract: false } named
            || TypeDeclaration.NamespaceOf(type).Split('.')[0] is "System" or "Microsoft"
            || Implements(type, "System", "IParsable`1"))
        {
            return null;
        }

        var constructors = named.InstanceConstructors.Where(constructor => constructor.DeclaredAccessibility == Accessibility.Public && !NeedReader.IsCopy(constructor)).ToList();
        var chosen = constructors.Count == 1 ? constructors[0] : constructors.Find(constructor => constructor.Parameters.Length == 0);
        return chosen?.Parameters.All(parameter => parameter.RefKind == RefKind.None) == true ? chosen : null;
    }

    private string Input(Setting input, string key, int depth)
    {
        var mayBeEmpty = input.Type.SpecialType == SpecialType.System_String || ElementOf(input.Type) is not null;
        return Value(input.Type, key, depth) is not { } value
                ? input.Default ?? (input.Type.IsRefLikeType ? "default" : $"settings.Unsupported<{input.Type.Code()}>({CodeWriter.Quote(input.Name)})")
            : input.Default is null ? value
            : $"settings.Has({key}{(mayBeEmpty ? ", mayBeEmpty: true" : "")}) ? {value} : {input.Default}";
    }

    private static ITypeSymbol? ElementOf(ITypeSymbol type) => type is IArrayTypeSymbol { Rank: 1 } array ? array.ElementType
        : Array.Exists(Lists, list => type.Is("System.Collections.Generic", list)) ? ((INamedTypeSymbol)type).TypeArguments[0]
        : null;

    /// <summary>C# that reads a value of the type, or null if no setting can give one.</summary>
    private string? Value(ITypeSymbol type, string key, int depth)
    {
        type = type.Is("System", "Nullable`1") ? ((INamedTypeSymbol)type).TypeArguments[0] : type;
        if (ElementOf(type) is { } element)
        {
            var item = $"key{_locals++}";
            return Value(element, item, depth + 1) is { } read ? $"({type.Code()})[.. settings.List<{element.Code()}>({key}, {item} => {read})]" : null;
        }

        return type.SpecialType == SpecialType.System_String ? $"settings.Text({key})"
            : type.TypeKind == TypeKind.Enum ? $"settings.Choice<{type.Code()}>({key})"
            : type.Is("System", "Uri") ? $"settings.Address({key})"
            : type.Is("Microsoft.Extensions.Configuration", "IConfiguration") || type.Is("Microsoft.Extensions.Configuration", "IConfigurationSection") ? $"settings.Section({key})"
            : type.SpecialType != SpecialType.System_Char && Implements(type, "System.Numerics", "INumberBase`1") ? $"settings.Number<{type.Code()}>({key})"
            : Implements(type, "System", "IParsable`1") ? $"settings.Parsed<{type.Code()}>({key})"
            : depth < DeepestOptions && OptionsConstructor(type) is { } constructor ? Options(constructor, key, depth + 1)
            : null;
    }

    /// <summary>A property that no setting gives keeps its initial value, which is read from a second instance because it may be init-only.</summary>
    private string? Options(IMethodSymbol constructor, string key, int depth)
    {
        var type = constructor.ContainingType;
        var inputs = Inputs(constructor).ToList();
        if (inputs.Exists(input => input.Default is null && Value(input.Type, key, depth) is null))
        {
            return null;
        }

        var values = inputs.ConvertAll(input => Input(input, Join(key, input.Name), depth));
        var initial = New(type, inputs, values);
        var local = $"initial{_locals++}";
        var count = inputs.Count;
        for (var level = type; level is not null; level = level.BaseType)
        {
            foreach (var property in level.GetMembers().OfType<IPropertySymbol>().Where(property =>
                property is { IsStatic: false, IsIndexer: false, SetMethod.DeclaredAccessibility: Accessibility.Public, GetMethod.DeclaredAccessibility: Accessibility.Public }
                && !inputs.Exists(input => input.Name.Equals(property.Name, StringComparison.OrdinalIgnoreCase))
                && Value(property.Type, key, depth) is not null))
            {
                inputs.Add(new(property.Name, property.Type, IsMember: true, $"{local}.{CodeWriter.Identifier(property.Name)}"));
                values.Add(Input(inputs[inputs.Count - 1], Join(key, property.Name), depth));
            }
        }

        // A class with nothing to set is a service, which must be passed rather than quietly created.
        return inputs.Count == 0 ? null : inputs.Count == count ? initial : $"({initial} is var {local} ? {New(type, inputs, values)} : null)";
    }

    /// <param name="Default">C# for its value when it isn't given; null if it is required.</param>
    private sealed record Setting(string Name, ITypeSymbol Type, bool IsMember, string? Default);
}
