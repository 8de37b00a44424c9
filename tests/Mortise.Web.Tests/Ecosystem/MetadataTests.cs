namespace Mortise.Web.Tests.Ecosystem;

public class MetadataTests(GuardServer server) : IClassFixture<GuardServer>
{
    private const string Origin = "Origin: https://partner.example";

    [Theory]
    [InlineData("/vault", null, 401)]
    [InlineData("/vault", "member", 200)]
    [InlineData("/vault/lobby", null, 200)]
    [InlineData("/vault/audit", "member", 403)]
    [InlineData("/vault/audit", "admin", 200)]
    public async Task Authorization_on_a_base_an_action_or_the_action_it_overrides_is_enforced(string path, string? role, int status) =>
        (await As(role, path)).Is(status);

    [Theory]
    [InlineData("/door/vault", null, 401)]
    [InlineData("/door/vault", "member", 200)]
    [InlineData("/door/audit", "member", 403)]
    [InlineData("/door/audit", "admin", 200)]
    public async Task Forwarding_does_not_get_round_the_targets_authorization(string path, string? role, int status) => (await As(role, path)).Is(status);

    [Fact]
    public async Task Forwarding_does_not_get_round_a_convention_or_the_fallback_policy()
    {
        await using var byConvention = await Server.StartAsync(
            builder => builder.UseMortise<GuardContainer>(), app => Cors(app).MapMortise().RequireAuthorization());
        await using var byFallback = await Server.StartAsync(
            builder =>
            {
                builder.UseMortise<GuardContainer>();
                builder.Services.AddAuthorizationBuilder().AddFallbackPolicy("members", policy => policy.RequireAuthenticatedUser());
            },
            app => Cors(app).MapMortise());

        foreach (var guarded in (Server[])[byConvention, byFallback])
        {
            (await guarded.Get("/vault/lobby")).Ok();
            (await guarded.Get("/door/plain")).Is(401);
            Assert.Equal("closed", (await guarded.Get("/door/plain", "X-Role: member")).Ok());
        }
    }

    [Fact]
    public async Task Cors_answers_preflights_and_an_action_can_opt_out()
    {
        var preflight = await server.Send("OPTIONS", "/api/door", null, Origin, "Access-Control-Request-Method: PUT");

        Assert.Equal("https://partner.example", preflight.Is(204).Headers["Access-Control-Allow-Origin"]);
        Assert.Contains("Access-Control-Allow-Origin", (await server.Send("PUT", "/api/door", null, Origin)).Headers);
        Assert.DoesNotContain("Access-Control-Allow-Origin", (await server.Get("/api/door/closed", Origin)).Headers);
    }

    [Fact]
    public async Task A_rate_limit_is_enforced()
    {
        (await As(null, "/door/limited")).Ok();
        (await As(null, "/door/limited")).Ok();
        (await As(null, "/door/limited")).Is(429);
    }

    [Fact]
    public async Task Output_is_cached() => Assert.Equal((await As(null, "/door/cached")).Ok(), (await As(null, "/door/cached")).Ok());

    [Fact]
    public async Task A_groups_endpoint_filter_surrounds_the_action()
    {
        await using var filtered = await Server.StartAsync(builder => builder.UseMortise<GuardContainer>(), app => app.MapGroup("")
            .AddEndpointFilter(async (call, next) => call.HttpContext.Request.Query.ContainsKey("stop") ? Results.StatusCode(423) : await next(call))
            .MapMortise());

        Assert.Equal("lobby", (await filtered.Get("/vault/lobby")).Ok());
        (await filtered.Get("/vault/lobby?stop")).Is(423);
    }

    private static WebApplication Cors(WebApplication app)
    {
        app.UseCors();
        return app;
    }

    private Task<Reply> As(string role, string path) => server.Get("/api" + path, role is null ? [] : [$"X-Role: {role}"]);
}
