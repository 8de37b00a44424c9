using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Reading;

/// <summary>Reads a class marked <c>[Module]</c> or <c>[Container]</c>.</summary>
internal static class ModuleReader
{
    public static ModuleModel? ReadModule(GeneratorAttributeSyntaxContext context)
    {
        if (Target(context) is not { } type)
        {
            return null;
        }

        var members = new MemberReader(context.SemanticModel.Compilation, type);
        members.ReadAll();

        var findings = members.Findings;
        var fault = DeclarationFault(type, "module", ModuleObstacle(type));
        var needs = Uses(type, type.GetAttributes().Where(attribute => attribute.AttributeClass.Is("Mortise", "NeedsAttribute`1"))
            .Select(attribute => ((ITypeSymbol?)attribute.AttributeClass!.TypeArguments[0], SourcePlace.Of(attribute))), findings, out var lacksModule);
        var (instance, creation) = fault is null ? SettingsReader.Read(type) : default;
        return new(TypeReader.Read(type), type.ContainingAssembly.Name)
        {
            Place = SourcePlace.Of(type),
            Declaration = fault is null ? TypeDeclaration.Of(type) : null,
            IsBroken = fault is not null,
            IsIncomplete = members.IsIncomplete || lacksModule,
            Instance = fault is null ? instance : type.InstanceConstructors.All(constructor => constructor.Parameters.Length > 0) ? InstanceUse.Required : InstanceUse.None,
            Creation = creation ?? "",
            Needs = needs,
            Imports = Imports(type),
            Members = members.Members.ToEquatableArray(),
            Reaches = members.Reaches(),
            Findings = fault is null ? findings.ToEquatableArray() : EquatableArray.Of(fault),
        };
    }

    public static ContainerModel? ReadContainer(GeneratorAttributeSyntaxContext context)
    {
        if (Target(context) is not { } type)
        {
            return null;
        }

        var attribute = context.Attributes[0];
        var places = attribute.ApplicationSyntaxReference!.GetSyntax().DescendantNodes()
            .OfType<Microsoft.CodeAnalysis.CSharp.Syntax.TypeOfExpressionSyntax>().Select(syntax => SourcePlace.Of(syntax.GetLocation())).ToList();
        var listed = attribute.ConstructorArguments is { Length: 1 } arguments && arguments[0] is { Kind: TypedConstantKind.Array, IsNull: false } list ? list.Values : [];

        var findings = new List<Finding>();
        var modules = Uses(type, listed.Select((value, i) => (value.Value as ITypeSymbol, places.ElementAtOrDefault(i) ?? SourcePlace.Of(attribute))), findings, out var lacksModule);
        var fault = DeclarationFault(type, "container", ContainerObstacle(type));
        return new(
            TypeReader.Read(type),
            type.ContainingAssembly.Name,
            SourcePlace.Of(type),
            fault is null ? TypeDeclaration.Of(type) : null,
            modules,
            Imports(type),
            lacksModule || attribute.AttributeConstructor is null,
            fault is null ? findings.ToEquatableArray() : EquatableArray.Of(fault));
    }

    /// <summary>Null for a second use of the attribute on one type, which the compiler reports.</summary>
    private static INamedTypeSymbol? Target(GeneratorAttributeSyntaxContext context) =>
        context.TargetSymbol is INamedTypeSymbol { TypeKind: TypeKind.Class } type
        && type.GetAttributes().First(attribute => SymbolEqualityComparer.Default.Equals(attribute.AttributeClass, context.Attributes[0].AttributeClass)) == context.Attributes[0]
            ? type
            : null;

