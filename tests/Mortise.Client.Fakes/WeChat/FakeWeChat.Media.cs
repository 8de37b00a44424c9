using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Mortise.Client.Fakes;

public sealed partial class FakeWeChat
{
    public const int LargestMedia = 10 * 1024 * 1024;

    public Dictionary<string, (string Type, string FileName, byte[] Bytes)> Media { get; } = [];

    [GeneratedRegex("^multipart/form-data; boundary=([0-9A-Za-z-]+)$")]
    private static partial Regex UnquotedBoundary();

    [GeneratedRegex("^Content-Disposition: form-data; name=\"media\"; filename=\"([ !#-~]+)\"\r?$", RegexOptions.Multiline)]
    private static partial Regex MediaPartWithAsciiName();

    private JsonObject Upload(Received request)
    {
        var type = request.Query.GetValueOrDefault("type");
        Require(request.Method == "POST", 43002, "require POST method");
        Require(type is "image" or "voice" or "video" or "thumb", 40004, "invalid media type");

        var boundary = UnquotedBoundary().Match(request.Headers.GetValueOrDefault("Content-Type", "")).Groups[1].Value;
        var text = Encoding.Latin1.GetString(request.Body);
        var (opening, closing) = ($"--{boundary}\r\n", $"\r\n--{boundary}--\r\n");
        var isFramed = text.StartsWith(opening, StringComparison.Ordinal) && text.EndsWith(closing, StringComparison.Ordinal);
        Require(boundary != "" && isFramed, 41005, "media data missing");

        var start = text.IndexOf("\r\n\r\n", StringComparison.Ordinal) + 4;
        var name = MediaPartWithAsciiName().Match(text[..start]);
        var bytes = request.Body[start..^closing.Length];
        Require(name.Success && bytes.Length > 0, 41005, "media data missing");
        Require(bytes.Length <= LargestMedia, 40006, "invalid media size");

        var id = $"media+{Media.Count + 1}";
        Media[id] = (type!, name.Groups[1].Value, bytes);
        return new() { ["type"] = type, [type == "thumb" ? "thumb_media_id" : "media_id"] = id, ["created_at"] = Now.ToUnixTimeSeconds() };
    }

    private object Download(Received request)
    {
        Require(Media.TryGetValue((string)Query(request, "media_id")["media_id"]!, out var media), 40007, "invalid media_id");
        return media.Type == "video"
            ? new JsonObject { ["video_url"] = $"{Address}videos/{media.FileName}" }
            : Answers.Bytes(media.Bytes, type: "text/plain").WithHeader("Content-Disposition", $"attachment; filename=\"{media.FileName}\"");
    }
}
