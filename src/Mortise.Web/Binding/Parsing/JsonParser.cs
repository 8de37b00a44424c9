using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace Mortise.Web;

/// <summary>Parses JSON into nodes, and writes nodes back as JSON for the types that have converters of their own.</summary>
internal ref struct JsonParser
{
    private readonly InputLimits _limits;
    private Utf8JsonReader _reader;
    private int _count;

    private JsonParser(ReadOnlySpan<byte> json, InputSettings settings)
    {
        _limits = settings.Limits;
        _reader = new(json, new JsonReaderOptions
        {
            AllowTrailingCommas = settings.Json.AllowTrailingCommas,
            CommentHandling = settings.Json.ReadCommentHandling,
            MaxDepth = _limits.MaxDepth + 1,
        });
    }

    public static Node Parse(ReadOnlySpan<byte> json, Encoding? declared, InputSettings settings)
    {
        if (Charsets.TakeMark(ref json, declared) is { } charset)
        {
            json = Charsets.ToUtf8(json, charset);
        }
        else if (!Utf8.IsValid(json) || json is [0, ..] or [_, 0, ..])
        {
            throw new BadRequestException("The request body is not valid UTF-8. Send UTF-8, or name its charset in the Content-Type.");
        }

        try
        {
            var parser = new JsonParser(json, settings);
            parser._reader.Read();
            var root = parser.ReadValue();

            // Reading on makes the reader refuse whatever follows the value.
            parser._reader.Read();
            return root;
        }
        catch (JsonException exception)
        {
            throw new BadRequestException(
                $"The request body is not valid JSON, or is cut off, at line {exception.LineNumber + 1}, byte {exception.BytePositionInLine + 1}.");
        }
        catch (InvalidOperationException)
        {
            throw new BadRequestException("The request body is not valid JSON: a string holds half of a surrogate pair.");
        }
    }

    public static ReadOnlyMemory<byte> Write(Node node)
    {
        var json = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(json))
        {
            Write(writer, node);
        }

        return json.WrittenMemory;
    }

    private static void Write(Utf8JsonWriter writer, Node node)
    {
        switch (node.Kind)
        {
            case NodeKind.Object:
                writer.WriteStartObject();
                foreach (var member in node.Items)
                {
                    writer.WritePropertyName(member.Name);
                    Write(writer, member);
                }

                writer.WriteEndObject();
                break;
            case NodeKind.Array or NodeKind.Repeated:
                writer.WriteStartArray();
                node.Items.ForEach(item => Write(writer, item));
                writer.WriteEndArray();
                break;
            case NodeKind.Text or NodeKind.String:
                writer.WriteStringValue(node.Text);
                break;
            case NodeKind.Number or NodeKind.Boolean:
                writer.WriteRawValue(node.Text, skipInputValidation: true);
                break;
            case NodeKind.Null:
                writer.WriteNullValue();
                break;
            default:
                throw new JsonException("Files and unreadable fields have no JSON form.");
        }
    }

    private Node ReadValue()
    {
        if (_count++ > _limits.MaxFields)
        {
            throw Refusals.TooManyFields(_limits.MaxFields);
        }

        return _reader.TokenType switch
        {
            JsonTokenType.String => new(NodeKind.String, _reader.GetString()),
            JsonTokenType.Number => new(NodeKind.Number, Encoding.UTF8.GetString(_reader.ValueSpan)),
            JsonTokenType.True => new(NodeKind.Boolean, "true"),
            JsonTokenType.False => new(NodeKind.Boolean, "false"),
            JsonTokenType.Null => new(NodeKind.Null),
            _ when _reader.CurrentDepth >= _limits.MaxDepth => throw Refusals.TooDeep(_limits.MaxDepth),
            JsonTokenType.StartArray => ReadArray(),
            _ => ReadObject(),
        };
    }

    private Node ReadArray()
    {
        var array = new Node(NodeKind.Array);
        while (_reader.Read() && _reader.TokenType != JsonTokenType.EndArray)
        {
            array.Add(ReadValue());
        }

        return array;
    }

    private Node ReadObject()
    {
        var result = new Node(NodeKind.Object);
        while (_reader.Read() && _reader.TokenType != JsonTokenType.EndObject)
        {
            var name = _reader.GetString()!;
            _reader.Read();
            var member = ReadValue();
            member.Name = name;
            result.Add(member);
        }

        return result;
    }
}
