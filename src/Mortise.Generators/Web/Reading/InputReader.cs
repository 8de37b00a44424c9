using System.Globalization;
using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Reading;
using Mortise.Generators.Data;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Checks;
using Mortise.Generators.Web.Models;
using static Mortise.Generators.Web.Reading.WebSymbols;

namespace Mortise.Generators.Web.Reading;

/// <summary>Reads the classes that one controller's actions have filled from requests.</summary>
internal sealed class InputReader(ControllerContext context)
{
    /// <summary>The value of <c>JsonIgnoreCondition.WhenReading</c>.</summary>
    private const int WhenReading = 5;

    private readonly Dictionary<(string Type, bool Validate), string> _readers = [];
    private readonly HashSet<string> _broken = [];

    public List<InputModel> Models { get; } = [];

    public InputModel? ModelOf(ValueShape shape) => shape.Kind == ShapeKind.Object ? Models.Find(model => model.Reader == shape.Detail) : null;

    /// <summary>The inputs that reading a value of this shape may lead to.</summary>
    public IEnumerable<InputModel> Reached(ValueShape shape) => InputGraph.Reached(Models, [shape]);

    /// <summary>The name of the generated class that reads the type, or null with the reason why there can be none.</summary>
    public string? Read(INamedTypeSymbol type, bool validate, out string? obstacle)
    {
        validate &= type.Inherited(MortiseWeb, "InputAttribute").Named("Validate") is not false;
        var constructor = DataMember.ConstructorOf(type, preferDeclared: true) is { } chosen && context.Compilation.CanName(chosen) ? chosen : null;
        var derived = type.GetAttributes()
            .Where(attribute => attribute.AttributeClass.Is(Serialization, "JsonDerivedTypeAttribute") && attribute.ConstructorArguments.Length == 2)
            .ToList();
        obstacle = TypeReader.Read(type).Depth > NeedReader.DeepestGeneric ? $"{type.Name} holds ever deeper forms of itself; end the nesting"
            : constructor is not null || derived.Count > 0 ? null
            : type.IsAbstract ? $"{type.Display()} is abstract; use a concrete class, or list the choices with [JsonDerivedType]"
            : $"{type.Display()} has no constructor to use; give it one public constructor, or mark one with [JsonConstructor]";
        if (obstacle is not null)
        {
            return null;
        }

        if (_readers.TryGetValue((type.Spelling(), validate), out var reader))
        {
            context.Errors += _broken.Contains(reader) ? 1 : 0;
            return reader;
        }

        var errors = context.Errors;
        _readers[(type.Spelling(), validate)] = reader = context.Names.Take(type.Name + "Reader");
        Models.Add(Read(type, reader, constructor, derived, validate));
        if (context.Errors > errors)
        {
            _broken.Add(reader);
        }

        return reader;
    }

    private InputModel Read(INamedTypeSymbol type, string reader, IMethodSymbol? constructor, List<AttributeData> derived, bool validate)
    {
        var all = constructor is null ? [] : DataMember.Of(type, constructor);
        var locals = new UniqueNames();
        var bound = all.Select(member => (Data: member, Model: ReadMember(type, member, all, locals, validate))).ToList();
        var members = bound.Select(member => member.Model).OfType<MemberModel>().ToList();
        RefuseTwins(type, members);

        var arguments = (constructor?.Parameters ?? []).Select(parameter =>
            bound.Find(member => SymbolEqualityComparer.Default.Equals(member.Data.Parameter, parameter)) is { Data: not null } match
                ? match.Model is null ? Constants.DefaultOf(parameter) : match.Model.Local + "Value"
                : Unmatched(parameter)).ToEquatableArray();
        var unbound = bound.Where(member => member.Data.HasRequiredModifier && member.Model?.Assignment != Assignment.Required && !constructor.SetsRequiredMembers())
            .Select(member => $"{CodeWriter.Identifier(member.Data.Name)} = {(member.Model is null ? "default" : member.Model.Local + "Value")}");
        var rules = type.Lineage()
            .SelectMany(level => level.GetAttributes())
            .Where(MemberReader.IsRule)
            .Select(rule => AttributeCode.Needed(rule, type, context))
            .OfType<string>()
            .ToList();
        var checksWhole = validate && (rules.Count > 0 || type.Implementation(Annotations, "IValidatableObject") is not null);
        return new(
            type.Spelling(),
            reader,
            CanBeMade: constructor is not null,
            arguments,
            unbound.ToEquatableArray(),
            members.ToEquatableArray(),
            checksWhole ? rules.ToEquatableArray() : null,
            validate && (type.IsInput() || EntityParameter.IsEntity(type)) && NeedValidators(type),
            RefusesOthers: type.Attribute(Serialization, "JsonUnmappedMemberHandlingAttribute").First() is 1,
            type.Attribute(Serialization, "JsonPolymorphicAttribute").Named("TypeDiscriminatorPropertyName") as string ?? "$type",
            derived.Select(attribute => ReadDerived(type, attribute, validate)).OfType<DerivedInput>().ToEquatableArray());
    }

