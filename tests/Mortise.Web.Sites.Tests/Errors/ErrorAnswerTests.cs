namespace Sites.Tests.Errors;

public class ErrorAnswerTests
{
    [Fact]
    public async Task An_http_exception_becomes_problem_details_with_its_headers()
    {
        var reply = await Setup.Api.Throwing(new HttpException(402, "Pay first.", "NO_CREDIT") { Headers = { ["Retry-After"] = "5\r\nA: 1" } }).GetAsync();

        Assert.Equal((402, "application/problem+json", "5%0D%0AA: 1"), (reply.Status, reply["Content-Type"], reply["Retry-After"]));
        Assert.Equal("""{"type":"about:blank","title":"Payment Required","status":402,"detail":"Pay first.","code":"NO_CREDIT"}""", reply.Text);
    }

    [Fact]
    public void Each_named_exception_is_the_one_for_its_status()
    {
        HttpException[] named =
        [
            new BadRequestException(), new UnauthorizedException(), new ForbiddenException(), new NotFoundException(), new ConflictException(), new GoneException(),
            new ContentTooLargeException(), new UnsupportedMediaTypeException(), new UnprocessableContentException(), new TooManyRequestsException(),
        ];

        Assert.Equal([400, 401, 403, 404, 409, 410, 413, 415, 422, 429], named.Select(error => error.StatusCode));
        Assert.All(named, error => Assert.IsType(error.GetType(), HttpException.For(error.StatusCode)));
        Assert.Throws<ArgumentOutOfRangeException>(() => new HttpException(302));
    }

    [Fact]
    public async Task One_setting_switches_to_the_envelope()
    {
        var setup = Setup.Api.With("Web:Envelope", "True");

        Assert.Equal(
            """{"status":401,"data":null,"error":{"code":"INVALID_CREDENTIALS","text":"Wrong password."}}""",
            (await setup.Throwing(new UnauthorizedException("Wrong password.", "INVALID_CREDENTIALS")).GetAsync()).Text);
        Assert.Equal(
            """{"status":400,"data":null,"error":{"code":"INVALID_INPUT","text":"Too low.","fields":{"price":["Too low."]}}}""",
            (await setup.Throwing(new InvalidInputException("price", "Too low.")).GetAsync()).Text);
    }

    [Fact]
    public async Task A_switch_that_is_not_true_or_false_stops_the_start()
    {
        var error = await Assert.ThrowsAsync<InvalidOperationException>(Setup.Api.With("Web:Envelope", "yes").StartAsync);

        Assert.Equal("The setting Web:Envelope is 'yes'. It must be true or false.", error.Message);
    }

    [Theory]
    [InlineData(false, "Accept: */*")]
    [InlineData(true, "Accept: */*")]
    [InlineData(false, Visitor.AsBrowser)]
    public async Task A_500_shows_only_the_trace_id_under_which_it_was_logged(bool explicitly, string accept)
    {
        await using var server = await Setup.Api.Throwing(explicitly ? new HttpException(500, "hunter2", "hunter2") : new IOException("hunter2")).StartAsync();
        var reply = await server.Visitor().GetAsync("/run?key=private", accept, "traceparent: 00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01");

        Assert.Equal(500, reply.Status);
        Assert.DoesNotContain("hunter2", reply.Text);
        Assert.Contains("0af7651916cd43dd8448eb211c80319c", reply.Text);
        var logged = Assert.Single(server.Errors);
        Assert.StartsWith("GET /run failed with 500. Trace id 0af7651916cd43dd8448eb211c80319c.", logged);
        Assert.Contains("hunter2", logged);
    }

    [Fact]
    public async Task In_development_a_500_shows_the_exception()
    {
        var setup = (Setup.Api with { Environment = "Development" }).Throwing(new IOException("<disk>"));

        Assert.StartsWith("System.IO.IOException: <disk>", (string)(await setup.GetAsync()).Json["exception"]);
        Assert.Contains("System.IO.IOException: &lt;disk&gt;", (await setup.GetAsync("/run", Visitor.AsBrowser)).Text);
    }

