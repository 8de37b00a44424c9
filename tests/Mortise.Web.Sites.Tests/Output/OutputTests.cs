using System.IO.Compression;
using System.Text;
using Microsoft.Extensions.Time.Testing;

namespace Sites.Tests.Output;

public class OutputTests
{
    private static readonly Setup Shouting = Filtering(body => body.ToUpperInvariant(), body => body + "!é");

    [Fact]
    public async Task Filters_rewrite_text_in_load_order_and_the_length_follows()
    {
        var reply = await Shouting.Answering(_ => Payload.Html(201, "<p>é")).GetAsync();

        Assert.Equal((201, "<P>É!é", "8"), (reply.Status, reply.Text, reply["Content-Length"]));
    }

    [Fact]
    public async Task Filters_see_json_errors_and_results_that_are_not_payloads()
    {
        Assert.Equal("\"A\"!é", (await Shouting.Answering(_ => Payload.Json("a")).GetAsync()).Text);
        Assert.Equal("\"A\"!é", (await Shouting.Answering(_ => Results.Ok("a")).GetAsync()).Text);
        Assert.EndsWith("\"GONE\"}!é", (await Shouting.Throwing(new GoneException()).GetAsync()).Text);
        Assert.EndsWith("\"ROUTE_NOT_FOUND\"}!é", (await Shouting.GetAsync("/nowhere")).Text);
    }

    [Fact]
    public async Task Filters_keep_the_charset() =>
        Assert.Equal([0xC9, 0x21, 0xE9], (await Shouting.Answering(_ => Payload.Text("é").WithCharset(Encoding.Latin1)).GetAsync()).Bytes);

    [Fact]
    public async Task Filters_run_before_compression()
    {
        var setup = Shouting.With(services => services.AddResponseCompression()) with { Pipeline = app => app.UseResponseCompression() };
        var reply = await setup.GetAsync("/run", "Accept-Encoding: gzip");

        using var unpacked = new StreamReader(new GZipStream(new MemoryStream(reply.Bytes), CompressionMode.Decompress));
        Assert.Equal("OK!é", await unpacked.ReadToEndAsync());
    }

    [Fact]
    public async Task Files_streams_and_empty_answers_pass_by()
    {
        Assert.Equal("a", (await Shouting.Answering(_ => Payload.File(new MemoryStream("a"u8.ToArray()), "text/plain")).GetAsync()).Text);
        Assert.Equal("a", (await Shouting.Answering(_ => Results.Bytes("a"u8.ToArray())).GetAsync()).Text);
        Assert.Equal("""["a"]""", (await Shouting.Answering(_ => Payload.Json(new[] { "a" }.ToAsyncEnumerable())).GetAsync()).Json.ToJsonString());
        Assert.Equal(204, (await Shouting.Answering(_ => Payload.Status(204)).GetAsync()).Status);
    }

    [Fact]
    public async Task A_filter_that_throws_gives_a_500()
    {
        var reply = await Filtering(_ => throw new FormatException()).GetAsync();

        Assert.Equal((500, 500), (reply.Status, (int)reply.Json["status"]));
    }

    [Fact]
    public async Task Held_text_gives_way_to_an_error()
    {
        var reply = await (Filtering(body => body) with
        {
            Script = async context =>
            {
                context.Response.ContentType = "text/html";
                await context.Response.WriteAsync("half");
                throw new GoneException();
            },
        }).GetAsync();

        Assert.Equal(410, (int)reply.Json["status"]);
    }

    [Fact]
    public async Task With_no_filter_an_action_is_not_wrapped()
    {
        RequestDelegate action = _ => Task.CompletedTask;
        var reply = await Setup.Api.Answering(context => Payload.Json(ReferenceEquals(action, Responder.Of(context).Wrap(action)))).GetAsync();

        Assert.Equal(("true", null), (reply.Text, reply["X-Load-Time"]));
    }

    [Fact]
    public async Task The_load_time_header_is_in_seconds_and_on_errors_too()
    {
        var clock = new FakeTimeProvider();
        await using var server = await Setup.Api.With("Web:LoadTimeHeader", "true").With(services => services.AddSingleton<TimeProvider>(clock)).Answering(_ =>
        {
            clock.Advance(TimeSpan.FromMilliseconds(1250));
            return Payload.Text("ok");
        }).StartAsync();

        Assert.Equal("1.250000", (await server.Visitor().GetAsync())["X-Load-Time"]);
        Assert.Equal("0.000000", (await server.Visitor().GetAsync("/nowhere"))["X-Load-Time"]);
    }

    private static Setup Filtering(params Func<string, string>[] filters) =>
        Setup.Api.With(services => Array.ForEach(filters, rewrite => services.AddSingleton<IOutputFilter>(new Filter(rewrite))));

    private sealed class Filter(Func<string, string> rewrite) : IOutputFilter
    {
        public ValueTask<string> RewriteAsync(HttpContext context, string body) => new(rewrite(body));
    }
}
