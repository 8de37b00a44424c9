using System.Runtime.CompilerServices;

namespace Sites.Tests.Payloads;

public class JsonPayloadTests
{
    private static readonly Setup Enveloped = Setup.Api.With("Web:Envelope", "true");

    [Fact]
    public async Task Json_has_its_status_type_and_length()
    {
        var reply = await Setup.Api.Answering(_ => Payload.Json(201, new TextPayloadTests.Book("A", 16.55m))).GetAsync();

        Assert.Equal((201, "application/json; charset=utf-8", "38"), (reply.Status, reply["Content-Type"], reply["Content-Length"]));
        Assert.Equal("""{"name":"A","price":16.55,"tags":null}""", reply.Text);
    }

    [Fact]
    public async Task Large_and_small_answers_in_parallel_do_not_mix()
    {
        await using var server = await Setup.Api.Answering(context => Payload.Json<object>(Numbers(context.Request.Query["n"].ToString().Length))).StartAsync();

        await Task.WhenAll(Enumerable.Range(0, 60).Select(async i =>
            Assert.Equal($"[{string.Join(',', Numbers(i % 6))}]", await server.Visitor().ReadAsync("/run?n=" + new string('x', i % 6)))));

        static int[] Numbers(int power) => [.. Enumerable.Range(power, (int)Math.Pow(9, power))];
    }

    [Fact]
    public async Task A_value_that_fails_half_way_gives_a_clean_500()
    {
        var reply = await Setup.Api.Answering(_ => Payload.Json(Enumerable.Range(0, 50_000).Select(i => 1 / (40_000 - i)))).GetAsync();

        Assert.Equal((500, 500), (reply.Status, (int)reply.Json["status"]));
    }

    [Fact]
    public async Task The_envelope_carries_data_on_success()
    {
        Assert.Equal("""{"status":201,"data":[1],"error":null}""", (await Enveloped.Answering(_ => Payload.Json(201, new[] { 1 })).GetAsync()).Text);
        Assert.Equal("""{"status":200,"data":null,"error":null}""", (await Enveloped.Answering(_ => Payload.Json<string>(null)).GetAsync()).Text);
        Assert.Equal(
            """{"status":409,"data":7,"error":{"code":"CONFLICT","text":"Conflict"}}""", (await Enveloped.Answering(_ => Payload.Json(409, 7)).GetAsync()).Text);
    }

    [Fact]
    public async Task A_sequence_sends_each_item_before_the_next_exists()
    {
        var firstSeen = new TaskCompletionSource();
        await using var server = await Setup.Api.Answering(_ => Payload.Json(Items(firstSeen.Task)).WithHeader("X-A", "1")).StartAsync();
        using var response = await server.Client.GetAsync("/run", HttpCompletionOption.ResponseHeadersRead);
        using var body = new StreamReader(await response.Content.ReadAsStreamAsync());
        var start = new char[2];

        await body.ReadBlockAsync(start);
        firstSeen.SetResult();

        Assert.Equal(("[1", ",2]"), (new string(start), await body.ReadToEndAsync()));
        Assert.Equal(("application/json", "1"), (response.Content.Headers.ContentType.MediaType, response.Headers.GetValues("X-A").Single()));
    }

    [Fact]
    public async Task A_sequence_fits_in_the_envelope_even_when_empty()
    {
        Assert.Equal("""{"status":200,"data":[1,2],"error":null}""", (await Enveloped.Answering(_ => Payload.Json(Items(Task.CompletedTask))).GetAsync()).Text);
        Assert.Equal("[]", (await Setup.Api.Answering(_ => Payload.Json(AsyncEnumerable.Empty<int>())).GetAsync()).Text);
    }

    [Theory]
    [InlineData("false")]
    [InlineData("true")]
    public async Task A_sequence_that_fails_before_its_first_item_gets_an_error_answer(string envelope)
    {
        var reply = await Setup.Api.With("Web:Envelope", envelope).Answering(_ => Payload.Json(Refused())).GetAsync();

        Assert.Equal((403, 403), (reply.Status, (int)reply.Json["status"]));

        static async IAsyncEnumerable<int> Refused()
        {
            await Task.Delay(20);
            yield return await Task.FromException<int>(new ForbiddenException());
        }
    }

    [Fact]
    public async Task A_sequence_that_fails_later_cuts_the_connection_and_is_logged()
    {
        var second = new TaskCompletionSource();
        var server = await Setup.Api.Answering(_ => Payload.Json(Items(second.Task))).StartAsync();
        await using (server)
        {
            using var response = await server.Client.GetAsync("/run", HttpCompletionOption.ResponseHeadersRead);
            second.SetException(new InvalidOperationException("the database left"));
            await Assert.ThrowsAsync<HttpRequestException>(response.Content.ReadAsStringAsync);
        }

        Assert.Contains("the database left", Assert.Single(server.Errors));
    }

    [Fact]
    public async Task A_client_that_leaves_stops_the_sequence_and_is_no_error()
    {
        var server = await Setup.Api.Answering(_ => Payload.Json(Items(new TaskCompletionSource().Task))).StartAsync();
        await using (server)
        {
            using var socket = new System.Net.Sockets.TcpClient(server.Client.BaseAddress.Host, server.Client.BaseAddress.Port);
            await socket.GetStream().WriteAsync("GET /run HTTP/1.1\r\nHost: localhost\r\n\r\n"u8.ToArray());
            await socket.GetStream().ReadExactlyAsync(new byte[1]);
        }

        Assert.Empty(server.Errors);
    }

    private static async IAsyncEnumerable<int> Items(Task beforeSecond, [EnumeratorCancellation] CancellationToken stop = default)
    {
        yield return 1;
        await beforeSecond.WaitAsync(stop);
        yield return 2;
    }
}
