using Bookshop.Files;

namespace Bookshop.Catalog;

/// <summary>The first books' covers, which are compiled into the app and so can only be read. Other names go to the next store.</summary>
public class BundledCovers(IReadableFiles next) : IReadableFiles
{
    public async Task<StoredFile?> FindAsync(string name) =>
        typeof(BundledCovers).Assembly.GetManifestResourceStream($"Covers/{name}") is { } cover
            ? await StoredFile.ReadAsync(name, "image/svg+xml", cover)
            : await next.FindAsync(name);
}