    private static Finding? DeclarationFault(INamedTypeSymbol type, string role, string? ownObstacle)
    {
        var obstacle = type.IsStatic || type.IsAbstract ? $"it is {(type.IsStatic ? "static" : "abstract")}; remove that modifier"
            : TypeReader.AllArguments(type).Any() ? "it is generic, or inside a generic type; declare it with no type parameters"
            : TypeReader.Read(type).Form == TypeForm.Hidden ? "it is private or file-local; make it internal"
            : ownObstacle;
        return obstacle is not null ? Finding.Of(ContainerRules.BadDeclaration, SourcePlace.Of(type), type.Name, role, obstacle)
            : TypeDeclaration.FirstNotPartial(type) is { } whole
                ? Finding.Of(ContainerRules.NotPartial, SourcePlace.Of(whole), whole.Name, SymbolEqualityComparer.Default.Equals(whole, type) ? $"this {role}" : $"the {role} {type.Name} inside it")
            : null;
    }

    private static string? ModuleObstacle(INamedTypeSymbol type)
    {
        for (var parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            if (IsModule(parent))
            {
                return $"it derives from the module {parent.Name}; use [Needs<{parent.Name}>] instead, and override its services";
            }
        }

        return type.Attribute("Mortise", "ContainerAttribute") is not null ? "it is also marked [Container]; make those two classes"
            : type.GetMembers().OfType<IMethodSymbol>().Any(method =>
                method.Name.EndsWith("Provide", StringComparison.Ordinal) && method.Parameters is { Length: 1 } parameters && parameters[0].Type.Is("Mortise", "ContainerBuilder"))
                ? "it has its own Provide(ContainerBuilder), which the generated one would replace; remove [Module], or move those definitions to attributes"
            : null;
    }

    private static string? ContainerObstacle(INamedTypeSymbol type) =>
        type.IsRecord ? "it is a record; make it a class"
        : type.BaseType is { SpecialType: not SpecialType.System_Object } parent && !parent.Is("Mortise", "Container") ? $"it derives from {parent.Name}; remove the base class"
        : type.InstanceConstructors.Any(constructor => !constructor.IsImplicitlyDeclared) ? "it declares a constructor, and that is generated; remove it"
        : null;

    private static bool IsModule(ITypeSymbol type) => type.Attribute("Mortise", "ModuleAttribute") is not null;

    private static EquatableArray<ModuleUse> Uses(INamedTypeSymbol user, IEnumerable<(ITypeSymbol? Type, SourcePlace? Place)> mentions, List<Finding> findings, out bool lacksModule)
    {
        var uses = new List<ModuleUse>();
        lacksModule = false;
        foreach (var (type, place) in mentions)
        {
            var isOwn = SymbolEqualityComparer.Default.Equals(type?.ContainingAssembly, user.ContainingAssembly);
            var use = type is INamedTypeSymbol named && IsModule(named) ? ModuleUseReader.Read(named.OriginalDefinition, place) : null;
            if (use is not null && (isOwn ? user.Attribute("Mortise", "ContainerAttribute") is not null || IsSound((INamedTypeSymbol)type!) : use.Manifests.Count > 0))
            {
                uses.Add(use);
                continue;
            }

            // A type that doesn't exist, and a module of this project that is at fault, are reported where they stand.
            lacksModule = true;
            if (type?.HasError() != true && !(use is not null && isOwn))
            {
                findings.Add(Finding.Of(ContainerRules.NotAModule, place, type?.Name ?? "null"));
            }
        }

        return uses.ToEquatableArray();

        static bool IsSound(INamedTypeSymbol module) => DeclarationFault(module.OriginalDefinition, "module", ModuleObstacle(module)) is null;
    }

    private static EquatableArray<ServiceRef> Imports(INamedTypeSymbol type) => type.GetAttributes()
        .Where(attribute => attribute.AttributeClass.Is("Mortise", "ImportAttribute`1") && !attribute.AttributeClass!.HasError())
        .Select(attribute => MemberReader.Service(attribute.AttributeClass!.TypeArguments[0], MemberReader.NameIn(attribute)))
        .Where(service => service.Type.Form != TypeForm.Hidden)
        .ToEquatableArray();
}
