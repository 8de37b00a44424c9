namespace Mortise.Client.Tests;

public class RetryTests : ApiTest
{
    [Theory]
    [InlineData("GET", null, 500, 3)]
    [InlineData("PUT", null, 503, 3)]
    [InlineData("DELETE", null, 429, 3)]
    [InlineData("GET", null, 408, 3)]
    [InlineData("POST", true, 502, 3)]
    [InlineData("POST", null, 500, 1)]
    [InlineData("PATCH", null, 503, 1)]
    [InlineData("GET", false, 500, 1)]
    [InlineData("GET", null, 404, 1)]
    public async Task Only_an_idempotent_call_is_retried_and_only_after_a_busy_reply(string method, bool? isIdempotent, int status, int attempts)
    {
        Api.Next("/things", [.. Enumerable.Repeat(Answers.Status(status), 5)]);
        var request = isIdempotent is { } given ? new(new(method), "things") { IsIdempotent = given } : new ApiRequest(new(method), "things");

        var fault = await Assert.ThrowsAsync<ApiException>(() => App().Client.SendAsync(request));

        Assert.Equal((status, attempts), ((int)fault.StatusCode!, Api.To("/things").Count));
    }

    [Fact]
    public async Task Get_is_retried_after_a_time_out_and_after_a_cut_off_reply()
    {
        var gate = new Gate();
        Api.Next("/things", gate.Then(Answers.Usual), Answers.CutOff);
        var call = CallAsync(App());
        await gate.Reached;
        Clock.Advance(30);

        Assert.Equal("token-1", await call);
        Assert.Equal(3, Api.To("/things").Count);
    }

    [Fact]
    public async Task Post_is_not_retried_after_a_time_out()
    {
        var gate = new Gate();
        Api.Next("/orders", gate.Then(Answers.Usual));
        var call = App().Client.SendAsync(new(HttpMethod.Post, "orders"));
        await gate.Reached;
        Clock.Advance(30);

        Assert.Equal("POST orders timed out after 00:00:30.", (await Assert.ThrowsAsync<TimeoutException>(() => call)).Message);
        Assert.Single(Api.To("/orders"));
    }

    [Theory]
    [InlineData("POST")]
    [InlineData("GET")]
    public async Task Call_that_is_not_idempotent_is_sent_once_when_the_connection_closes_without_a_reply(string method)
    {
        // On a connection that was used before, the transport itself is inclined to send a request again.
        var app = App();
        await CallAsync(app);
        Api.Next("/orders", context =>
        {
            context.Features.Get<Microsoft.AspNetCore.Connections.Features.IConnectionSocketFeature>()!.Socket.Shutdown(System.Net.Sockets.SocketShutdown.Both);
            return Task.CompletedTask;
        });

        await Assert.ThrowsAsync<HttpRequestException>(() => app.Client.SendAsync(new(new(method), "orders") { IsIdempotent = false }));
        Assert.Single(Api.To("/orders"));
    }

    [Fact]
    public async Task Retry_waits_by_default()
    {
        Api.Next("/things", Answers.Status(503));
        var call = CallAsync(App(new ApiOptions { BaseAddress = Api.Address }));

        var pause = await Clock.NextPauseAsync();
        Assert.InRange(pause.TotalMilliseconds, 0, 1000);
        Assert.Single(Api.To("/things"));
        Clock.Advance(pause);
        Assert.Equal("token-1", await call);
    }

    [Fact]
    public async Task Retry_after_is_obeyed_up_to_half_a_minute_and_beyond_that_the_call_fails()
    {
        var app = App();
        Api.Next("/things", Answers.Status(429).WithHeader("Retry-After", "7"), Answers.Status(429).WithHeader("Retry-After", "3600"));
        var call = CallAsync(app);

        Assert.Equal(TimeSpan.FromSeconds(7), await Clock.NextPauseAsync());
        Clock.Advance(7);

        Assert.Equal(ApiErrorKind.Busy, (await Assert.ThrowsAsync<ApiException>(() => call)).Kind);
        Assert.Equal(2, Api.To("/things").Count);
    }

    [Fact]
    public async Task Zero_turns_retries_off()
    {
        Api.Next("/things", Answers.Status(503));

        await Assert.ThrowsAsync<ApiException>(() => CallAsync(App(new ApiOptions { BaseAddress = Api.Address, Retries = 0 })));
        Assert.Single(Api.To("/things"));
    }

    [Fact]
    public async Task Callers_cancellation_is_neither_a_time_out_nor_retried()
    {
        var gate = new Gate();
        Api.Next("/things", gate.Then(Answers.Usual));
        using var stop = new CancellationTokenSource();
        var call = CallAsync(App(), stop.Token);
        await gate.Reached;
        await stop.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => call);
        Assert.Single(Api.To("/things"));
    }
}
