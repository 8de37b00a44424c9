using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;

namespace Mortise.Web;

/// <summary>
/// What is wrong with a request, by field: <c>name</c>, <c>items[0].qty</c>, or the empty string for the input as a whole. Fields match in any letter case.
/// An action that takes this as a parameter runs even when there are errors, so that it can show its form again.
/// </summary>
[SuppressMessage("Naming", "CA1710", Justification = "It is named for what it holds; being a dictionary is incidental.")]
public sealed class InputErrors : IReadOnlyDictionary<string, string[]>
{
    /// <summary>Keeps a small request from drawing a huge answer.</summary>
    private const int MostFields = 200;

    private readonly OrderedDictionary<string, string[]> _fields = new(StringComparer.OrdinalIgnoreCase);
    private readonly JsonNamingPolicy? _naming;

    /// <summary>Makes an empty one, as a unit test needs.</summary>
    public InputErrors()
    {
    }

    internal InputErrors(JsonNamingPolicy? naming) => _naming = naming;

    /// <summary>Whether there are no errors.</summary>
    public bool IsValid => _fields.Count == 0;

    /// <summary>How many fields have errors. At most 200 are kept.</summary>
    public int Count => _fields.Count;

    /// <summary>The fields that have errors, in the order found.</summary>
    public IEnumerable<string> Keys => _fields.Keys;

    /// <summary>The messages of each field.</summary>
    public IEnumerable<string[]> Values => _fields.Values;

    /// <summary>A field's messages, which are none if it is valid.</summary>
    /// <param name="key">The field.</param>
    public string[] this[string key] => TryGetValue(key, out var messages) ? messages : [];

    /// <summary>Adds an error.</summary>
    /// <param name="field">The member's name, as <c>nameof</c> gives it, or the empty string for the input as a whole.</param>
    /// <param name="message">What to tell the client.</param>
    public void Add(string field, string message)
    {
        ArgumentNullException.ThrowIfNull(field);
        ArgumentNullException.ThrowIfNull(message);
        Put(_fields.ContainsKey(field) ? field : Convert(field, _naming), message);
    }

    /// <inheritdoc/>
    public bool ContainsKey(string key) => TryGetValue(key, out _);

    /// <inheritdoc/>
    public bool TryGetValue(string key, [MaybeNullWhen(false)] out string[] value) =>
        _fields.TryGetValue(key, out value) || (!IsValid && _fields.TryGetValue(Convert(key, _naming), out value));

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, string[]>> GetEnumerator() => _fields.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static string Join(string prefix, string name) => prefix.Length == 0 ? name : name.Length == 0 ? prefix : $"{prefix}.{name}";

    /// <summary>A path of member names as the client spells it.</summary>
    internal static string Convert(string path, JsonNamingPolicy? naming) =>
        naming is null ? path : string.Join('.', path.Split('.').Select(naming.ConvertName));

    internal void Put(string key, string message)
    {
        if (_fields.TryGetValue(key, out var earlier) || _fields.Count < MostFields)
        {
            _fields[key] = earlier?.Contains(message) == true ? earlier : [.. earlier ?? [], message];
        }
    }

    /// <summary>Whether the field has an error, or no more errors are kept.</summary>
    internal bool Concerns(string key) => _fields.Count >= MostFields || _fields.ContainsKey(key);

    internal InputErrors Copy()
    {
        var copy = new InputErrors();
        foreach (var (key, messages) in _fields)
        {
            copy._fields[key] = messages;
        }

        return copy;
    }
}
