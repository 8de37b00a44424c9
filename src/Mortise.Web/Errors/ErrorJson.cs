using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>Errors for programs: problem details (RFC 9457), or the envelope. No contract is needed, so neither can fail for want of one.</summary>
internal static class ErrorJson
{
    private static readonly JsonWriterOptions Readable = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static Task SendAsync(HttpResponse response, ErrorReport report, bool usesEnvelope)
    {
        var body = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(body, Readable))
        {
            writer.WriteStartObject();
            if (usesEnvelope)
            {
                writer.WriteNumber("status", report.StatusCode);
                writer.WriteNull("data");
                WriteEnvelopeError(writer, report);
            }
            else
            {
                WriteProblem(writer, report);
            }

            writer.WriteEndObject();
        }

        return Body.SendAsync(response, usesEnvelope ? Body.Json : "application/problem+json", body.WrittenSpan);
    }

    public static void WriteEnvelopeError(Utf8JsonWriter writer, ErrorReport? report)
    {
        if (report is null)
        {
            writer.WriteNull("error"u8);
            return;
        }

        writer.WriteStartObject("error");
        writer.WriteString("code", report.Code);
        writer.WriteString("text", report.Message);
        WriteDetails(writer, report, "fields");
        writer.WriteEndObject();
    }

    private static void WriteProblem(Utf8JsonWriter writer, ErrorReport report)
    {
        writer.WriteString("type", "about:blank");
        writer.WriteString("title", report.Title);
        writer.WriteNumber("status", report.StatusCode);
        WriteIfAny(writer, "detail", report.Message == report.Title ? null : report.Message);
        writer.WriteString("code", report.Code);
        WriteDetails(writer, report, "errors");
    }

    private static void WriteDetails(Utf8JsonWriter writer, ErrorReport report, string nameOfFields)
    {
        if (report.Fields is not null)
        {
            writer.WriteStartObject(nameOfFields);
            foreach (var (field, messages) in report.Fields)
            {
                writer.WriteStartArray(field);
                Array.ForEach(messages, writer.WriteStringValue);
                writer.WriteEndArray();
            }

            writer.WriteEndObject();
        }

        WriteIfAny(writer, "traceId", report.TraceId);
        WriteIfAny(writer, "exception", report.Exception);
    }

    private static void WriteIfAny(Utf8JsonWriter writer, string name, string? value)
    {
        if (value is not null)
        {
            writer.WriteString(name, value);
        }
    }
}
