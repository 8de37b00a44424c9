using System.Runtime.CompilerServices;

namespace Sites.Tests.Docs;

public record Book(long Id, string Name);

public sealed record Folders(string Covers);

public sealed class OutOfStockException() : Exception("warehouse 7 has none");

[Route("/books")]
public class BookController(Folders folders) : Controller
{
    public Payload Post(string name) => Json(201, new Book(7, name))
        .WithHeader("Location", "/books/7")
        .WithCookie("last-added", "7");

    [Get("export")]
    public Payload Export() => Text("id,name\n7,Émile\n")
        .WithContentType("text/csv")
        .WithDownloadName("Bücher.csv");

    [Get("covers/{name}")]
    public Payload Cover(string name) => FileIn(folders.Covers, name).WithExpiry(TimeSpan.FromDays(1));

    [Post("covers")]
    public async Task<Payload> AddCover(IFormFile cover)
    {
        var upload = await cover.CheckAsync(UploadRules.Images with { MaxBytes = 2 * 1024 * 1024 });
        await upload.SaveAsync(folders.Covers);
        return Redirect($"/books/covers/{upload.Name}", 303);
    }

    [Get("all")]
    public async IAsyncEnumerable<Book> All([EnumeratorCancellation] CancellationToken stop)
    {
        await Task.Delay(1, stop);
        yield return new(7, "Émile");
    }

    [Post("{id}/order")]
    public void Order(long id)
    {
        if (id != 7)
        {
            throw new NotFoundException($"There is no book {id}.", "NO_SUCH_BOOK");
        }

        throw new OutOfStockException();
    }
}

public sealed class YearFilter : IOutputFilter
{
    public ValueTask<string> RewriteAsync(HttpContext context, string body) => new(body.Replace("{year}", "2030"));
}

public sealed class UnprocessableInput : IErrorHandler
{
    public ValueTask<IResult?> HandleAsync(HttpContext context, HttpException error) =>
        new(error is InvalidInputException invalid ? Payload.Json(422, new FieldErrors(invalid.Errors)) : null);
}

public record FieldErrors(IReadOnlyDictionary<string, string[]> Errors);

[Module]
[Import<Folders>]
[Singleton<IOutputFilter, YearFilter>]
[Singleton<IErrorHandler, UnprocessableInput>]
public partial class ShopModule
{
    [Singleton]
    public ErrorMapping OutOfStock() => ErrorMapping.For<OutOfStockException>(409, "This book is sold out.", "OUT_OF_STOCK");
}

[Container(typeof(ScriptModule), typeof(ShopModule))]
public partial class ShopContainer;