    [Theory]
    [InlineData(Visitor.AsBrowser, "text/html; charset=utf-8")]
    [InlineData("Accept: */*", "application/problem+json")]
    [InlineData("Accept: application/json, text/html", "application/problem+json")]
    [InlineData("Accept: text/html;q=0, */*", "application/problem+json")]
    [InlineData("Accept: ;;;", "application/problem+json")]
    public async Task Browsers_get_a_page_and_other_clients_problem_details(string accept, string type)
    {
        var reply = await Setup.Api.Throwing(new InvalidInputException("<i>", "<b>")).GetAsync("/run", accept);

        Assert.Equal((400, type, "Accept"), (reply.Status, reply["Content-Type"], reply["Vary"]));
        Assert.DoesNotContain("<b><", reply.Text);
        Assert.DoesNotContain("<i>", reply.Text);
    }

    [Fact]
    public async Task The_nearest_and_then_the_latest_mapping_wins()
    {
        var setup = Setup.Api.With(services => services
            .AddSingleton(ErrorMapping.For<FileNotFoundException>(404))
            .AddSingleton(ErrorMapping.For<FileNotFoundException>(410, "It was removed.", "REMOVED"))
            .AddSingleton(ErrorMapping.For<IOException>(exception => new ConflictException(exception.Message.ToUpperInvariant())))
            .AddSingleton(ErrorMapping.For<Exception>(502)));

        var exact = await setup.Throwing(new FileNotFoundException("/etc/secret")).GetAsync();
        Assert.Equal("""{"type":"about:blank","title":"Gone","status":410,"detail":"It was removed.","code":"REMOVED"}""", exact.Text);
        Assert.Equal("BUSY", (string)(await setup.Throwing(new EndOfStreamException("busy")).GetAsync()).Json["detail"]);
        Assert.Equal(502, (await setup.Throwing(new FormatException()).GetAsync()).Status);
        Assert.Equal(403, (await setup.Throwing(new ForbiddenException()).GetAsync()).Status);
    }

    [Fact]
    public async Task A_mapping_is_found_inside_what_data_protection_throws()
    {
        var setup = Setup.Api.With(services => services.AddSingleton(ErrorMapping.For<TimeoutException>(503)));

        Assert.Equal(503, (await setup.Throwing(new System.Security.Cryptography.CryptographicException("", new TimeoutException())).GetAsync()).Status);
    }

    [Theory]
    [InlineData("Production")]
    [InlineData("Development")]
    public async Task Middleware_and_minimal_apis_get_the_same_error_answers(string environment)
    {
        await using var server = await (Setup.Api with
        {
            Environment = environment,
            Pipeline = app =>
            {
                app.MapGet("/throws", string () => throw new ConflictException());
                app.MapGet("/bare", () => Results.StatusCode(403));
                app.MapGet("/meant", () => Payload.Status(403));
            },
        }).StartAsync();

        Assert.Equal("CONFLICT", (string)(await server.Visitor().GetAsync("/throws")).Json["code"]);
        Assert.Equal("FORBIDDEN", (string)(await server.Visitor().GetAsync("/bare")).Json["code"]);
        Assert.Equal("", await server.Visitor().ReadAsync("/meant"));
    }

    [Fact]
    public async Task An_error_keeps_security_headers_and_drops_those_of_the_lost_answer()
    {
        var reply = await Setup.Api.Answering(context =>
        {
            (context.Response.Headers.ContentSecurityPolicy, context.Response.Headers.ETag, context.Response.ContentLength) = ("default-src 'self'", "\"1\"", 1);
            throw new GoneException();
        }).GetAsync();

        Assert.Equal(("default-src 'self'", null, 410), (reply["Content-Security-Policy"], reply["ETag"], (int)reply.Json["status"]));
    }

    [Fact]
    public async Task An_error_payload_takes_a_status_and_cookies()
    {
        var reply = await Setup.Api.Answering(_ => Payload.Error(new InvalidInputException("a", "b")).WithStatus(422).WithoutCookie("c")).GetAsync();

        Assert.Equal((422, 422, "b"), (reply.Status, (int)reply.Json["status"], (string)reply.Json["errors"]["a"][0]));
        Assert.NotNull(reply.Cookie("c"));
    }
}
