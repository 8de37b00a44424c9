using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Mortise.Web.Tests.Json;

public enum Size
{
    Small,
    [JsonStringEnumMemberName("xl")]
    Large,
}

public record Primitives(
    bool Flag, byte Small, long Whole, Int128 Huge, double Real, decimal Money, char Letter, string? Text, Guid Key, DateTime Moment, DateTimeOffset Instant,
    DateOnly Day, TimeOnly Time, TimeSpan Span, Uri Link, Version Version, byte[] Bytes, Size Size, Size? Maybe, int? None, JsonNode Node, int Fallback = 7);

public record Collections(
    int[][] Jagged, List<string> List, IReadOnlyList<Size> ReadOnly, IEnumerable<int> Sequence, HashSet<int> Set, ISet<int> AnySet, Queue<int> Queue,
    Collection<int> Collection,
    Dictionary<Size, int> ByEnum, IReadOnlyDictionary<string, Point> ByName, SortedDictionary<int, string> Sorted, ConcurrentDictionary<string, int> Concurrent,
    ImmutableArray<int> Frozen, IImmutableSet<int> FrozenSet, ImmutableDictionary<string, int> FrozenMap, Memory<int> Memory, KeyValuePair<string, int> Pair);

public record struct Point(int X, int Y);

public readonly struct Meters
{
    [JsonConstructor]
    public Meters(double value) => Value = value;

    public double Value { get; }

    public string Unit { get; init; }
}

[JsonConverter(typeof(CodeConverter))]
public sealed record Code(string Text);

public sealed class CodeConverter : JsonConverter<Code>
{
    public override Code Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => new(reader.GetString());

    public override void Write(Utf8JsonWriter writer, Code value, JsonSerializerOptions options) => writer.WriteStringValue(value.Text);
}

public sealed class SecondsConverter : JsonConverter<DateTimeOffset>
{
    public override DateTimeOffset Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        DateTimeOffset.FromUnixTimeSeconds(reader.GetInt64());

    public override void Write(Utf8JsonWriter writer, DateTimeOffset value, JsonSerializerOptions options) =>
        writer.WriteNumberValue(value.ToUnixTimeSeconds());
}

public class Stamped
{
    public virtual string Kind { get; set; } = "base";

    public int Inherited { get; init; } = 4;
}

public class Annotated : Stamped
{
    [JsonInclude]
    internal int Field = 1;

    public override string Kind => "derived";

    [JsonPropertyName("@event"), JsonPropertyOrder(-1)]
    public required string @event { get; init; }

    [JsonIgnore]
    public string Secret { get; set; } = "secret";

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Omitted { get; set; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int Zero { get; set; }

    [JsonNumberHandling(JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString)]
    public long Quoted { get; set; } = 5;

    [JsonConverter(typeof(SecondsConverter))]
    public DateTimeOffset? When { get; set; }

    [JsonConverter(typeof(JsonNumberEnumConverter<Size>))]
    public Size Numbered { get; set; } = Size.Large;

    [JsonInclude]
    public int Guarded { get; private set; }

    [JsonObjectCreationHandling(JsonObjectCreationHandling.Populate)]
    public List<int> Filled { get; } = [];

    public Code? Code { get; set; }

    public Annotated? Next { get; set; }

    [JsonExtensionData]
    public Dictionary<string, JsonElement>? Rest { get; set; }

    [JsonInclude]
    private string Private { get; set; } = "private";
}

[JsonDerivedType(typeof(Dog), "dog")]
public record Animal(string Name);

public record Dog(string Name, bool Barks) : Animal(Name);

public interface INamed
{
    string Name { get; }
}

public interface ITitled : INamed
{
    string Title { get; }
}

public sealed record Person(string Name, string Title, int Age) : ITitled;

public sealed class Page<T>
{
    public T[] Items { get; init; } = [];

    public int Total { get; init; } = -1;
}

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public sealed class Closed
{
    [JsonRequired]
    public int Needed { get; set; }
}

public sealed record Owned(string FullName, string? Nickname, Size Size);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(Owned))]
public partial class OwnContext : JsonSerializerContext;
