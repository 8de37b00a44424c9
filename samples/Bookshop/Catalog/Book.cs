using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using System.Text.Json.Serialization;

namespace Bookshop.Catalog;

[Entity, Table("books")]
public partial class Book
{
    public long Id { get; set; }
    public string Name { get; set => field = value.Trim(); } = "";
    public decimal Price { get; set; }

    /// <summary>The name of a stored file.</summary>
    [JsonIgnore]
    public string? Cover { get; set; }

    /// <summary>Keeps one edit from undoing another that was made at the same moment.</summary>
    [JsonIgnore, ConcurrencyCheck]
    public int Version { get; set; }
}

public class BookRepository(Database db) : Repository<Book>(db)
{
    public async Task<Book> GetAsync(long id) => await FindAsync(id) ?? throw new NotFoundException($"There is no book {id}.", "NO_SUCH_BOOK");

    public Task<List<Book>> SearchAsync(string? words, Sort<Book>? sort) => FindAllAsync(NameHolds(words), sort ?? Book.Columns.Id.Ascending);

    public Task<Page<Book>> NewestAsync(string? words, int page, int size) => FindPageAsync(page, size, NameHolds(words), Book.Columns.Id.Descending);

    private static Sql? NameHolds(string? words) => string.IsNullOrWhiteSpace(words) ? null : Book.Columns.Name.Contains(words.Trim());
}