    private MemberModel? ReadMember(INamedTypeSymbol type, DataMember member, List<DataMember> all, UniqueNames locals, bool validate)
    {
        var isEntity = EntityParameter.IsEntity(type);
        var isEditable = (!isEntity || EntityParameter.IsEditable(type, member.Symbol))
            && member.Attributes.Find(Annotations, "EditableAttribute").First() is not false;
        var isKey = isEntity && EntityParameter.KeyOf(type).Any(key => key.Name == member.Name);
        var (source, _) = MemberReader.SourceOf(member.Attributes);

        // What a body may not set can still come from the route, as a parent's id does.
        var isFromBody = isEditable && !member.IsIgnored && member.IgnoreCondition != WhenReading;
        if (AssignmentOf(member, type) is not { } assignment || isKey
            || (!isFromBody && source is Source.Usual or Source.Body && (isEditable || !ShapeReader.IsSimple(member.Type))))
        {
            return null;
        }

        var model = MemberReader.Read(context, member.Symbol, member.Parameter?.Type
            ?? member.Type, member.Attributes, locals.Take(UniqueNames.Camel(member.Name)), validate);
        model = model with
        {
            Assignment = assignment,
            Default = member.Parameter is { HasExplicitDefaultValue: true } parameter ? Constants.DefaultOf(parameter) : null,
            IsEditable = isFromBody && member is { Setter.IsInitOnly: false } or { Symbol: IFieldSymbol { IsReadOnly: false } },
            IsVersion = member.Attributes.Find(Annotations, "ConcurrencyCheckAttribute") is not null,
            Comparison = validate ? ComparisonOf(member, all) : null,
        };
        return member.Json("JsonExtensionDataAttribute") is not null ? model with { Source = Source.Others }
            : isFromBody || source is not (Source.Usual or Source.Body) ? model
            : FromPathAlone(model);
    }

    /// <summary>Such a member is the action's to set unless the route has it, so its absence is no error.</summary>
    private static MemberModel FromPathAlone(MemberModel member) => member with
    {
        Source = Source.Path,
        IsRequired = false,
        Rules = default,
        Default = member.Default ?? $"default({member.Shape.FullType})",
        Shape = member.Shape with { IsNullable = member.Shape.IsNullable || !member.Shape.IsStruct },
    };

    private Assignment? AssignmentOf(DataMember member, INamedTypeSymbol type)
    {
        var writer = member.Symbol is IFieldSymbol { IsReadOnly: false } && member.IsIncluded ? member.Symbol : member.Setter;
        if (member.Parameter is null && writer is not null && !context.Compilation.CanName(writer))
        {
            context.Report(
                WebRules.Unbindable, member.Symbol, MemberReader.Describe(member.Symbol), "generated code can't reach its setter; make that internal, or init");
            return null;
        }

        return !context.Compilation.CanName((ISymbol?)member.Getter ?? member.Symbol) || (member.Getter is null && member.Symbol is IPropertySymbol) ? null
            : member.Parameter is not null ? Assignment.Argument
            : writer is null ? null
            : member.HasRequiredModifier && !DataMember.ConstructorOf(type, preferDeclared: true).SetsRequiredMembers() ? Assignment.Required
            : writer is IMethodSymbol { IsInitOnly: true } ? Assignment.Init
            : Assignment.Setter;
    }

    private Comparison? ComparisonOf(DataMember member, List<DataMember> all)
    {
        if (member.Attributes.FirstOrDefault(attribute => attribute.AttributeClass.Is(Annotations, "CompareAttribute")) is not { } compare
            || AttributeCode.Needed(compare, member.Symbol, context) is not { } rule)
        {
            return null;
        }

        if (all.Find(candidate => candidate.Name == compare.First() as string) is { } other)
        {
            return new(rule, other.Name, MemberReader.LabelOf(other.Attributes) ?? other.Name);
        }

        context.Report(WebRules.Unbindable, member.Symbol, MemberReader.Describe(member.Symbol),
            $"its [Compare] names '{compare.First()}', which is no public member; use nameof");
        return null;
    }

    private DerivedInput? ReadDerived(INamedTypeSymbol type, AttributeData attribute, bool validate)
    {
        if (attribute.First() is not INamedTypeSymbol derived
            || Convert.ToString(attribute.ConstructorArguments[1].Value, CultureInfo.InvariantCulture) is not { } tag)
        {
            return null;
        }

        var shape = new ShapeReader(context, type, validate).Read(derived);
        return shape.Kind == ShapeKind.Object ? new(tag, shape.Detail!) : null;
    }

    private string Unmatched(IParameterSymbol parameter)
    {
        if (!parameter.IsOptional)
        {
            context.Report(WebRules.Unbindable, parameter, parameter.ContainingType.Name,
                $"its constructor's parameter '{parameter.Name}' has no public property of the same name; add one");
        }

        return Constants.DefaultOf(parameter);
    }

    private void RefuseTwins(INamedTypeSymbol type, List<MemberModel> members)
    {
        var names = members.Where(member => member.Source is Source.Usual or Source.Body)
            .GroupBy(member => member.SentAs ?? member.Name, StringComparer.OrdinalIgnoreCase);
        if (names.FirstOrDefault(group => group.Count() > 1) is { } twins)
        {
            context.Report(
                WebRules.Unbindable, type, type.Name, $"two of its members are sent as '{twins.Key}', and names match in any letter case; rename one");
        }
    }

    /// <summary>Makes the validators a need, so that the container checks what they need in turn.</summary>
    private bool NeedValidators(INamedTypeSymbol type)
    {
        var validator = context.Compilation.GetTypeByMetadataName("Mortise.Web.IValidator`1")!.Construct(type);
        var all = context.Compilation.GetSpecialType(SpecialType.System_Collections_Generic_IEnumerable_T).Construct(validator);
        context.Needs.Add(context.NeedReader.Read(all, null, null, SourcePlace.Of(type) ?? SourcePlace.Of(context.Controller)));
        return true;
    }
}
