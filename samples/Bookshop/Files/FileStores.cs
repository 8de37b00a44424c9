using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;

namespace Bookshop.Files;

public interface IReadableFiles
{
    Task<StoredFile?> FindAsync(string name);
}

public interface IWritableFiles
{
    Task AddAsync(StoredFile file);

    Task RemoveAsync(string name);
}

/// <summary>A small file. Its name is never used for other content.</summary>
[Entity, Table("files")]
public partial record StoredFile([property: Key] string Name, string ContentType, byte[] Content)
{
    public static async Task<StoredFile> ReadAsync(string name, string contentType, Stream source)
    {
        await using (source)
        {
            using var content = new MemoryStream();
            await source.CopyToAsync(content);
            return new(name, contentType, content.ToArray());
        }
    }
}
