using System.Buffers.Text;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Mortise.Web;

namespace Mortise.CompilerServices;

public readonly partial struct Field
{
    /// <summary>A string, exactly as it was sent.</summary>
    public string Text() => Single() is var node && node is { Kind: NodeKind.Text or NodeKind.String } ? node.Text : Mismatch<string>(node, "must be text");

    /// <summary>A number, date, flag or other parsable value.</summary>
    public T Value<T>()
        where T : IParsable<T>
    {
        var node = typeof(T) == typeof(bool) ? Checkbox() : Single();
        var text = typeof(T) == typeof(char) && node is { Kind: NodeKind.Text or NodeKind.String, Text.Length: 1 } ? node.Text : Scalar(node);
        return text is null ? default! : Scalars.Parse(text, node!.Kind == NodeKind.Number, out T value) is { } problem ? Refuse<T>(problem) : value;
    }

    /// <summary>An enum, by name.</summary>
    public T Enum<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicFields)] T>()
        where T : struct, Enum =>
        Scalar(Single()) is not { } text ? default : EnumNames<T>.Parse(text, out var value) is { } problem ? Refuse<T>(problem) : value;

    /// <summary>An absolute or relative URL.</summary>
    public Uri Uri() =>
        Scalar(Single()) is not { } text ? null! : System.Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out var value) ? value : Refuse<Uri>("must be a URL");

    /// <summary>Bytes in Base64.</summary>
    public byte[] Bytes() =>
        Text() is not { } text ? null!
        : !text.Contains(' ', StringComparison.Ordinal) && Base64.IsValid(text) ? Convert.FromBase64String(text)
        : Refuse<byte[]>("must be Base64");

    /// <summary>An uploaded file.</summary>
    public IFormFile File() => _node switch
    {
        { Kind: NodeKind.File } => _node.File!,
        { Kind: NodeKind.Repeated } => Refuse<IFormFile>("must be one file, and several were sent"),
        _ => Mismatch<IFormFile>(IsOmitted ? null : _node, "must be a file, in a multipart/form-data body"),
    };

    /// <summary>A value that System.Text.Json reads itself, with the member's own converter if it has one.</summary>
    public T Json<T>(Func<JsonSerializerOptions, JsonConverter<T>>? converter = null)
    {
        if (_node is null or { Kind: NodeKind.Invalid } || (_node.Kind == NodeKind.Null && typeof(T) != typeof(JsonElement)))
        {
            return Mismatch<T>(_node, "");
        }

        var options = Binder.Settings.Json;
        var chosen = converter?.Invoke(options);
        var contract = chosen is null ? options.GetTypeInfo(typeof(T)) : null;
        try
        {
            var reader = new Utf8JsonReader(JsonParser.Write(_node).Span, new JsonReaderOptions { MaxDepth = Binder.Settings.Limits.MaxDepth + 1 });
            reader.Read();
            return (chosen is null ? (T?)JsonSerializer.Deserialize(ref reader, contract!) : chosen.Read(ref reader, typeof(T), options)) ?? Missing<T>();
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or KeyNotFoundException || InputRules.IsRefusal(exception))
        {
            return Refuse<T>("is not valid");
        }
    }

    /// <summary>The trimmed text of a single value, or null after recording why there is none.</summary>
    private string? Scalar(Node? node) =>
        node is null || IsBlank(node) ? Missing<string>()
        : node.Kind is NodeKind.Text or NodeKind.String or NodeKind.Number or NodeKind.Boolean ? node.Text.Trim()
        : Mismatch<string>(node, "must be a single value");

    /// <summary>A name that was repeated has one value only if all its values agree.</summary>
    private Node? Single()
    {
        if (_node is not { Kind: NodeKind.Repeated, Items: [var first, ..] items })
        {
            return _node;
        }

        return items.TrueForAll(item => item.Kind == first.Kind && item.Text == first.Text)
            ? first
            : Node.Invalid("was sent more than once, with different values");
    }

    /// <summary>ASP.NET, Rails and PHP forms pair a checkbox with a hidden false of the same name, so a ticked one sends both.</summary>
    private Node? Checkbox() =>
        _node is { Kind: NodeKind.Repeated, Items: [{ Kind: NodeKind.Text } one, { Kind: NodeKind.Text } other] }
        && Scalars.Flag(one.Text, out var first) is null && Scalars.Flag(other.Text, out var second) is null
            ? first || !second ? one : other
            : Single();
}
