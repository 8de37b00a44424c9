using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Mortise.Web;

/// <summary>The app's JSON settings, and the envelope when it is switched on.</summary>
internal sealed class JsonFormat
{
    private readonly JsonSerializerOptions _options;
    private readonly bool _usesEnvelope;

    public JsonFormat(JsonSerializerOptions options, bool usesEnvelope)
    {
        // Contracts are cached only by options that can no longer change.
        options.MakeReadOnly();
        _options = options;
        _usesEnvelope = usesEnvelope;
        Writing = new()
        {
            Encoder = options.Encoder,
            Indented = options.WriteIndented,
            IndentCharacter = options.IndentCharacter,
            IndentSize = options.IndentSize,
            NewLine = options.NewLine,
            SkipValidation = true,
        };
    }

    public JsonWriterOptions Writing { get; }

    public JsonTypeInfo<T> Contract<T>() =>
        Latest<T>.Contract is { } known && ReferenceEquals(known.Options, _options) ? known : Latest<T>.Contract = (JsonTypeInfo<T>)_options.GetTypeInfo(typeof(T));

    /// <summary>The contract of the declared type, or of the value's own when it is declared as <c>object</c>.</summary>
    public JsonTypeInfo Contract(object value, Type declared) => _options.GetTypeInfo(declared == typeof(object) ? value.GetType() : declared);

    public void OpenEnvelope(Utf8JsonWriter writer, int status)
    {
        if (_usesEnvelope)
        {
            writer.WriteStartObject();
            writer.WriteNumber("status"u8, status);
            writer.WritePropertyName("data"u8);
        }
    }

    public void CloseEnvelope(Utf8JsonWriter writer, int status)
    {
        if (_usesEnvelope)
        {
            ErrorJson.WriteEnvelopeError(writer, status < 400 ? null : new(new(status), traceId: null, exception: null));
            writer.WriteEndObject();
        }
    }

    /// <summary>Asking the options checks the type and searches a dictionary each time. A process mostly has one app, so its last answer is kept.</summary>
    private static class Latest<T>
    {
        public static JsonTypeInfo<T>? Contract;
    }
}
