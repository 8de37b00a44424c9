using System.Diagnostics;

namespace Bookshop.Tests.Hosting;

/// <summary>Two processes on one PostgreSQL and one Redis. They differ from a lone Bookshop by configuration alone, and share no folder.</summary>
[Trait("Runs", "Process")]
public sealed class TwoNodeTests : IDisposable
{
    private readonly DirectoryInfo _homes = Directory.CreateTempSubdirectory("bookshop-");

    [SkippableFact]
    public async Task Two_nodes_serve_one_shop_through_the_loss_of_a_node_and_of_redis()
    {
        Skip.If(PostgresServer.Missing is not null, PostgresServer.Missing);
        await using var redis = await RedisServer.StartAsync();
        await using var postgres = await PostgresServer.StartAsync();
        var database = await postgres.CreateDatabaseAsync();
        var starting = StartAsync(database, redis);
        await using var second = await StartAsync(database, redis);
        await using var first = await starting;
        using var visitor = new Visitor(first.Address);

        Assert.Equal(12, (await new Customer(second.Client).Get("/api/books")).Json.AsArray().Count);
        var clerk = await ATokenFromOneWorksOnTheOther(first, second);
        await TheyCountWrongPasswordsTogether(first, second);
        await AFormFromOneIsPostedToTheOther(visitor, first, second);

        await first.Process.KillAsync();
        visitor.Address = second.Address;
        await AddBookAsync(visitor, "After the loss");
        Assert.False(File.Exists(Path.Join(second.Folder, "App_Data", "Bookshop.db")));

        await redis.StopAsync();
        await OnlyWhatNeedsRedisFails(visitor, clerk);

        await redis.RestartAsync();
        await second.Process.WaitUntilAsync(async () => (await visitor.Get("/books/new")).Status == 200);
        await AddBookAsync(visitor, "After the outage");
    }

    public void Dispose() => _homes.Delete(recursive: true);

    private static async Task<Customer> ATokenFromOneWorksOnTheOther(SampleProcess first, SampleProcess second)
    {
        var clerk = await Customer.JoinAsync(first.Client) with { Client = second.Client };
        var book = new { name = "Raced", price = 60 };
        var rivals = await Task.WhenAll(clerk.Post("/api/books", book), (clerk with { Client = first.Client }).Post("/api/books", book));
        Assert.Equal([201, 409], rivals.Select(reply => reply.Status).Order());

        (await clerk.Put("/api/me/plan", new { plan = "gold" })).Is(204);
        Assert.Equal(48, (decimal)(await clerk.Buy((long)rivals.Single(reply => reply.Status == 201).Json["id"])).Is(201).Json["total"]);
        (await clerk.Put("/api/me/channels", new { email = false, phone = "+12025550143" })).Is(204);
        (await clerk.Post("/api/notify", new { subject = "Hello", text = "Hello" })).IsJson("""[{"channel":"sms","sent":true}]""");
        Assert.Equal(3, (await clerk.Get("/api/activity")).Json.AsArray().Count);
        (await clerk.Get("/api/books?q=%00")).Is(400);
        return clerk;
    }

    private static async Task TheyCountWrongPasswordsTogether(SampleProcess first, SampleProcess second)
    {
        var guesser = new Customer(first.Client);
        var guesses = await Task.WhenAll(Enumerable.Range(0, 12).Select(turn => (guesser with { Client = (turn % 2 == 0 ? first : second).Client }).LogIn("guess")));
        Assert.Equal([.. Enumerable.Repeat(401, 10), 429, 429], guesses.Select(reply => reply.Status).Order());
    }

    private static async Task AFormFromOneIsPostedToTheOther(Visitor visitor, SampleProcess first, SampleProcess second)
    {
        await visitor.RegisterAsync();
        (await visitor.Post("/logout")).Is(303);
        (await visitor.LogInAsync()).Is(303);
        (await visitor.Get("/books/new")).Is(200);

        visitor.Address = second.Address;
        var added = (await visitor.Post("/books/new", ("name", "Shared"), ("price", "4.50"), ("cover", Visitor.Png))).Is(303);

        visitor.Address = first.Address;
        var page = await visitor.Get(added.Headers["Location"]);
        Assert.Contains("Saved", page.Text);
        Assert.Equal(Visitor.Png, (await visitor.Get(Visitor.CoverOn(page))).Bytes);
    }

    private static async Task OnlyWhatNeedsRedisFails(Visitor visitor, Customer clerk)
    {
        var clock = Stopwatch.StartNew();
        (await visitor.Get("/books/new")).Is(503);
        (await visitor.Post("/books/new", ("name", "During the outage"), ("price", "1"))).Is(503);

        // Waiting out the time-outs that the nodes were given would take longer than this.
        Assert.InRange(clock.Elapsed, TimeSpan.Zero, TimeSpan.FromSeconds(15));

        using var newcomer = new Visitor(visitor.Address);
        (await newcomer.Get("/")).Is(200);
        (await visitor.Get("/")).Is(200);
        (await visitor.Get("/api/books/1")).Is(200);
        (await visitor.Get("/files/walden.svg")).Is(200);
        (await clerk.LogIn()).Is(200);
        await clerk.AddBook();
    }

    private static async Task AddBookAsync(Visitor visitor, string name)
    {
        var added = (await visitor.Post("/books/new", ("name", name), ("price", "1"))).Is(303);
        Assert.Contains($"<h1>{name}</h1>", (await visitor.Get(added.Headers["Location"])).Text);
    }

    private Task<SampleProcess> StartAsync(string database, RedisServer redis) => SampleProcess.StartAsync("Bookshop", new()
    {
        ["Postgres:ConnectionString"] = database,
        ["Redis:ConnectionString"] = redis.ConnectionString,
        ["Redis:Timeout"] = "00:00:20",
        ["Site:Session:StoreTimeout"] = "00:00:20",

        // Without Redis, Data Protection keeps its keys in the home folder, and a shared one would hide that.
        ["HOME"] = _homes.CreateSubdirectory(Customer.Unique("home")).FullName,
    });
}
