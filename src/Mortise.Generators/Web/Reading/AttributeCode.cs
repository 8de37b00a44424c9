using Microsoft.CodeAnalysis;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Checks;

namespace Mortise.Generators.Web.Reading;

/// <summary>Writes attributes as the C# that makes them, so that none is looked up by reflection.</summary>
internal static class AttributeCode
{
    /// <summary>Null if the attribute has an error of its own, or generated code can't name it.</summary>
    public static string? Of(AttributeData attribute, Compilation compilation) =>
        IsSound(attribute) && compilation.CanName(attribute.AttributeClass!) && compilation.CanName(attribute.AttributeConstructor!)
        && attribute.ConstructorArguments.Concat(attribute.NamedArguments.Select(named => named.Value)).All(constant => CanName(constant, compilation))
            ? Write(attribute,
                attribute.ConstructorArguments.Select((constant, i) => Argument(constant, attribute.AttributeConstructor!.Parameters[i].Type)), [])
            : null;

    /// <summary>The same for an attribute that must take effect: if it can't, that is an error.</summary>
    public static string? Needed(AttributeData attribute, ISymbol owner, ControllerContext context)
    {
        var code = Of(attribute, context.Compilation);
        if (code is null && IsSound(attribute))
        {
            context.Report(WebRules.HiddenAttribute, SourcePlace.Of(attribute), attribute.AttributeClass!.Name.Replace("Attribute", ""), owner.Name);
        }

        return code;
    }

    /// <summary>The attributes of a class or method and of all that it inherits from, the farthest first, since the last metadata of a kind wins.</summary>
    public static EquatableArray<string> Metadata(IEnumerable<ISymbol> nearestFirst, ControllerContext context) => nearestFirst
        .Select((symbol, distance) => symbol.GetAttributes()
            .Where(attribute => IsMetadata(attribute.AttributeClass)
                && (distance == 0 || attribute.AttributeClass!.Inherited("System", "AttributeUsageAttribute").Named("Inherited") is not false))
            .Select(attribute => MayBeEnforced(attribute.AttributeClass!) ? Needed(attribute, symbol, context) : Of(attribute, context.Compilation)))
        .Reverse()
        .SelectMany(level => level.OfType<string>())
        .ToEquatableArray();

    /// <summary>A <c>[Range]</c> that compares exactly, and reads its bounds the same in every culture. Null for any other rule, or one that needs no help.</summary>
    public static string? ExactRange(AttributeData attribute, ITypeSymbol valueType, Compilation compilation)
    {
        if (!attribute.AttributeClass.Is(WebSymbols.Annotations, "RangeAttribute") || Of(attribute, compilation) is null)
        {
            return null;
        }

        // With whole bounds the attribute rounds the value first, which would let 10.4 through [Range(1, 10)].
        var bounds = attribute.ConstructorArguments;
        return bounds.Length == 3 ? Write(attribute, bounds.Select(Constants.Code), ["ParseLimitsInInvariantCulture", "ConvertValueInInvariantCulture"])
            : bounds[0].Value is int && valueType.SpecialType != SpecialType.System_Int32
                ? Write(attribute, bounds.Select(bound => Constants.Code(bound) + "d"), [])
            : null;
    }

    private static string Write(AttributeData attribute, IEnumerable<string> arguments, string[] switchedOn)
    {
        var named = attribute.NamedArguments.Where(argument => !switchedOn.Contains(argument.Key))
            .Select(argument => $"{CodeWriter.Identifier(argument.Key)} = {Constants.Code(argument.Value)}")
            .Concat(switchedOn.Select(name => name + " = true"))
            .ToList();
        return $"new {attribute.AttributeClass!.Code()}({string.Join(", ", arguments)})" + (named.Count == 0 ? "" : $" {{ {string.Join(", ", named)} }}");
    }

    /// <summary>The cast picks the same overload as the user's source did.</summary>
    private static string Argument(TypedConstant constant, ITypeSymbol parameter) =>
        constant.IsNull || parameter.SpecialType == SpecialType.System_Object ? $"({parameter.Code()})({Constants.Code(constant)})" : Constants.Code(constant);

    private static bool IsSound(AttributeData attribute) =>
        attribute.AttributeConstructor?.Parameters.Length == attribute.ConstructorArguments.Length
        && attribute.ConstructorArguments.Concat(attribute.NamedArguments.Select(named => named.Value))
            .All(constant => constant.Kind != TypedConstantKind.Error
                && (constant.Kind != TypedConstantKind.Type || constant.Value is not ITypeSymbol type || !type.HasError()));

    private static bool CanName(TypedConstant constant, Compilation compilation) =>
        constant.IsNull
        || (constant.Kind == TypedConstantKind.Array
            ? constant.Values.All(item => CanName(item, compilation))
            : (constant.Value as ITypeSymbol ?? constant.Type) is var type
                && (type is INamedTypeSymbol { IsUnboundGenericType: true } || compilation.CanName(type!)));

    /// <summary>Middleware finds metadata by interface or base class, so an attribute with neither can only be the user's own marker.</summary>
    private static bool MayBeEnforced(INamedTypeSymbol attribute) => attribute.AllInterfaces.Length > 0 || !attribute.BaseType.Is("System", "Attribute");

    private static bool IsMetadata(INamedTypeSymbol? attribute) =>
        attribute is not null && TypeDeclaration.NamespaceOf(attribute) is var space and not ("Mortise" or WebSymbols.MortiseWeb)
        && !space.StartsWith("System.Runtime", StringComparison.Ordinal) && !space.StartsWith("System.Diagnostics", StringComparison.Ordinal);
}
