namespace Sites.Tests.Errors;

public class ErrorHandlerTests
{
    [Fact]
    public async Task No_route_and_a_wrong_method_reach_the_handler_as_typed_causes()
    {
        await using var server = await Handling(error => Payload.Text(error switch
        {
            RouteNotFoundException => "no route",
            MethodNotAllowedException wrong => "try " + string.Join(" or ", wrong.Allowed),
            _ => "other",
        })).Answering(_ => null).StartAsync();

        var lost = await server.Visitor().GetAsync("/nowhere");
        var wrong = await server.Visitor().PostAsync("/run");
        var empty = await server.Visitor().GetAsync("/run");

        Assert.Equal((404, "no route"), (lost.Status, lost.Text));
        Assert.Equal((405, "try GET or HEAD", "GET, HEAD"), (wrong.Status, wrong.Text, wrong["Allow"]));
        Assert.Equal((404, "other"), (empty.Status, empty.Text));
    }

    [Fact]
    public async Task The_last_handler_is_asked_first_and_null_passes_the_error_on()
    {
        var setup = Handling(error => error.StatusCode < 410 ? Payload.Text("first") : null, error => error is ForbiddenException ? Payload.Text("last") : null);

        Assert.Equal("last", (await setup.Throwing(new ForbiddenException()).GetAsync()).Text);
        Assert.Equal("first", (await setup.Throwing(new ConflictException()).GetAsync()).Text);
        Assert.Equal("GONE", (string)(await setup.Throwing(new GoneException()).GetAsync()).Json["code"]);
    }

    [Fact]
    public async Task A_handler_sees_an_unexpected_exception_behind_a_message_that_is_safe_to_show()
    {
        var reply = await Handling(error => Payload.Text($"{error.Message}/{error.InnerException.Message}")).Throwing(new IOException("disk")).GetAsync();

        Assert.Equal((500, "Internal Server Error/disk"), (reply.Status, reply.Text));
    }

    [Fact]
    public async Task A_handler_can_trade_the_error_for_another_without_being_asked_again()
    {
        var reply = await Handling(_ => Payload.Error(new NotFoundException())).Throwing(new ForbiddenException()).GetAsync();

        Assert.Equal((404, "NOT_FOUND"), (reply.Status, (string)reply.Json["code"]));
    }

    [Fact]
    public async Task When_a_handler_throws_the_client_gets_a_500_and_both_faults_are_logged()
    {
        await using var server = await Handling(_ => throw new FormatException("second")).Throwing(new IOException("first")).StartAsync();
        var reply = await server.Visitor().GetAsync();

        Assert.Equal((500, 500), (reply.Status, (int)reply.Json["status"]));
        Assert.Collection(server.Errors, entry => Assert.Contains("first", entry), entry => Assert.Contains("second", entry));
    }

    [Fact]
    public async Task When_a_mapping_throws_the_client_gets_a_500_and_the_first_fault_is_still_logged()
    {
        await using var server = await Setup.Api.With(services => services.AddSingleton(ErrorMapping.For<IOException>(_ => throw new FormatException("second"))))
            .Throwing(new IOException("first")).StartAsync();

        Assert.Equal(500, (await server.Visitor().GetAsync()).Status);
        Assert.Contains(server.Errors, entry => entry.Contains("first") && entry.Contains("second"));
    }

    private static Setup Handling(params Func<HttpException, IResult>[] handlers) =>
        Setup.Api.With(services => Array.ForEach(handlers, handle => services.AddScoped<IErrorHandler>(_ => new Handler(handle))));

    private sealed class Handler(Func<HttpException, IResult> handle) : IErrorHandler
    {
        public ValueTask<IResult> HandleAsync(HttpContext context, HttpException error) => new(handle(error));
    }
}
