using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Reading;

/// <summary>Reads what a module declares: the attributes on its class, and then its methods, in the order of the source.</summary>
internal sealed partial class MemberReader(Compilation compilation, INamedTypeSymbol module)
{
    private readonly List<INamedTypeSymbol> _reaches = [];

    public List<Member> Members { get; } = [];

    public List<Finding> Findings { get; } = [];

    public bool IsIncomplete { get; private set; }

    /// <summary><c>int?</c> is the service <c>int</c>, as <c>string?</c> is <c>string</c>.</summary>
    public static ServiceRef Service(ITypeSymbol type, string? name) =>
        new(TypeReader.Read(type.Is("System", "Nullable`1") ? ((INamedTypeSymbol)type).TypeArguments[0] : type), name);

    public static string? NameIn(AttributeData attribute, string property = "Name") =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == property).Value is { IsNull: false, Kind: not TypedConstantKind.Error } name ? Constants.Code(name) : null;

    public static Lifetime? LifetimeOf(AttributeData attribute) => attribute.AttributeClass is { } type && type.BaseType.Is("Mortise", "LifetimeAttribute")
        ? type.Name switch { "SingletonAttribute" => Lifetime.Singleton, "ScopedAttribute" => Lifetime.Scoped, _ => Lifetime.Transient }
        : null;

    public void ReadAll()
    {
        foreach (var attribute in module.GetAttributes())
        {
            if (LifetimeOf(attribute) is { } lifetime)
            {
                ReadClass(attribute, lifetime);
            }
            else if (attribute.AttributeClass.Is("Mortise", "AliasAttribute`2"))
            {
                ReadAlias(attribute);
            }
        }

        foreach (var method in Methods(module))
        {
            ReadMethod(method);
        }
    }

    /// <summary>The concrete classes that the module needs and doesn't provide.</summary>
    public EquatableArray<ClassRef> Reaches()
    {
        var provided = new HashSet<string>(Members.Where(member => member.Kind != MemberKind.Extension).Select(member => member.Service?.Id).OfType<string>());
        return _reaches.Where(reached => provided.Add(TypeReader.Read(reached).Id)).Select(new NeedReader(compilation).Refer).ToEquatableArray();
    }

    private static IEnumerable<INamedTypeSymbol> SelfAndSupertypes(INamedTypeSymbol type) =>
        type.BaseType is { } parent ? new[] { type }.Concat(type.AllInterfaces).Concat(SelfAndSupertypes(parent)) : [type];

    private void ReadClass(AttributeData attribute, Lifetime lifetime)
    {
        var place = SourcePlace.Of(attribute);
        var types = attribute.AttributeClass!.IsGenericType
            ? attribute.AttributeClass.TypeArguments.ToList()
            : attribute.ConstructorArguments.Select(argument => argument.Value).OfType<ITypeSymbol>().ToList();
        if (attribute.AttributeConstructor is null || types.Exists(type => type.HasError()))
        {
            IsIncomplete = true;
            return;
        }

        if (types.Count == 0)
        {
            IsIncomplete = true;
            Findings.Add(Finding.Of(ContainerRules.BadMember, place, $"[{lifetime}]", "a service", $"on the module's class it must name one, as in [{lifetime}<IClock, SystemClock>]"));
            return;
        }

        var (service, implementation) = (types[0], types[types.Count - 1]);
        var mismatch = attribute.AttributeClass.IsGenericType || Converts(implementation, service) ? null : $"it is not {TypeReader.Read(service).Display}";
        var isOpen = service is INamedTypeSymbol { IsUnboundGenericType: true } || implementation is INamedTypeSymbol { IsUnboundGenericType: true };
        if (isOpen)
        {
            (service, implementation, mismatch) = MatchOpen(service, implementation);
        }

        var name = NameIn(attribute);
        var reader = new NeedReader(compilation);
        var built = TypeReader.Read(implementation);
        string? obstacle = "it is not a class; provide it with a factory method";
        var call = implementation is INamedTypeSymbol named ? reader.Construct(named, out obstacle, name) : null;
        obstacle ??= reader.CanName(service) ? null : $"its service type {service.Name} is private; make it internal";
        if (mismatch is not null || obstacle is not null)
        {
            IsIncomplete |= isOpen && mismatch is not null;
            Findings.Add(mismatch is not null
                ? Finding.Of(ContainerRules.BadMember, place, built.Display, TypeReader.Read(service).Display, mismatch)
                : Finding.Of(ContainerRules.Unbuildable, place, built.Display, "", obstacle!));
        }

        var parameters = isOpen && implementation is INamedTypeSymbol open ? TypeReader.AllArguments(open).OfType<ITypeParameterSymbol>().ToList() : [];
        Add(new(MemberKind.Class, Service(service, name), lifetime, built.Display, mismatch is null && obstacle is null ? call : null, place) { Implementation = built }, reader, parameters);
    }

    /// <summary>Finds how the class implements the open service, as <c>IStore&lt;T&gt;</c> in terms of its own parameters.</summary>
    private static (ITypeSymbol Service, ITypeSymbol Implementation, string? Mismatch) MatchOpen(ITypeSymbol service, ITypeSymbol implementation)
    {
        if (service is not INamedTypeSymbol { IsUnboundGenericType: true } || implementation is not INamedTypeSymbol { IsUnboundGenericType: true })
        {
            return (service.OriginalDefinition, implementation.OriginalDefinition, "one is an open generic and the other isn't; make both open, or both closed");
        }

        var open = (INamedTypeSymbol)implementation.OriginalDefinition;
        var forms = SelfAndSupertypes(open).Where(type => SymbolEqualityComparer.Default.Equals(type.OriginalDefinition, service.OriginalDefinition)).ToList();
        var form = forms.Find(type => TemplateReader.Infers(type, TypeReader.AllArguments(open)));
        return (form ?? service.OriginalDefinition, open, form is not null ? null
            : forms.Count == 0 ? "it doesn't implement that"
            : "its type parameters don't all follow from the service's; provide the closed forms instead");
    }

    private void ReadAlias(AttributeData attribute)
    {
        var types = attribute.AttributeClass!.TypeArguments;
        if (attribute.AttributeClass.HasError())
        {
            IsIncomplete = true;
            return;
        }

        var place = SourcePlace.Of(attribute);
        var reader = new NeedReader(compilation);
        var target = reader.Read(types[1], NameIn(attribute, "TargetName"), null, place);
        var hidden = types.FirstOrDefault(type => !reader.CanName(type));
        if (hidden is not null)
        {
            Findings.Add(Finding.Of(ContainerRules.BadMember, place, hidden.Name, "an alias", "it is private; make it internal"));
        }

        var alias = Service(types[0], NameIn(attribute));
        Add(new(MemberKind.Alias, alias, Lifetime.Transient, alias.Display, hidden is null ? Call.Taking([target]) : null, place), reader, []);
    }

    /// <summary>Another assembly's code names the template, so the name mustn't change when the module gains or reorders members.</summary>
    private string TemplateName(Member member)
    {
        var twins = Members.Count(other => other.Template is not null && other.Service!.Id == member.Service!.Id && other.Maker == member.Maker);
        return $"MortiseTemplate_{CodeWriter.Hash($"{member.Service!.Id} {member.Maker} {twins}")}";
    }

    private bool Converts(ITypeSymbol from, ITypeSymbol to) =>
        ((CSharpCompilation)compilation).ClassifyConversion(from, to) is { IsImplicit: true } conversion && (conversion.IsIdentity || conversion.IsReference || conversion.IsBoxing);

    private void Add(Member member, NeedReader reader, IReadOnlyList<ITypeParameterSymbol> parameters)
    {
        if (reader.SawErrorType)
        {
            member = member with { Call = null };
        }

        if (parameters.Count > 0)
        {
            member = member with { Template = TemplateReader.Read(TemplateName(member), member.Service!.Type, parameters, reader, compilation) };
        }
        else if (member.Call is not null)
        {
            _reaches.AddRange(reader.Reached);
        }

        Members.Add(member);
    }
}
