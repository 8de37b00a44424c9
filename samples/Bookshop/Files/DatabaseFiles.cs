namespace Bookshop.Files;

/// <summary>Files as rows, so every node sees them, and they are saved or rolled back with the rows that name them.</summary>
public class DatabaseFiles(Repository<StoredFile> rows) : IReadableFiles, IWritableFiles
{
    public Task<StoredFile?> FindAsync(string name) => rows.FindAsync(name);

    public Task AddAsync(StoredFile file) => rows.InsertAsync(file);

    public Task RemoveAsync(string name) => rows.RemoveAsync(name);
}
