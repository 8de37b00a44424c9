using System.ComponentModel.DataAnnotations;
using Bookshop.Accounts;

namespace Bookshop.Catalog;

[Route("/api/books")]
public class BookController(BookRepository books) : Controller
{
    /// <summary>Lists the books, or those whose name holds q. Sort them with, say, -price,name.</summary>
    public Task<List<Book>> Index([StringLength(200)] string? q, Sort<Book>? sort) => books.SearchAsync(q, sort);

    /// <summary>Shows a book.</summary>
    public Task<Book?> Get(long id) => books.FindAsync(id);

    /// <summary>Adds a book.</summary>
    [RequireToken, ProducesResponseType(409)]
    public async Task<Payload> Post(BookInput input, BookEditor editor)
    {
        var book = await editor.SaveAsync(input.ApplyTo(new()), User.Id);
        return Json(201, book).WithHeader("Location", Links.Book.Get(book.Id));
    }

    /// <summary>Replaces a book's name and price.</summary>
    [RequireToken, ProducesResponseType(404), ProducesResponseType(409)]
    public async Task<Book> Put(long id, BookInput input, BookEditor editor) => await editor.SaveAsync(input.ApplyTo(await books.GetAsync(id)), User.Id);

    /// <summary>Changes a book's name, its price, or both.</summary>
    [RequireToken, ProducesResponseType(404), ProducesResponseType(409)]
    public async Task<Book> Patch(long id, BookChanges changes, BookEditor editor) => await editor.SaveAsync(changes.ApplyTo(await books.GetAsync(id)), User.Id);

    /// <summary>Removes a book.</summary>
    [RequireToken, ProducesResponseType(404)]
    public async Task Delete(long id, BookEditor editor) => await editor.RemoveAsync(await books.GetAsync(id), User.Id);
}
