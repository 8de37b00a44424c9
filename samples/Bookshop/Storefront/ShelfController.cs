using System.ComponentModel.DataAnnotations;
using Bookshop.Catalog;

namespace Bookshop.Storefront;

[Route("/")]
public class ShelfController(BookRepository books) : SiteController
{
    private const int PageSize = 12;

    public async Task<Payload> Index([StringLength(200)] string? q = null, [Range(1, int.MaxValue)] int? page = null)
    {
        var found = await books.NewestAsync(q, page ?? 1, PageSize);
        return found is { Items.Count: 0, Number: > 1 }
            ? throw new NotFoundException($"There is no page {page}.")
            : View(Views.ShelfPage.Create(new(found, string.IsNullOrWhiteSpace(q) ? null : q)));
    }

    [Get("books/{id}")]
    public async Task<Payload> Show(long id) => View(Views.BookPage.Create(await books.GetAsync(id)));
}
