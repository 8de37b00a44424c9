namespace Mortise.Client.Tests;

public class TokenReplyTests : ApiTest
{
    [Theory]
    [InlineData("""{"access_token":"a","token_type":"bearer","expires_in":"600"}""", 540)]
    [InlineData("""{"access_token":"a","token_type":"BEARER","expires_in":600.0}""", 540)]
    [InlineData("""{"access_token":"a","token_type":"Bearer"}""", 240)]
    public async Task Lifetime_is_read_as_servers_write_it(string reply, int refreshedAfter)
    {
        var app = App();
        Api.Next("/token", Answers.Text(reply));
        await app.Tokens.GetAsync();

        Clock.Advance(refreshedAfter - 1);
        Assert.Equal("a", await app.Tokens.GetAsync());
        Clock.Advance(1);
        Assert.Equal("token-1", await app.Tokens.GetAsync());
    }

    [Theory]
    [InlineData("""{"access_token":"a","token_type":"DPoP"}""", "token_type")]
    [InlineData("""{"access_token":"","expires_in":60}""", "access_token")]
    [InlineData("""{"access_token":"a\r\nX: 1","expires_in":60}""", "access_token")]
    [InlineData("""{"access_token":"a","expires_in":0}""", "expires_in")]
    [InlineData("""{"access_token":"a","expires_in":"NaN"}""", "expires_in")]
    [InlineData("<html>", "access_token")]
    public async Task Unusable_reply_names_the_field(string reply, string field)
    {
        Api.Next("/token", Answers.Text(reply));

        var fault = await Assert.ThrowsAsync<ApiException>(() => CallAsync(App()));

        Assert.Equal(ApiErrorKind.UnreadableReply, fault.Kind);
        Assert.Contains(field, fault.ApiMessage);
    }

    [Fact]
    public async Task Token_endpoint_may_be_on_another_host_and_take_more_fields()
    {
        await using var issuer = new FakeApi();
        Api.Accept("token-1");

        await CallAsync(App(new OAuthModule(new()
        {
            TokenEndpoint = new Uri(issuer.Address, "token?tenant=7"),
            ClientId = "shop",
            ClientSecret = "secret",
            Parameters = new Dictionary<string, string> { ["audience"] = "urn:books" },
        })));

        var request = Assert.Single(issuer.Requests);
        Assert.Equal(("/token?tenant=7", "audience=urn%3Abooks&grant_type=client_credentials"), (request.Target, request.Text));
    }

    // Only the module is made. No application exists that could send anything.
    [Theory]
    [InlineData("http://auth.invalid/token", "secret", "plain http")]
    [InlineData("token", "secret", "absolute")]
    [InlineData("https://127.0.0.1/token", "", "ClientSecret is missing")]
    public void Wrong_settings_are_refused_at_once(string endpoint, string secret, string why)
    {
        var options = new OAuthOptions { TokenEndpoint = new Uri(endpoint, UriKind.RelativeOrAbsolute), ClientId = "shop", ClientSecret = secret };

        Assert.Contains(why, Assert.Throws<ArgumentException>(() => new OAuthModule(options)).Message);
    }
}
