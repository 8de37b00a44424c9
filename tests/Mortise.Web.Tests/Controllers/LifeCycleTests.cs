using System.Collections.Concurrent;

namespace Mortise.Web.Tests.Controllers;

[Module]
[Singleton<Journal>]
public partial class HookModule;

[Container(typeof(HookModule))]
public partial class HookContainer;

public sealed class HookServer() : Server(builder => builder.UseMortise<HookContainer>());

/// <summary>Holds the steps of each request once its controller is disposed, which may be after the client has its answer.</summary>
public sealed class Journal
{
    private readonly ConcurrentDictionary<string, TaskCompletionSource<string>> _requests = [];

    public TaskCompletionSource<string> Of(string request) => _requests.GetOrAdd(request, _ => new(TaskCreationOptions.RunContinuationsAsynchronously));
}

public abstract class PlainHooks : Controller
{
    protected List<string> Steps { get; } = ["new"];

    protected override void Init() => Step("Init");

    protected override IResult? Before() => Step("Before");

    protected override IResult After(IResult answer) => Step("After") ?? answer;

    protected override IResult? Error(Exception exception) => Step("Error");

    /// <summary>Notes the step, and throws or answers if the query says so.</summary>
    protected IResult? Step(string name)
    {
        Steps.Add(name);
        return Query.GetList<string>("throw").Contains(name) ? throw new InvalidOperationException(name)
            : Query["refuse"] == name ? throw new ConflictException()
            : Query["answer"] == name ? Text(202, name)
            : null;
    }
}

[Route("/hooks")]
public sealed class HookController(Journal journal) : PlainHooks, IAsyncDisposable
{
    public IResult? Index(int number = 0) => Step("action") ?? (number == 404 ? null : Text("done"));

    public ValueTask DisposeAsync()
    {
        journal.Of(Request.QueryString.Value ?? "").SetResult(string.Join(" ", Steps) + " dispose");
        return default;
    }

    protected override async ValueTask InitAsync() => await Later("InitAsync");

    protected override ValueTask<IResult?> BeforeAsync() => Later("BeforeAsync");

    protected override async ValueTask<IResult> AfterAsync(IResult answer) => await Later("AfterAsync") ?? answer;

    protected override ValueTask<IResult?> ErrorAsync(Exception exception) => Later("ErrorAsync");

    private async ValueTask<IResult?> Later(string name)
    {
        await Task.Yield();
        return Step(name);
    }
}

[Route("/state")]
public sealed class StateController(Journal journal) : Controller, IDisposable
{
    public IResult Index()
    {
        State["from"] = ActionName;
        return Forward.State.Target();
    }

    [Get]
    public string Target() => $"{State["from"]} to {ControllerName}.{ActionName}";

    public void Dispose() => journal.Of(ActionName).SetResult("disposed");
}

[Route("/bare")]
public class BareController : Controller
{
    public string Index() => throw new ConflictException();

    [Get]
    public async Task Later()
    {
        await Task.Yield();
        throw new GoneException();
    }
}

public class EarlyController : Controller
{
    public EarlyController() => _ = Request;

    public string Index() => "";
}

public class LifeCycleTests(HookServer server) : IClassFixture<HookServer>
{
    private const string Start = "new Init InitAsync Before BeforeAsync";

    [Theory]
    [InlineData("", 200, $"{Start} action After AfterAsync dispose")]
    [InlineData("?number=404", 404, $"{Start} action After AfterAsync dispose")]
    [InlineData("?answer=Before", 202, "new Init InitAsync Before dispose")]
    [InlineData("?answer=BeforeAsync&number=bad", 202, $"{Start} dispose")]
    [InlineData("?answer=After", 202, $"{Start} action After AfterAsync dispose")]
    [InlineData("?answer=AfterAsync", 202, $"{Start} action After AfterAsync dispose")]
    [InlineData("?number=bad", 400, $"{Start} Error ErrorAsync dispose")]
    [InlineData("?throw=Init", 500, "new Init Error ErrorAsync dispose")]
    [InlineData("?throw=BeforeAsync", 500, $"{Start} Error ErrorAsync dispose")]
    [InlineData("?throw=action&answer=Error", 202, $"{Start} action Error dispose")]
    [InlineData("?throw=After&answer=ErrorAsync", 202, $"{Start} action After Error ErrorAsync dispose")]
    [InlineData("?refuse=action&throw=Error", 500, $"{Start} action Error dispose")]
    [InlineData("?throw=action&refuse=Error", 409, $"{Start} action Error dispose")]
    public async Task Hooks_run_in_order_and_a_throw_goes_to_error_and_then_to_the_app(string query, int status, string steps)
    {
        (await server.Get("/hooks" + query)).Is(status);

        Assert.Equal(steps, await Ended(query));
    }

    [Fact]
    public async Task The_state_bag_outlives_a_forward_and_both_controllers_are_disposed()
    {
        Assert.Equal("Index to State.Target", (await server.Get("/state")).Ok());
        Assert.Equal(["disposed", "disposed"], [await Ended("Index"), await Ended("Target")]);
    }

    [Theory]
    [InlineData("/bare", 409)]
    [InlineData("/bare/later", 410)]
    [InlineData("/early", 500)]
    public async Task Without_hooks_a_throw_goes_straight_to_the_app(string path, int status) =>
        Assert.StartsWith("application/problem+json", (await server.Get(path)).Is(status).Headers["Content-Type"], StringComparison.Ordinal);

    [Fact]
    public void A_constructor_that_reads_the_request_is_told_of_init() =>
        Assert.Contains("to Init", Assert.Throws<InvalidOperationException>(() => new EarlyController()).Message, StringComparison.Ordinal);

    private Task<string> Ended(string request) => server.App.Services.GetRequiredService<Journal>().Of(request).Task.WaitAsync(TimeSpan.FromSeconds(30));
}
