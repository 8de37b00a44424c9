using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Reading;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Checks;
using Mortise.Generators.Web.Reading;
using static Mortise.Generators.Web.Reading.WebSymbols;

namespace Mortise.Generators.Web.Json;

/// <summary>
/// Walks from a type to all that its JSON holds, and describes each. A type that can't be described is left out,
/// so that on the JIT reflection serves it, and noted as an obstacle to Native AOT.
/// </summary>
internal sealed class ContractReader(Compilation compilation)
{
    private readonly HashSet<ITypeSymbol> _seen = new(SymbolEqualityComparer.Default);
    private readonly List<JsonContract> _contracts = [];
    private readonly List<JsonObstacle> _obstacles = [];
    private readonly List<ITypeSymbol> _path = [];

    /// <summary>Where obstacles are reported; null while reading types that the app works without.</summary>
    private SourcePlace? _place;

    /// <summary>The member of <c>JsonMetadataServices</c> that converts the type, less the word Converter.</summary>
    public static string? BuiltInConverter(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol { Rank: 1, ElementType.SpecialType: SpecialType.System_Byte } => "ByteArray",
        { TypeKind: TypeKind.Dynamic } => "Object",
        INamedTypeSymbol { Name: "Memory" or "ReadOnlyMemory", Arity: 1 } memory when type.IsIn("System")
            && memory.TypeArguments[0].SpecialType == SpecialType.System_Byte =>
            type.Name + "Byte",
        INamedTypeSymbol
        {
            Name: "Boolean" or "Byte" or "SByte" or "Int16" or "UInt16" or "Int32" or "UInt32" or "Int64" or "UInt64" or "Int128" or "UInt128" or "Half" or "Single" or "Double"
                or "Decimal" or "Char" or "String" or "Object" or "Guid" or "DateTime" or "DateTimeOffset" or "DateOnly" or "TimeOnly" or "TimeSpan" or "Uri" or "Version",
        } when type.IsIn("System") => type.Name,
        INamedTypeSymbol { Name: "JsonElement" or "JsonDocument" } when type.IsIn("System.Text.Json") => type.Name,
        INamedTypeSymbol { Name: "JsonNode" or "JsonObject" or "JsonArray" or "JsonValue" } when type.IsIn("System.Text.Json.Nodes") => type.Name,
        _ => null,
    };

    public JsonUse Result() => new(_contracts.ToEquatableArray(), _obstacles.ToEquatableArray());

    /// <summary>Adds a type that is written as JSON.</summary>
    public void AddOutput(ITypeSymbol type, SourcePlace? place)
    {
        _place = place;
        if (BuiltInConverter(type) == "Object")
        {
            Obstacle(type, "its real type is known only at run time; declare that type, or IResult");
        }

        Add(type);
    }

    /// <summary>Adds a type that an action takes.</summary>
    /// <param name="isRead">Whether the serializer reads any of it. If not, its contract only serves OpenAPI.</param>
    public void AddInput(ITypeSymbol type, bool isRead, SourcePlace? place)
    {
        _place = isRead ? place : null;
        Add(type.ArgumentOf(MortiseWeb, "Optional`1") ?? type);
    }

    /// <summary>Adds a type that the one being read holds.</summary>
    /// <param name="isUsed">False for a public field, which is JSON only if the app's options say so.</param>
    public void AddPart(ITypeSymbol type, string holder, bool isUsed = true)
    {
        var place = _place;
        _place = isUsed ? place : null;
        if (BuiltInConverter(type) == "Object" && _place is not null)
        {
            _obstacles.Add(new(Finding.Of(WebRules.JsonMayNeedReflection, _place, holder), _path.Select(Spell).ToEquatableArray()));
        }

        Add(type);
        _place = place;
    }

    private static string Spell(ITypeSymbol type) => type.IsAnonymousType ? "" : type.Spelling();

    private static string RuntimeName(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => RuntimeName(array.ElementType) + "[]",
        { TypeKind: TypeKind.Dynamic } => "Object",
        _ => type.MetadataName,
    };

    private static ITypeSymbol? AnonymousPart(ITypeSymbol type) => type switch
    {
        { IsAnonymousType: true } => type,
        IArrayTypeSymbol array => AnonymousPart(array.ElementType),
        INamedTypeSymbol named => named.TypeArguments.Select(AnonymousPart).FirstOrDefault(part => part is not null),
        _ => null,
    };

