using System.Diagnostics.CodeAnalysis;
using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>
/// A read-only view of one part of a request. Names match in any letter case and may lead into objects and lists: <c>items[0].qty</c>.
/// The getters read by the binder's rules, and answer 400 naming the field when a value can't be read.
/// </summary>
public class RequestValues
{
    private readonly Controller _controller;

    internal RequestValues(Controller controller, Node? root) => (_controller, Root) = (controller, root);

    /// <summary>The names at the top level, in the order sent.</summary>
    public IReadOnlyList<string> Names => Root is { Kind: NodeKind.Object } ? Root.Items.ConvertAll(item => item.Name) : [];

    private protected Node? Root { get; }

    /// <summary>The value as text, or null if it wasn't sent.</summary>
    /// <param name="name">The field.</param>
    public string? this[string name] => GetText(name);

    /// <summary>Whether the field was sent, even as null or empty.</summary>
    /// <param name="name">The field.</param>
    public bool Has(string name) => Find(name) is not null;

    /// <summary>The value as text.</summary>
    /// <param name="name">The field.</param>
    /// <param name="fallback">What to give when it is absent or JSON's null.</param>
    /// <param name="trim">Whether to take white space and NUL off both ends.</param>
    [return: NotNullIfNotNull(nameof(fallback))]
    public string? GetText(string name, string? fallback = null, bool trim = false) => Find(name) switch
    {
        null or { Kind: NodeKind.Null } => fallback,
        { Kind: NodeKind.Number or NodeKind.Boolean } node => node.Text,
        _ => Read(name, field => field.Text()) is var text && trim ? Trim(text) : text,
    };

    /// <summary>Several values as text, by name.</summary>
    /// <param name="names">The fields.</param>
    /// <param name="fallback">What to give for each that is absent.</param>
    /// <param name="trim">Whether to take white space and NUL off both ends of each.</param>
    public IReadOnlyDictionary<string, string?> GetMany(IEnumerable<string> names, string? fallback = null, bool trim = false) =>
        ByName(names, name => GetText(name, fallback, trim));

    /// <summary>Several values, each through a mapping, by name.</summary>
    /// <param name="names">The fields.</param>
    /// <param name="map">Makes a result from a field's text.</param>
    /// <param name="fallback">What to give for each that is absent.</param>
    /// <param name="trim">Whether to take white space and NUL off both ends before mapping.</param>
    public IReadOnlyDictionary<string, T?> GetMany<T>(IEnumerable<string> names, Func<string, T> map, T? fallback = default, bool trim = false) =>
        ByName(names, name => Get(name, map, fallback, trim));

    /// <summary>The value as a number, date, flag or other parsable type.</summary>
    /// <param name="name">The field.</param>
    /// <param name="fallback">What to give when it is absent, empty or null.</param>
    [return: NotNullIfNotNull(nameof(fallback))]
    public T? Get<T>(string name, T? fallback = default)
        where T : IParsable<T> =>
        Read(name, field => field.IsOmitted || field.IsNull ? fallback : ValueOf<T>(field));

    /// <summary>The value through a mapping. A mapping that refuses the text with a <see cref="FormatException"/> or the like gives 400.</summary>
    /// <param name="name">The field.</param>
    /// <param name="map">Makes the result from the field's text.</param>
    /// <param name="fallback">What to give when it is absent or JSON's null.</param>
    /// <param name="trim">Whether to take white space and NUL off both ends before mapping.</param>
    public T? Get<T>(string name, Func<string, T> map, T? fallback = default, bool trim = false)
    {
        ArgumentNullException.ThrowIfNull(map);
        try
        {
            return GetText(name, trim: trim) is { } text ? map(text) : fallback;
        }
        catch (Exception exception) when (InputRules.IsRefusal(exception))
        {
            return Read(name, field => field.Refuse<T>("is not valid"));
        }
    }

    /// <summary>The value as an enum, by name.</summary>
    /// <param name="name">The field.</param>
    /// <param name="fallback">What to give when it is absent, empty or null.</param>
    public T GetEnum<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicFields)] T>(string name, T fallback = default)
        where T : struct, Enum =>
        Read(name, field => field.IsOmitted || field.IsNull ? fallback : field.Enum<T>());

    /// <summary>The values of a list, in any of its spellings. It is empty when nothing was sent.</summary>
    /// <param name="name">The field.</param>
    public IReadOnlyList<T> GetList<T>(string name)
        where T : IParsable<T> =>
        Read(name, field => field.IsNull ? [] : field.List(ValueOf<T>));

    private protected T Read<T>(string name, Func<Field, T> read)
    {
        var binder = new RequestBinder(_controller);
        var value = read(new(binder, Find(name), "", name));
        binder.ThrowIfInvalid();
        return value;
    }

    private static T ValueOf<T>(Field field)
        where T : IParsable<T> =>
        typeof(T) == typeof(string) ? (T)(object)field.Text() : field.Value<T>();

    private static Dictionary<string, T> ByName<T>(IEnumerable<string> names, Func<string, T> read) =>
        names.Distinct(StringComparer.OrdinalIgnoreCase).ToDictionary(name => name, read, StringComparer.OrdinalIgnoreCase);

    private static string Trim(string text)
    {
        var rest = text.AsSpan();
        while (rest.Trim().Trim('\0') is var shorter && shorter.Length < rest.Length)
        {
            rest = shorter;
        }

        return rest.ToString();
    }

    private Node? Find(string name) => FieldName.Follow(Root, name ?? throw new ArgumentNullException(nameof(name)), int.MaxValue);
}
