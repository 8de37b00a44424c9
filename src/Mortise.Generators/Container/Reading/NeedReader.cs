using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Reading;

/// <summary>
/// Reads parameters and constructors into needs, and notes on the way the concrete classes that they name.
/// One instance serves one module, class or contribution.
/// </summary>
internal sealed class NeedReader(Compilation compilation)
{
    /// <summary>Generic classes can name ever deeper forms of themselves; past this depth they are not followed.</summary>
    public const int DeepestGeneric = 8;

    private const string Injection = "Microsoft.Extensions.DependencyInjection";

    private readonly List<INamedTypeSymbol> _reached = [];

    /// <summary>Whether a type that was read doesn't exist. The compiler reports that, so the caller emits nothing and stays silent.</summary>
    public bool SawErrorType { get; private set; }

    /// <summary>The service key that <c>[Named]</c> or <c>[FromKeyedServices]</c> gives a symbol, as C#.</summary>
    public static string? NameOf(ISymbol symbol) =>
        symbol.Attribute(Injection, "FromKeyedServicesAttribute") is { ConstructorArguments.Length: 1 } named && !named.ConstructorArguments[0].IsNull
            ? Constants.Code(named.ConstructorArguments[0])
            : null;

    /// <summary>The concrete classes that the required needs read so far name.</summary>
    public IReadOnlyList<INamedTypeSymbol> Reached => _reached;

    /// <summary>The same classes as data.</summary>
    public EquatableArray<ClassRef> ImplicitClasses() => _reached.Select(Refer).ToEquatableArray();

    public ClassRef Refer(INamedTypeSymbol type) => new(TypeReader.Read(type), DocumentationCommentId.CreateReferenceId(type), CanName(type));

    /// <summary>A parameter with a default value is optional. So is a nullable one, which then gets null.</summary>
    public Need Read(IParameterSymbol parameter) =>
        Read(parameter.Type, NameOf(parameter), parameter.IsOptional || IsNullable(parameter.Type) ? Constants.DefaultOf(parameter) : null, SourcePlace.Of(parameter));

    public Need Read(ITypeSymbol type, string? name, string? fallback, SourcePlace? place)
    {
        SawErrorType |= type.HasError();
        if (type.Is("System", "Nullable`1"))
        {
            type = ((INamedTypeSymbol)type).TypeArguments[0];
        }

        var service = new ServiceRef(TypeReader.Read(type), name);
        if (name is null && fallback is null && service.Type.Depth <= DeepestGeneric)
        {
            Reach(type);
        }

        return new(service, fallback, place);
    }

    /// <summary>
    /// Chooses the constructor marked <c>[ActivatorUtilitiesConstructor]</c>, or else the public one with the most
    /// parameters (an internal one if none is public), and adds the <c>required</c> members.
    /// </summary>
    /// <param name="obstacle">Why there is no call, as the end of a sentence: "it is abstract".</param>
    /// <param name="name">The name that the service is registered under, as C#, for <c>[ServiceKey]</c> parameters.</param>
    public Call? Construct(INamedTypeSymbol type, out string? obstacle, string? name = null)
    {
        obstacle = type.TypeKind == TypeKind.Interface ? "it is an interface; name a class that implements it"
            : type.IsAbstract || type.IsStatic ? "it is abstract; name a concrete class"
            : type.TypeKind is not (TypeKind.Class or TypeKind.Struct) ? "it is not a class; provide it with a factory method"
            : !CanName(type) ? "it is private, so generated code can't name it; make it internal"
            : null;
        if (obstacle is not null)
        {
            return null;
        }

        var target = "new " + TypeReader.Read(type).Code;
        if (PlainConstructor.ParametersOf(type, compilation) is { } plain && Array.TrueForAll(plain, parameter => CanName(parameter.Type)))
        {
            return new(target, new(Array.ConvertAll(plain, parameter => new Argument(Read(parameter.Type, null, null, parameter.Place)))));
        }

        if (Choose(type, out obstacle) is not { } constructor)
        {
            return null;
        }

        var required = RequiredMembers(constructor);
        obstacle = Unfillable(constructor.Parameters) ?? Unsettable(required);
        if (obstacle is not null)
        {
            return null;
        }

        return new(target, constructor.Parameters.Select(parameter => ReadArgument(parameter, name)).ToEquatableArray(), required.Select(ReadMember).ToEquatableArray());
    }

    public Argument ReadArgument(IParameterSymbol parameter, string? name)
    {
        if (parameter.Attribute(Injection, "ServiceKeyAttribute") is not null)
        {
            return new(null, name is null ? Constants.DefaultOf(parameter) : $"({parameter.Type.Code()})(object){name}");
        }

        var need = Read(parameter);
        var inheritsName = parameter.Attribute(Injection, "FromKeyedServicesAttribute") is { ConstructorArguments.Length: 0 };
        return new(inheritsName ? need with { Service = need.Service with { Name = name } } : need);
    }