    private void Add(ITypeSymbol type)
    {
        // OpenAPI has its own schema for uploads, which are never JSON.
        if (type.HasError() || JsonCalls.IsOpen(type) || type.Is(Http, "IFormFile") || type.Is(Http, "IFormFileCollection") || !_seen.Add(type))
        {
            return;
        }

        _path.Add(type);
        if (AnonymousPart(type) is { } anonymous)
        {
            Obstacle(type, "generated code can't name an anonymous type; declare a record for it");

            // Reflection will write it, but its parts keep the contracts that they have everywhere else.
            anonymous.GetMembers().OfType<IPropertySymbol>().ToList().ForEach(property => AddPart(property.Type, property.Name, isUsed: false));
        }
        else if (Describe(type, out var obstacle) is { } contract)
        {
            _contracts.Add(contract);
        }
        else if (obstacle is not null)
        {
            Obstacle(type, obstacle);
        }

        _path.RemoveAt(_path.Count - 1);
    }

    private JsonContract? Describe(ITypeSymbol type, out string? obstacle)
    {
        obstacle = !compilation.CanName(type) ? "it is private, so generated code can't name it; make it internal"
            : TypeReader.Read(type).Depth > NeedReader.DeepestGeneric ? "it holds ever deeper forms of itself; end the nesting"
            : type.IsRefLikeType || type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Delegate || type is IArrayTypeSymbol { Rank: > 1 }
                || type.SpecialType is SpecialType.System_IntPtr or SpecialType.System_UIntPtr || type.Inherits("System.Reflection", "MemberInfo")
                || type.Inherits("System.IO", "Stream") || type.Inherits("System.Threading.Tasks", "Task") || type.Inherits("System", "Exception")
                ? "System.Text.Json doesn't support it; leave it out with [JsonIgnore]"
            : null;
        if (obstacle is not null)
        {
            return null;
        }

        var contract = new JsonContract(type.Spelling(), RuntimeName(type), null);
        if (ValueConverter(type, ref obstacle) is { } converter)
        {
            var isBuiltIn = BuiltInConverter(type.WithoutNullable()) is not null;
            return contract with { Create = $"JsonMetadataServices.CreateValueInfo<{contract.Type}>(options, {converter})", IsBuiltIn = isBuiltIn };
        }

        if (obstacle is null && CollectionContract.Of(type) is var (create, parts))
        {
            parts.ToList().ForEach(part => AddPart(part, $"The content of {type.Display()}"));
            return contract with { Create = create };
        }

        obstacle ??= type.Implementation("System.Collections", "IEnumerable") is null ? null : "its elements have no declared type; use a generic collection";
        return obstacle is null && new ObjectContractReader(compilation, this, (INamedTypeSymbol)type).Read(out obstacle) is { } shape
            ? contract with { Shape = shape }
            : null;
    }

    private string? ValueConverter(ITypeSymbol type, ref string? obstacle)
    {
        if (BuiltInConverter(type) is { } builtIn)
        {
            return $"JsonMetadataServices.{builtIn}Converter";
        }

        if (type.ArgumentOf("System", "Nullable`1") is { } bare)
        {
            Add(bare);
            return $"JsonMetadataServices.GetNullableConverter<{bare.Spelling()}>(options)";
        }

        if (type.Attribute(Serialization, "JsonConverterAttribute") is { } own)
        {
            var code = ConverterCode.Of(own, type, compilation);
            obstacle = code is null ? "generated code can't make its JsonConverter; name a class that has a public constructor with no parameters" : null;
            return code;
        }

        return type.TypeKind == TypeKind.Enum ? $"JsonContracts.Converter<{type.Spelling()}>({ConverterCode.ByName(type)}, options)" : null;
    }

    private void Obstacle(ITypeSymbol type, string reason)
    {
        if (_place is not null)
        {
            var name = _path.Count > 1 ? $"{type.Display()} (in {_path[0].Display()})" : type.Display();
            _obstacles.Add(new(Finding.Of(WebRules.JsonNeedsReflection, _place, name, reason), _path.Select(Spell).ToEquatableArray()));
        }
    }
}
