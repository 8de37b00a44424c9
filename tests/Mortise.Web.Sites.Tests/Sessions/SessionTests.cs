using Microsoft.Extensions.Options;
using Microsoft.Extensions.Time.Testing;

namespace Sites.Tests.Sessions;

public class SessionTests
{
    private readonly WatchedStore _store = new();

    private Setup Watched => _store.In(Setup.Site).With("Site:Session:StoreTimeout", "00:01:00");

    [Fact]
    public async Task Nothing_is_loaded_stored_or_set_until_the_session_is_used()
    {
        await using var server = await Watched.StartAsync();
        var visitor = server.Visitor();

        await visitor.GetAsync("/values/get/a");
        await visitor.GetAsync("/values/remove/a");
        await visitor.GetAsync("/values/renew");
        Assert.Empty(visitor.Cookies);
        Assert.Empty(_store.Calls);

        await visitor.GetAsync("/values/set/a/1");
        await visitor.GetAsync("/run");
        await visitor.GetAsync("/values/set/b/2");
        Assert.Null((await visitor.GetAsync("/values/get/a"))["Set-Cookie"]);
        Assert.Equal(["create", "update", "load"], _store.Calls);
    }

    [Fact]
    public async Task Values_belong_to_one_browser_and_can_be_removed()
    {
        await using var server = await Setup.Site.StartAsync();
        var visitor = server.Visitor();

        await visitor.GetAsync("/values/set/a/é😀");
        Assert.Equal(("é😀", "none"), (await visitor.ReadAsync("/values/get/a"), await server.Visitor().ReadAsync("/values/get/a")));

        await visitor.GetAsync("/values/remove/a");
        Assert.Equal("none", await visitor.ReadAsync("/values/get/a"));
    }

    [Fact]
    public async Task A_value_read_as_another_type_is_an_error_that_names_it()
    {
        await using var server = await (Setup.Site with { Script = async context => Payload.Json(await Session.Of(context).GetAsync<int>("a")) }).StartAsync();
        var visitor = server.Visitor();
        await visitor.GetAsync("/values/set/a/text");

        Assert.Equal(500, (await visitor.GetAsync()).Status);
        Assert.Contains("The session's value 'a' is not a Int32", Assert.Single(server.Errors));
    }

    [Theory]
    [InlineData(false, "; path=/; samesite=lax; httponly")]
    [InlineData(true, "; path=/; secure; samesite=lax; httponly")]
    public async Task The_cookie_is_http_only_lax_and_secure_on_https(bool https, string attributes)
    {
        var reply = await (Watched with { Https = https }).GetAsync("/values/set/a/1");

        Assert.Matches($"^mortise.session=[\\w-]+{attributes}$", reply["Set-Cookie"]);
        Assert.DoesNotContain(_store.LastId, reply["Set-Cookie"]);
        Assert.Equal("no-store", reply["Cache-Control"]);
    }

    [Fact]
    public async Task An_id_that_the_server_did_not_issue_is_never_adopted()
    {
        await using var server = await Watched.StartAsync();
        var owner = server.Visitor();
        await owner.GetAsync("/values/set/a/mine");
        var real = owner.SessionCookie;
        var flipped = Enumerable.Range(0, real.Length - 1).Select(i => real[..i] + (real[i] == 'A' ? 'B' : 'A') + real[(i + 1)..]);
        var cut = Enumerable.Range(1, real.Length - 1).Select(length => real[..length]);

        foreach (var forged in flipped.Concat(cut).Concat([_store.LastId, "%%%", "a=b"]))
        {
            var other = server.Visitor();
            other.Cookies["mortise.session"] = forged;
            _store.Calls.Clear();

            Assert.Equal("none", await other.ReadAsync("/values/get/a"));
            await other.GetAsync("/values/set/a/theirs");
            Assert.Equal(["create"], _store.Calls);
        }

        Assert.Equal("mine", await owner.ReadAsync("/values/get/a"));
    }

    [Theory]
    [InlineData("renew", "1")]
    [InlineData("end", "none")]
    public async Task The_old_id_dies_and_cannot_be_brought_back(string step, string afterwards)
    {
        await using var server = await Setup.Site.StartAsync();
        var visitor = server.Visitor();
        await visitor.GetAsync("/values/set/a/1");
        var (old, writer) = (visitor.Copy(), visitor.Copy());

        await visitor.GetAsync("/values/" + step);
        await writer.GetAsync("/values/set/a/2");

        Assert.NotEqual(old.SessionCookie, visitor.SessionCookie);
        Assert.Equal((afterwards, "none"), (await visitor.ReadAsync("/values/get/a"), await old.ReadAsync("/values/get/a")));
    }

