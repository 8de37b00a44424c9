using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Web.Models;

/// <summary>A class that is filled from a request.</summary>
/// <param name="Reader">The generated class that reads it.</param>
/// <param name="Arguments">The constructor's arguments as C#, some of which are the locals of <paramref name="Members"/>.</param>
/// <param name="Unbound">Initializers for required members that no request may set.</param>
/// <param name="Rules">The class's own validation attributes; null if it has no rule as a whole.</param>
/// <param name="Derived">The types that <c>[JsonDerivedType]</c> lets a request choose.</param>
internal sealed record InputModel(
    string Type,
    string Reader,
    bool CanBeMade,
    EquatableArray<string> Arguments,
    EquatableArray<string> Unbound,
    EquatableArray<MemberModel> Members,
    EquatableArray<string>? Rules,
    bool AsksValidators,
    bool RefusesOthers,
    string Discriminator,
    EquatableArray<DerivedInput> Derived);

internal sealed record DerivedInput(string Tag, string Reader);

/// <summary>How a value of some type is read.</summary>
/// <param name="Type">The type as C#, less any nullability.</param>
/// <param name="Item">A list's element, a dictionary's value, or what an <c>Optional</c> holds.</param>
/// <param name="Detail">An object's reader class, a JSON converter, or the format that turns a <c>List</c> into the list's own type.</param>
internal sealed record ValueShape(
    ShapeKind Kind, string Type, bool IsNullable, bool IsStruct, ValueShape? Item = null, ValueShape? Key = null, string? Detail = null)
{
    public string FullType => IsNullable ? Type + "?" : Type;

    public bool IsScalar => Kind is ShapeKind.Text or ShapeKind.Flag or ShapeKind.Value or ShapeKind.Parsable or ShapeKind.Enum or ShapeKind.Uri;

    public bool IsCollection => Kind is ShapeKind.List or ShapeKind.Dictionary or ShapeKind.Files;

    /// <summary>Whether it fits in a URL: a single value, or a list of them.</summary>
    public bool IsFlat => IsScalar || (Kind is ShapeKind.List or ShapeKind.Optional && Item!.IsScalar);

    public bool IsFiles => Kind is ShapeKind.File or ShapeKind.Files || Item?.IsFiles == true;

    public bool CanBeAbsent => IsNullable || IsCollection || Kind is ShapeKind.Flag or ShapeKind.Optional;
}

internal enum ShapeKind
{
    Text,
    Flag,

    /// <summary>A number, date or other value that JSON has a spelling for.</summary>
    Value,

    /// <summary>Any other <c>IParsable</c>.</summary>
    Parsable,
    Enum,
    Uri,
    Bytes,
    File,
    Files,
    List,
    Dictionary,
    Object,
    Optional,

    /// <summary>Left to System.Text.Json: it has a converter, or is JSON of any shape.</summary>
    Json,
}
