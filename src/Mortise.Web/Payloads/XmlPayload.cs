using System.Text;
using System.Text.Json;
using System.Xml;
using System.Xml.Linq;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>XmlSerializer needs reflection, so a value's XML is made from its JSON contract.</summary>
internal sealed class XmlPayload(int? status, object? value, Type? declared = null) : Payload(status, "application/xml; charset=utf-8"), IValueHttpResult
{
    public object? Value => value;

    internal override Task WriteAsync(HttpContext context, Responder responder)
    {
        using var document = new MemoryStream();

        // The writer turns a character that the charset lacks into a numeric reference.
        var charset = Charset is null or UTF8Encoding ? new UTF8Encoding(encoderShouldEmitUTF8Identifier: false) : Charset;
        using (var writer = XmlWriter.Create(document, new() { Encoding = charset, NewLineHandling = NewLineHandling.Entitize }))
        {
            if (value is XNode node)
            {
                node.WriteTo(writer);
            }
            else
            {
                var json = value is null ? default : JsonSerializer.SerializeToElement(value, responder.JsonFormat.Contract(value, declared!));
                Write(writer, RootName(json), json);
            }
        }

        WriteHead(context.Response);
        return Body.SendAsync(context.Response, ContentType, document.GetBuffer().AsSpan(0, (int)document.Length));
    }

    private static void Write(XmlWriter writer, string name, JsonElement json)
    {
        writer.WriteStartElement(name.Length == 0 ? "_" : XmlConvert.EncodeLocalName(name));
        switch (json.ValueKind)
        {
            case JsonValueKind.Object:
                foreach (var member in json.EnumerateObject())
                {
                    Write(writer, member.Name, member.Value);
                }

                break;
            case JsonValueKind.Array:
                foreach (var item in json.EnumerateArray())
                {
                    Write(writer, "item", item);
                }

                break;
            case JsonValueKind.String:
                writer.WriteString(string.Concat(json.GetString()!.EnumerateRunes().Select(Legal)));
                break;
            case JsonValueKind.Null or JsonValueKind.Undefined:
                writer.WriteAttributeString("xsi", "nil", "http://www.w3.org/2001/XMLSchema-instance", "true");
                break;
            default:
                writer.WriteString(json.GetRawText());
                break;
        }

        writer.WriteEndElement();
    }

    /// <summary>XML 1.0 has no way to write most control characters, and users' text must not fail the request.</summary>
    private static Rune Legal(Rune letter) => !letter.IsBmp || XmlConvert.IsXmlChar((char)letter.Value) ? letter : Rune.ReplacementChar;

    private string RootName(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Array => "items",
        JsonValueKind.Object when value!.GetType() is { IsGenericType: false } type => JsonNamingPolicy.CamelCase.ConvertName(type.Name),
        _ => "value",
    };
}
