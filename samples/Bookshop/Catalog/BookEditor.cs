using Bookshop.Activity;
using Bookshop.Files;

namespace Bookshop.Catalog;

/// <summary>Every change to the catalog, from the API or the site.</summary>
public class BookEditor(BookRepository books, IWritableFiles files, ActivityLog activity)
{
    public async Task<Book> SaveAsync(Book book, long userId, StoredFile? cover = null)
    {
        var verb = book.Id == 0 ? "Added" : "Changed";
        try
        {
            await books.Database.TransactionAsync(async () =>
            {
                if (cover is not null)
                {
                    await RemoveCoverAsync(book);
                    await files.AddAsync(cover);
                    book.Cover = cover.Name;
                }

                await books.SaveAsync(book);
            });
        }
        catch (DuplicateKeyException duplicate)
        {
            // The unique index decides, so two requests that race can't both have the name.
            throw new ConflictException("There is already a book of this name.", "NAME_TAKEN", duplicate);
        }

        await activity.RecordAsync(userId, $"{verb} the book {book.Name}");
        return book;
    }

    public async Task RemoveAsync(Book book, long userId)
    {
        await books.Database.TransactionAsync(async () =>
        {
            await books.RemoveAsync(book);
            await RemoveCoverAsync(book);
        });
        await activity.RecordAsync(userId, $"Removed the book {book.Name}");
    }

    private Task RemoveCoverAsync(Book book) => book.Cover is null ? Task.CompletedTask : files.RemoveAsync(book.Cover);
}
