namespace Sites.Tests.Hosting;

/// <summary>How one test's server differs from the usual.</summary>
public sealed record Setup
{
    public Action<WebApplicationBuilder> Modules { get; init; } = builder => builder.UseMortise<ApiContainer>();

    public Func<HttpContext, Task<IResult>> Script { get; init; } = _ => Task.FromResult<IResult>(Payload.Text("ok"));

    public Action<IServiceCollection> Services { get; init; } = _ => { };

    public Action<WebApplication> Pipeline { get; init; } = _ => { };

    public Dictionary<string, string> Settings { get; init; } = [];

    public string Environment { get; init; } = "Production";

    public string Root { get; init; }

    public bool Https { get; init; }

    public static Setup Api { get; } = new();

    public static Setup Site { get; } = new() { Modules = builder => builder.UseMortise<SiteContainer>() };

    public static Setup Guestbook { get; } = new() { Modules = builder => builder.UseMortise<GuestbookContainer>() };

    public static Setup Themed { get; } = new() { Modules = builder => builder.UseMortise<ThemedContainer>() };

    public Setup Answering(Func<HttpContext, IResult> answer) => this with { Script = context => Task.FromResult(answer(context)) };

    public Setup Throwing(Exception exception) => Answering(_ => throw exception);

    public Setup With(string key, string value) => this with { Settings = new(Settings) { [key] = value } };

    public Setup With(Action<IServiceCollection> services) => this with { Services = Services + services };

    public Task<Server> StartAsync() => Server.StartAsync(this);

    /// <summary>Starts a server for one request.</summary>
    public async Task<Reply> GetAsync(string path = "/run", params string[] headers)
    {
        await using var server = await StartAsync();
        return await server.Visitor().GetAsync(path, headers);
    }
}
