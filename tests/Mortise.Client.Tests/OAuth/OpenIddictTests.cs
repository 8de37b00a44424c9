using Microsoft.Extensions.Time.Testing;

namespace Mortise.Client.Tests;

public sealed class OpenIddictTests : IAsyncLifetime
{
    private readonly FakeTimeProvider _serverClock = new(DateTimeOffset.UtcNow);
    private readonly TestClock _clientClock = new();

    private AuthorizationServer Server => field ??= new(_serverClock);

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync() => await Server.DisposeAsync();

    [Theory]
    [InlineData(false, "basic")]
    [InlineData(true, "post")]
    public async Task Client_with_awkward_credentials_gets_a_token_with_its_scopes(bool inBody, string method)
    {
        await using var app = App(inBody: inBody);

        await MeAsync(app);
        var me = await MeAsync(app);

        Assert.Equal((AuthorizationServer.ClientId, "books.read books.write"), (me.Field("client"), me.Field("scopes")));
        Assert.Equal([method], Server.TokenRequests);
    }

    [Fact]
    public async Task Token_that_the_resource_refuses_with_401_is_refreshed_and_the_call_replayed()
    {
        await using var app = App();
        var first = await app.Tokens.GetAsync();
        _serverClock.Advance(TimeSpan.FromHours(1));

        Assert.Equal(AuthorizationServer.ClientId, (await MeAsync(app)).Field("client"));
        Assert.NotEqual(first, await app.Tokens.GetAsync());
        Assert.Equal(2, Server.TokenRequests.Count);
    }

    [Fact]
    public async Task Servers_expires_in_sets_the_time_of_the_refresh()
    {
        await using var app = App();
        await MeAsync(app);

        _clientClock.Advance(530);
        await MeAsync(app);
        Assert.Single(Server.TokenRequests);
        _clientClock.Advance(10);
        await MeAsync(app);
        Assert.Equal(2, Server.TokenRequests.Count);
    }

    [Theory]
    [InlineData("wrong-secret", "books.write", false, "invalid_client")]
    [InlineData("wrong-secret", "books.write", true, "invalid_client")]
    [InlineData(AuthorizationServer.ClientSecret, "admin", false, "invalid_scope")]
    public async Task Refused_token_request_is_a_configuration_error_with_the_servers_code(string secret, string scope, bool inBody, string code)
    {
        await using var app = App(secret, scope, inBody);

        var fault = await Assert.ThrowsAsync<ApiException>(() => MeAsync(app));

        Assert.Equal((ApiErrorKind.Configuration, code), (fault.Kind, fault.Code));
        Assert.DoesNotContain(secret, fault.ToString());
    }

    private static Task<ApiReply> MeAsync(ApiApplication app) => app.Client.SendAsync(new(HttpMethod.Get, "me"));

    private ApiApplication App(string secret = AuthorizationServer.ClientSecret, string scope = "books.write", bool inBody = false) => new(
        new() { BaseAddress = Server.Address, TokenReplayDelay = TimeSpan.Zero },
        ApiParts.Of<TimeProvider>(_clientClock),
        new OAuthModule(new()
        {
            TokenEndpoint = new Uri(Server.Address, "connect/token"),
            ClientId = AuthorizationServer.ClientId,
            ClientSecret = secret,
            Scopes = ["books.read", scope],
            SendCredentialsInBody = inBody,
        }));
}
