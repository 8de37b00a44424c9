using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Web.Models;

/// <param name="Code">For a ready value or a view, the C# that gives it. For an entity, the C# that loads or attaches it.</param>
/// <param name="Value">How it is read from the request, if it is.</param>
/// <param name="Keys">For a stored entity, the parts of its key.</param>
/// <param name="Validators">Whether the container may have validators for something in it.</param>
internal sealed record ParameterModel(
    ParameterKind Kind,
    string Name,
    string Code = "",
    MemberModel? Value = null,
    EquatableArray<MemberModel> Keys = default,
    bool Validators = false)
{
    /// <summary>The generated local that holds it. The suffix keeps it apart from keywords and from the generator's own locals.</summary>
    public string Local => Name + "Value";
}

internal enum ParameterKind
{
    /// <summary>A service or a part of the context, which needs no binding.</summary>
    Ready,
    View,
    BodyView,
    Errors,

    /// <summary>One field, which may be a list or an object.</summary>
    Field,
    WholeBody,
    Input,
    NewEntity,

    /// <summary>An entity loaded by the key in the route. It has a <see cref="ParameterModel.Value"/> if the body is laid over it.</summary>
    StoredEntity,
}

/// <summary>A parameter or a member of an input that is read from one field.</summary>
/// <param name="Local">A stem for generated names, unique among its siblings.</param>
/// <param name="Default">The C# of a parameter's default value.</param>
/// <param name="IsRequired">Whether an attribute demands that it be sent.</param>
/// <param name="Rules">Its validation attributes as C#.</param>
internal sealed record MemberModel(
    string Name,
    string Local,
    ValueShape Shape,
    Source Source,
    string? SentAs = null,
    string? Display = null,
    string? Default = null,
    bool IsRequired = false,
    EquatableArray<string> Rules = default)
{
    public Assignment Assignment { get; init; }

    /// <summary>Whether a stored entity's member can be written, and may be by a request.</summary>
    public bool IsEditable { get; init; }

    /// <summary>Whether it is an input declared nullable, which is null in a request that has no body.</summary>
    public bool IsOptionalBody { get; init; }

    /// <summary>Whether it is an entity's version, which a request checks by sending it and otherwise leaves as stored.</summary>
    public bool IsVersion { get; init; }

    public Comparison? Comparison { get; init; }

    /// <summary>Whether a request that lacks it is refused.</summary>
    public bool MustBeSent => IsRequired || (Default is null && Assignment is Assignment.Argument or Assignment.Required && !Shape.CanBeAbsent);
}

internal sealed record Comparison(string Rule, string Other, string OtherLabel);

internal enum Source
{
    /// <summary>For a member, wherever its object comes from. For a parameter, the path and then the query.</summary>
    Usual,
    Path,
    Query,
    Header,
    Cookie,
    Body,

    /// <summary>Whatever the other members leave, for <c>[JsonExtensionData]</c>.</summary>
    Others,
}

internal enum Assignment
{
    Argument,
    Required,
    Init,
    Setter,
}
