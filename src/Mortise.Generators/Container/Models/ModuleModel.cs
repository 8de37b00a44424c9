using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Models;

/// <summary>A module, read from source or from its manifest; or, with no type, what belongs to the app itself.</summary>
internal sealed record ModuleModel(TypeRef? Type, string Assembly)
{
    public SourcePlace? Place { get; init; }

    /// <summary>Null when no code is generated for it here: it is another assembly's, or its declaration is at fault.</summary>
    public TypeDeclaration? Declaration { get; init; }

    /// <summary>Its declaration is at fault, so it is no <c>IModule</c> and generated code mustn't treat it as one.</summary>
    public bool IsBroken { get; init; }

    /// <summary>It names a type that doesn't exist, so what it provides isn't fully known.</summary>
    public bool IsIncomplete { get; init; }

    public InstanceUse Instance { get; init; }

    /// <summary>The statement that tells the plan how to create the module.</summary>
    public string Creation { get; init; } = "";

    public EquatableArray<ModuleUse> Needs { get; init; }

    public EquatableArray<ModuleUse> Foundations { get; init; }

    public EquatableArray<ServiceRef> Imports { get; init; }

    public EquatableArray<Member> Members { get; init; }

    public EquatableArray<ClassRef> Reaches { get; init; }

    /// <summary>Types that are asked for beside the members' needs, whose wrappers must be compiled too.</summary>
    public EquatableArray<TypeRef> Wraps { get; init; }

    public EquatableArray<Finding> Findings { get; init; }

    public string Display => Type?.Display ?? "the app";

    public ModuleModel With(IReadOnlyCollection<Contribution> contributions) => contributions.Count == 0 ? this : this with
    {
        Foundations = contributions.SelectMany(added => added.Foundations).Where(use => use.Type.Id != Type?.Id).GroupBy(use => use.Type.Id).Select(uses => uses.First()).ToEquatableArray(),
        Members = Members.Concat(contributions.SelectMany(MembersOf)).ToEquatableArray(),
        Reaches = Reaches.Concat(contributions.SelectMany(added => added.Implicit)).Distinct().ToEquatableArray(),
    };

    private IEnumerable<Member> MembersOf(Contribution added)
    {
        var owner = new Argument(null, Type is null ? "null" : $"typeof({Type.Code})");
        yield return new(MemberKind.Method, new(added.Service), Lifetime.Singleton, added.Name, new(added.Factory, EquatableArray.Of(owner)), added.Place);
        if (added.Needs.Count > 0)
        {
            yield return new(MemberKind.Consumer, null, Lifetime.Transient, added.Name, Call.Taking(added.Needs), added.Place);
        }
    }
}

/// <summary>Whether a container's constructor takes an instance of the module.</summary>
internal enum InstanceUse
{
    None,
    Optional,
    Required,
}
