using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace Mortise.Web;

/// <summary>Reads a multipart form. Large files go to temporary files, which are deleted when the request ends.</summary>
internal sealed class MultipartParser(HttpContext context, InputLimits limits, long maxSize)
{
    private const int MostInMemory = 64 * 1024;

    /// <summary>RFC 2046 allows 70 characters; this is ASP.NET Core's more lenient bound.</summary>
    private const int LongestBoundary = 128;

    private readonly FormTree _tree = new(limits);
    private long _size;
    private long _textSize;

    public async Task<FormTree> ReadAsync(MediaTypeHeaderValue type)
    {
        if (HeaderUtilities.RemoveQuotes(type.Boundary).Value is not { Length: > 0 and <= LongestBoundary } boundary)
        {
            throw new BadRequestException("The multipart Content-Type has no usable boundary.");
        }

        try
        {
            var reader = new MultipartReader(boundary, context.Request.Body);
            while (await reader.ReadNextSectionAsync(context.RequestAborted) is { } section)
            {
                await ReadAsync(section, type);
            }
        }
        catch (InvalidDataException)
        {
            throw new BadRequestException("The multipart body is malformed.");
        }

        return _tree;
    }

    private async Task ReadAsync(MultipartSection section, MediaTypeHeaderValue formType)
    {
        if (section.GetContentDispositionHeader() is not { } disposition || !disposition.Name.HasValue)
        {
            throw new BadRequestException("A part of the multipart body has no Content-Disposition with a name.");
        }

        var name = HeaderUtilities.RemoveQuotes(disposition.Name).ToString();
        if (disposition.FileName.HasValue || disposition.FileNameStar.HasValue)
        {
            await ReadFileAsync(
                section, name, HeaderUtilities.RemoveQuotes(disposition.FileNameStar.HasValue ? disposition.FileNameStar : disposition.FileName).ToString());
            return;
        }

        using var text = new MemoryStream();
        await CopyAsync(section.Body, text);
        var charset = Charsets.Of(MediaTypeHeaderValue.TryParse(section.ContentType, out var own) && own.Charset.HasValue ? own : formType);
        ReadOnlySpan<byte> bytes = text.GetBuffer().AsSpan(0, (int)text.Length);
        _tree.Add(name, Charsets.Decode(bytes, charset));
    }

    private async Task ReadFileAsync(MultipartSection section, string name, string fileName)
    {
        var folder = Environment.GetEnvironmentVariable("ASPNETCORE_TEMP") ?? Path.GetTempPath();

        // Once the files held in memory add up to the size of a text body, further ones go straight to disk.
        var content = new FileBufferingReadStream(section.Body, _size < limits.MaxBodySize ? MostInMemory : 1, bufferLimit: null, folder);
        context.Response.RegisterForDisposeAsync(content);
        await CopyAsync(content, text: null);

        // A browser sends a file input with nothing selected as a part with no name and no content.
        if (fileName.Length == 0 && content.Length == 0)
        {
            _tree.Count();
            return;
        }

        _tree.Add(new FormFile(content, 0, content.Length, name, fileName) { Headers = new HeaderDictionary(section.Headers) });
    }

    private async Task CopyAsync(Stream part, MemoryStream? text)
    {
        using var buffer = System.Buffers.MemoryPool<byte>.Shared.Rent(16 * 1024);
        int count;
        while ((count = await part.ReadAsync(buffer.Memory, context.RequestAborted)) > 0)
        {
            _size += count;
            _textSize += text is null ? 0 : count;
            if (_size > maxSize || _textSize > limits.MaxBodySize)
            {
                throw Refusals.TooLarge(_size > maxSize ? maxSize : limits.MaxBodySize);
            }

            text?.Write(buffer.Memory.Span[..count]);
        }
    }
}
