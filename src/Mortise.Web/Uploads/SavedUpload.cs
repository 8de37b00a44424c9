namespace Mortise.Web;

/// <summary>An upload that has been saved.</summary>
public sealed class SavedUpload
{
    internal SavedUpload(string path, string contentType, long length, string clientName)
    {
        Path = path;
        ContentType = contentType;
        Length = length;
        ClientName = clientName;
    }

    /// <summary>The generated file name, with its extension. This is what to store.</summary>
    public string Name => System.IO.Path.GetFileName(Path);

    /// <summary>The file's full path.</summary>
    public string Path { get; }

    /// <summary>The media type, from the content or the allowed extension; never the one that the client claimed.</summary>
    public string ContentType { get; }

    /// <summary>The size in bytes.</summary>
    public long Length { get; }

    /// <summary>What the client called the file, without folders. It is users' text: show it, but never make a path of it.</summary>
    public string ClientName { get; }
}
