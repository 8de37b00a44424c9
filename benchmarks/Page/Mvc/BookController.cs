using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Benchmarks;

public sealed class Book
{
    public long Id { get; set; }

    public required string Name { get; set; }

    public decimal Price { get; set; }
}

public sealed class ShopContext(DbContextOptions<ShopContext> options) : DbContext(options)
{
    public DbSet<Book> Books => Set<Book>();
}

[Route("books")]
public sealed class BookController(ShopContext db) : Controller
{
    [HttpGet]
    public async Task<IActionResult> Index() => View(await db.Books.AsNoTracking().OrderBy(book => book.Id).Take(12).ToListAsync());
}
