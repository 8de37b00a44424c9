namespace Mortise.Client;

/// <summary>A file to upload. It is sent from the stream's present position, and the stream stays open.</summary>
/// <param name="field">The name of the form field.</param>
/// <param name="fileName">The name that the server is told.</param>
/// <param name="content">The bytes. A call can be replayed only if this stream can seek.</param>
/// <param name="contentType">The media type.</param>
public sealed class ApiFile(string field, string fileName, Stream content, string contentType = "application/octet-stream")
{
    internal string Field { get; } = field ?? throw new ArgumentNullException(nameof(field));

    internal string FileName { get; } = fileName ?? throw new ArgumentNullException(nameof(fileName));

    internal Stream Content { get; } = content ?? throw new ArgumentNullException(nameof(content));

    internal string ContentType { get; } = contentType;

    /// <summary>Where each attempt starts, or null if the stream can't go back.</summary>
    internal long? Start { get; } = content.CanSeek ? content.Position : null;
}
