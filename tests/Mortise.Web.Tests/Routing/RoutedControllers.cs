namespace Mortise.Web.Tests.Routing;

[Module]
[Singleton<Counter>]
public partial class RoutingModule;

[Container(typeof(RoutingModule))]
public partial class RoutingContainer;

public sealed class RoutingServer() : Server(builder => builder.UseMortise<RoutingContainer>());

public sealed class Counter
{
    private int _count;

    public int Next() => Interlocked.Increment(ref _count);
}

public enum Order
{
    Newest,
    Oldest,
}

public record Note(long Id, string Text);

[Route("/notes")]
public class NoteController : Controller
{
    public Note[] Index(int page = 1, Order? order = null, string[]? tag = null) => [new(page, $"{order}|{string.Join("+", tag ?? [])}")];

    public Note? Get(long id) => id == 404 ? null : new(id, "found");

    public Payload Post() => Json(201, new Note(1, "made"));

    public async Task<string> Put(long id)
    {
        await Task.Yield();
        return $"put {id}";
    }

    public void Patch(long id) => Response.Headers["X-Patched"] = $"{id}";

    public async ValueTask Delete(long id) => await Task.Yield();

    [Post]
    public string SaveHTMLDraftAsync() => "saved";

    [Get("{id}/cover")]
    public string Cover(long id, Counter counter) => $"cover {id} {counter.Next() > 0}";

    [Get("/absolute"), Post("/absolute"), Put("/other")]
    public string Several() => Request.Method;

    [Get("by/{year:int:min(2000)}/{month=1}")]
    public string ByYear(int year, int month) => $"{year}-{month}";

    [Get("by/{slug:regex(^[a-z]{{3}}$)}")]
    public string BySlug(string slug) => "slug " + slug;

    [Get("named/{name}")]
    public string Named(string name) => name;

    [Get("size")]
    public string Size() => "a long answer";

    [Head("size")]
    public Payload SizeOnly() => Status(200).WithHeader("X-Size", "13");

    [Get("teapot")]
    public void Teapot() => Response.StatusCode = 418;

    [Get("result")]
    public IResult Result() => Results.Accepted("/notes/1", new Note(1, "later"));

    [Get("any/{kind}")]
    public object? Any(string kind) => kind switch { "text" => "<b>", "result" => Results.NoContent(), "json" => new Note(2, "two"), _ => null };

    [Get("stream")]
    public async IAsyncEnumerable<Note> Stream()
    {
        await Task.Yield();
        yield return new(1, "a");
        yield return new(2, "b");
    }

    public string Unreachable() => "secret";
}

public class OrderLineController : Controller
{
    public string Index() => $"{ControllerName}.{ActionName}";
}

[Route("/proxy")]
public class ProxyController : Controller
{
    [Any("{**rest}")]
    public string All(string rest) => $"{Request.Method} [{rest}]";

    [Get("own")]
    public string Own() => "own";
}

[Route("/links")]
public class LinkController : Controller
{
    public string[] Index() =>
    [
        Links.Note.Get(7),
        Links.Note.Index(page: 2, order: Order.Oldest, tag: ["a b", "c&d"]),
        Links.Note.Index(),
        Links.Note.Named("a?b#ü"),
        Links.Note.ByYear(2024),
        Links.Proxy.All("//x/y z"),
    ];

    [Get("forward/{id}")]
    public IResult ToNote(long id) => Forward.Note.Get(id + 1);

    [Get("loop")]
    public IResult Loop() => Forward.Link.Loop();
}

public abstract class CrudController<T> : Controller
    where T : new()
{
    public Payload Index() => Json(new List<T> { new() });

    [Get("name")]
    public virtual string Name() => "base";
}

public sealed class Widget
{
    public int Size { get; set; } = 3;
}

[Route("/widgets")]
public class WidgetController : CrudController<Widget>
{
    public override string Name() => "derived";
}

[Route("/counted")]
public class CountedController : Controller<Counter>
{
    public bool Index() => Repository.Next() > 0;
}
