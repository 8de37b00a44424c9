using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;

namespace Mortise.Web.Tests.Docs;

public record Book(long Id, string Name, decimal Price, string? Note = null);

public sealed class Shelf
{
    private readonly List<Book> _books = [new(1, "Emma", 9.5m, "Signed")];

    public Book? Find(long id) => _books.Find(book => book.Id == id);

    public List<Book> Search(string? text, int page) => [.. _books.Where(book => book.Name.Contains(text ?? "", StringComparison.Ordinal)).Skip((page - 1) * 20).Take(20)];

    public Book Add(string name, decimal price)
    {
        _books.Add(new(_books.Count + 1, name, price));
        return _books[^1];
    }

    public Book Replace(Book book) => _books[(int)book.Id - 1] = book;

    public Task<bool> HasAsync(string name) => Task.FromResult(_books.Exists(book => book.Name == name));
}

[Input]
public record NewBook([Required, MaxLength(200)] string Name, [Range(0.01, 999.99)] decimal Price);

[Route("/books")]
public class BookController(Shelf shelf) : Controller
{
    public List<Book> Index(string? q, int page = 1) => shelf.Search(q, page);   // GET /books?q=…&page=…

    public Book? Get(long id) => shelf.Find(id);                                 // GET /books/{id}; null is 404

    public Payload Post(NewBook input)                                           // POST /books
    {
        var book = shelf.Add(input.Name, input.Price);
        return Json(201, book).WithHeader("Location", Links.Book.Get(book.Id));
    }

    [Get("/latest")]
    public IResult Latest() => Forward.Book.Get(1);

    public Book? Patch(BookChange change) =>
        shelf.Find(change.Id) is { } book ? shelf.Replace(book with { Name = change.Name.Or(book.Name), Note = change.Note.Or(book.Note) }) : null;

    [Post]
    public Payload Check(NewBook input, InputErrors errors) =>
        errors.IsValid ? Text($"{input.Name} will do.") : Text(422, string.Join(" ", errors["price"]));

    [Get]
    public Receipt Receipt() => new("Ann Lee");
}

[Input]
public record BookChange(long Id, [MaxLength(200)] Optional<string> Name, Optional<string?> Note);

public sealed class FreeName(Shelf shelf) : IValidator<NewBook>
{
    public async ValueTask ValidateAsync(NewBook input, InputErrors errors, CancellationToken cancellationToken)
    {
        if (await shelf.HasAsync(input.Name))
        {
            errors.Add(nameof(input.Name), "There is a book of that name.");
        }
    }
}

[Module]
[Singleton<Shelf>]
[Scoped<IValidator<NewBook>, FreeName>]
public partial class CatalogModule;

public abstract class ShopController : Controller
{
    protected override IResult? Before() => Cookies.Has("shop") ? null : Redirect(Links.Book.Index());

    protected override IResult? Error(Exception exception) => exception is TimeoutException ? Text(504, "Try again.") : null;
}

public class StockController : ShopController
{
    public string Index() => throw new TimeoutException();

    [Get("{**rest}")]
    public string Find(string rest)
    {
        var page = Query.Get("page", 1);
        var name = Query.GetText("name", "anyone", trim: true);
        var words = Query.Get("words", text => text.Split(' '), []);
        var id = Segments["show"];                                      // 123 in /stock/show/123
        return $"{page} {name} {words.Length} {id} {rest}";
    }
}

public record Receipt(string FullName);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(Receipt))]
public partial class ReceiptJson : JsonSerializerContext;

[Container(typeof(CatalogModule))]
public partial class AppContainer;