    /// <summary>Why the container can't pass these parameters, or null if it can.</summary>
    public string? Unfillable(IEnumerable<IParameterSymbol> parameters)
    {
        foreach (var parameter in parameters)
        {
            var obstacle = parameter.RefKind is not (RefKind.None or RefKind.In) ? $"its parameter '{parameter.Name}' is passed by reference; take it by value"
                : parameter.Type is { IsRefLikeType: true } or { TypeKind: TypeKind.Pointer or TypeKind.FunctionPointer }
                    ? $"its parameter '{parameter.Name}' is of a type that can't be stored; take a class or an ordinary struct"
                : !CanName(parameter.Type) ? $"the type of its parameter '{parameter.Name}' is private; make it internal"
                : null;
            if (obstacle is not null)
            {
                return obstacle;
            }
        }

        return null;
    }

    public bool CanName(ISymbol symbol) =>
        symbol is not INamedTypeSymbol { IsFileLocal: true } && compilation.IsSymbolAccessibleWithin(symbol, compilation.Assembly);

    /// <summary>A second instance of one of these would be no use to anyone.</summary>
    private static bool IsModuleOrContainer(INamedTypeSymbol type) =>
        (type.Attribute("Mortise", "ModuleAttribute") ?? type.Attribute("Mortise", "ContainerAttribute")) is not null;

    public static bool IsNullable(ITypeSymbol type) => type.NullableAnnotation == NullableAnnotation.Annotated;

    /// <summary>The members that a call of the constructor must set.</summary>
    public static IReadOnlyList<(ISymbol Symbol, ITypeSymbol Type)> RequiredMembers(IMethodSymbol constructor)
    {
        List<(ISymbol Symbol, ITypeSymbol Type)>? required = null;
        for (var level = constructor.ContainingType; level is { SpecialType: SpecialType.None }; level = level.BaseType)
        {
            foreach (var member in level.GetMembers())
            {
                var type = member switch
                {
                    IPropertySymbol { IsRequired: true } property => property.Type,
                    IFieldSymbol { IsRequired: true } field => field.Type,
                    _ => null,
                };
                if (type is not null && !IsAmong(required ??= [], member.Name))
                {
                    required.Add((member, type));
                }
            }
        }

        return required is null || constructor.SetsRequiredMembers() ? [] : required;

        static bool IsAmong(List<(ISymbol Symbol, ITypeSymbol Type)> members, string name) => members.Exists(member => member.Symbol.Name == name);
    }

    /// <summary>A record's copy constructor, which can never build a first instance.</summary>
    public static bool IsCopy(IMethodSymbol constructor) =>
        constructor is { ContainingType.IsRecord: true, Parameters.Length: 1 } && SymbolEqualityComparer.Default.Equals(constructor.Parameters[0].Type, constructor.ContainingType);

    private string? Unsettable(IEnumerable<(ISymbol Symbol, ITypeSymbol Type)> required) =>
        required.Where(member => !CanName(member.Type)).Select(member => $"the type of its member '{member.Symbol.Name}' is private; make it internal").FirstOrDefault();

    private Argument ReadMember((ISymbol Symbol, ITypeSymbol Type) member) => new(
        Read(member.Type, NameOf(member.Symbol), IsNullable(member.Type) ? $"default({member.Type.Code()})" : null, SourcePlace.Of(member.Symbol)),
        CodeWriter.Identifier(member.Symbol.Name) + " = ");

    private IMethodSymbol? Choose(INamedTypeSymbol type, out string? obstacle)
    {
        var usable = type.InstanceConstructors.Where(constructor => CanName(constructor) && !IsCopy(constructor)).ToList();
        var marked = usable.FindAll(constructor => constructor.Attribute(Injection, "ActivatorUtilitiesConstructorAttribute") is not null);
        var open = usable.FindAll(constructor => constructor.DeclaredAccessibility == Accessibility.Public);
        var best = marked;
        if (marked.Count == 0 && usable.Count > 0)
        {
            var candidates = open.Count > 0 ? open : usable;
            var most = candidates.Max(constructor => constructor.Parameters.Length);
            best = candidates.FindAll(constructor => constructor.Parameters.Length == most);
        }

        obstacle = best.Count switch
        {
            0 => "it has no public or internal constructor; add one, or provide it with a factory method",
            1 => null,
            _ => $"its constructors {Signature(best[0])} and {Signature(best[1])} tie; mark one, and only one, with [ActivatorUtilitiesConstructor]",
        };
        return obstacle is null ? best[0] : null;

        static string Signature(IMethodSymbol constructor) => $"({string.Join(", ", constructor.Parameters.Select(parameter => TypeReader.Read(parameter.Type).Display))})";
    }

    private void Reach(ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol named)
        {
            return;
        }

        if (named.Is("System", "Lazy`1") || named.Is("System", "Func`1"))
        {
            Reach(named.TypeArguments[0]);
        }
        else if (named is { TypeKind: TypeKind.Class, IsAbstract: false, IsStatic: false }
            && MayHoldModules(named.ContainingAssembly)
            && !named.HasError()
            && !IsModuleOrContainer(named)
            && !_reached.Contains(named, SymbolEqualityComparer.Default))
        {
            _reached.Add(named);
        }
    }

    private bool MayHoldModules(IAssemblySymbol assembly) =>
        SymbolEqualityComparer.Default.Equals(assembly, compilation.Assembly)
        || assembly.Modules.Any(module => module.ReferencedAssemblies.Any(reference => reference.Name == "Mortise"));
}
