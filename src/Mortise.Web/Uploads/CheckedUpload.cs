using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>An upload that has passed its rules, with a name and a type that the client didn't choose. It lasts as long as its request.</summary>
public sealed class CheckedUpload
{
    private readonly IFormFile _file;

    internal CheckedUpload(IFormFile file, string name, string clientName)
    {
        _file = file;
        Name = name;
        ClientName = clientName;
    }

    /// <summary>A random file name, with the extension that fits the content. This is what to store.</summary>
    public string Name { get; }

    /// <summary>The media type of <see cref="Name"/>; never the one that the client claimed.</summary>
    public string ContentType => FilePayload.TypeOf(Name);

    /// <summary>The size in bytes.</summary>
    public long Length => _file.Length;

    /// <summary>What the client called the file, without folders. It is users' text: show it, but never make a path of it.</summary>
    public string ClientName { get; }

    /// <summary>Opens the content, to copy it to a store of your own.</summary>
    public Stream OpenReadStream() => _file.OpenReadStream();

    /// <summary>Streams the file into a folder, which is created if need be, as <see cref="Name"/>. A copy that fails leaves nothing behind.</summary>
    public async Task SaveAsync(string folder, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        await using var source = OpenReadStream();
        var path = Path.Join(Directory.CreateDirectory(folder).FullName, Name);
        var target = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0, useAsync: true);
        try
        {
            await using (target)
            {
                await source.CopyToAsync(target, cancellationToken);
            }
        }
        catch
        {
            File.Delete(path);
            throw;
        }
    }
}