    [Fact]
    public async Task Use_keeps_a_session_from_idling_out_but_not_past_its_absolute_end()
    {
        var clock = new FakeTimeProvider(DateTimeOffset.UtcNow);
        await using var server = await Setup.Site.With(services => services.AddSingleton<TimeProvider>(clock))
            .With("Site:Session:IdleTimeout", "00:10:00").With("Site:Session:AbsoluteTimeout", "00:30:00").StartAsync();
        var (busy, idle) = (server.Visitor(), server.Visitor());
        await busy.GetAsync("/values/set/a/1");
        await idle.GetAsync("/values/set/a/1");

        async Task<string> After(int minutes, Visitor visitor)
        {
            clock.Advance(TimeSpan.FromMinutes(minutes));
            return await visitor.ReadAsync("/values/get/a");
        }

        Assert.Equal(["1", "none", "1", "1", "none"], [await After(9, busy), await After(2, idle), await After(7, busy), await After(9, busy), await After(4, busy)]);
    }

    [Fact]
    public async Task Parallel_requests_that_set_different_keys_all_keep_their_writes()
    {
        await using var server = await (Watched with
        {
            Script = async context =>
            {
                var session = Session.Of(context);
                session.Set(context.Request.Query["key"], await session.GetAsync<string>("seed"));
                return Payload.Status(204);
            },
        }).StartAsync();
        var visitor = server.Visitor();
        await visitor.GetAsync("/values/set/seed/x");
        _store.Gather("update", 10);

        await Task.WhenAll(Enumerable.Range(0, 10).Select(i => visitor.GetAsync($"/run?key={i}")));

        Assert.All(await Task.WhenAll(Enumerable.Range(0, 10).Select(i => visitor.ReadAsync($"/values/get/{i}"))), value => Assert.Equal("x", value));
    }

    [Fact]
    public async Task A_flash_value_waits_for_a_reader_and_only_one_of_several_gets_it()
    {
        await using var server = await Watched.StartAsync();
        var visitor = server.Visitor();
        await visitor.GetAsync("/values/flash/hello");
        Assert.Equal("none", await visitor.ReadAsync("/values/get/notice"));
        _store.Gather("take", 3);

        var read = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => visitor.ReadAsync("/account/notice")));

        Assert.Equal(["hello", "none", "none"], read.Order());
    }

    [Fact]
    public async Task A_store_that_is_down_gives_503_where_it_is_needed_and_recovers()
    {
        await using var server = await Watched.StartAsync();
        var visitor = server.Visitor();
        await visitor.GetAsync("/values/set/a/1");
        _store.Before = _ => throw new IOException("refused by 10.1.2.3");

        var saving = await visitor.GetAsync("/values/set/a/2");
        Assert.Equal((503, "SESSION_STORE_UNAVAILABLE"), (saving.Status, (string)saving.Json["code"]));
        Assert.DoesNotContain("10.1.2.3", saving.Text);
        Assert.Contains("10.1.2.3", Assert.Single(server.Errors));
        Assert.Equal(503, (await visitor.GetAsync("/values/get/a")).Status);
        Assert.Equal(503, (await visitor.GetAsync("/values/end")).Status);
        Assert.Equal(200, (await visitor.GetAsync("/run")).Status);

        _store.Before = _ => Task.CompletedTask;
        Assert.Equal("1", await visitor.ReadAsync("/values/get/a"));
    }

    [Fact]
    public async Task A_store_that_never_answers_gives_503_and_no_cookie()
    {
        _store.Before = _ => new TaskCompletionSource().Task;

        var reply = await Watched.With("Site:Session:StoreTimeout", "00:00:00.05").GetAsync("/values/set/a/1");

        Assert.Equal((503, null), (reply.Status, reply["Set-Cookie"]));
    }

    [Fact]
    public async Task Code_that_writes_the_response_itself_still_saves_or_fails()
    {
        await using var server = await (Watched with
        {
            Pipeline = app => app.MapGet("/minimal", (HttpContext context) =>
            {
                Session.Of(context).Set("a", "1");
                return "done";
            }),
        }).StartAsync();
        var visitor = server.Visitor();

        await visitor.GetAsync("/minimal");
        Assert.Equal("1", await visitor.ReadAsync("/values/get/a"));

        _store.Before = _ => throw new IOException();
        var failed = await visitor.GetAsync("/minimal");
        Assert.Equal((500, ""), (failed.Status, failed.Text));
    }

    [Fact]
    public async Task A_timeout_of_zero_stops_the_start() =>
        await Assert.ThrowsAsync<OptionsValidationException>(Setup.Site.With("Site:Session:IdleTimeout", "00:00:00").StartAsync);
}
