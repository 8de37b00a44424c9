namespace Sites.Tests.Sessions;

public class AntiforgeryTests
{
    [Theory]
    [InlineData("/account/logout")]
    [InlineData("/basket/7")]
    public async Task A_site_controller_or_an_action_with_the_session_needs_this_browsers_token(string path)
    {
        await using var server = await Setup.Site.StartAsync();
        var visitor = server.Visitor();
        await visitor.GetAsync("/account/form");
        var othersToken = (await server.Visitor().GetAsync("/account/form")).Token;

        Reply[] refused =
        [
            await visitor.SendAsync(HttpMethod.Post, path, null),
            await visitor.PostAsync(path, ("__RequestVerificationToken", othersToken)),
            await visitor.PostAsync(path, ("__RequestVerificationToken", "%")),
            await visitor.SendAsync(HttpMethod.Post, path, new StringContent("{}", null, "application/json")),
        ];

        Assert.All(refused, reply => Assert.Equal((400, "INVALID_ANTIFORGERY_TOKEN"), (reply.Status, (string)reply.Json["code"])));
        Assert.Null(visitor.SessionCookie);
    }

    [Fact]
    public async Task The_token_may_come_in_a_form_a_multipart_body_or_a_header()
    {
        await using var server = await Setup.Site.StartAsync();
        var visitor = server.Visitor();
        var token = (await visitor.GetAsync("/account/form")).Token;

        await visitor.PostAsync("/basket/1", ("__RequestVerificationToken", token));
        await visitor.SendAsync(HttpMethod.Post, "/basket/2", new MultipartFormDataContent { { new StringContent(token), "__RequestVerificationToken" } });
        await visitor.SendAsync(HttpMethod.Post, "/basket/3", null, "RequestVerificationToken: " + token);

        Assert.Equal("""{"books":[1,2,3]}""", await visitor.ReadAsync("/basket"));
    }

    [Fact]
    public async Task An_action_that_opts_out_or_has_no_session_needs_no_token()
    {
        await using var server = await Setup.Site.StartAsync();

        Assert.Equal(("taken", "pong"), ((await server.Visitor().PostAsync("/account/hook")).Text, (await server.Visitor().PostAsync("/basket/ping")).Text));
    }

    [Fact]
    public async Task A_broken_form_is_a_400()
    {
        await using var server = await Setup.Site.StartAsync();
        var visitor = server.Visitor();
        await visitor.GetAsync("/account/form");
        using var body = new StringContent("--b\r\nContent-Dispo");
        body.Headers.ContentType = System.Net.Http.Headers.MediaTypeHeaderValue.Parse("multipart/form-data; boundary=b");

        Assert.Equal(400, (await visitor.SendAsync(HttpMethod.Post, "/basket/1", body)).Status);
    }

    [Fact]
    public async Task The_antiforgery_cookie_is_secure_on_https() =>
        Assert.Contains("; secure", (await (Setup.Site with { Https = true }).GetAsync("/account/form"))["Set-Cookie"]);
}
