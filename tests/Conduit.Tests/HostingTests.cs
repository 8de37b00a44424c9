using Mortise.Testing.Servers;

namespace Conduit.Tests;

[Collection(nameof(Servers))]
public sealed class HostingTests(Servers servers)
{
    [SkippableTheory, EachDatabase]
    public async Task Rows_and_tokens_outlive_a_killed_process_and_another_installation_refuses_the_tokens(string database)
    {
        var settings = await servers.SettingsAsync(database);
        await using var first = await SampleProcess.StartAsync("Conduit", settings);
        var author = await new Caller(first).RegisterAsync();
        var slug = await author.WriteAsync();
        await first.Process.KillAsync();

        await using var second = await SampleProcess.StartAsync("Conduit", settings, first.Folder);

        Assert.Equal((slug, 1), await (author with { App = second }).ListAsync("/articles"));
        await (author with { App = second }).CallAsync(200, "GET /user");
        await (author with { App = (await servers.UserAsync(database)).App }).CallAsync(401, "GET /user");
        Assert.Equal(database == "SQLite", File.Exists(Path.Combine(first.Folder, "App_Data", "Conduit.db")));
    }

    [SkippableFact]
    public async Task Two_nodes_that_start_together_on_postgres_share_one_schema_and_one_key()
    {
        var settings = await servers.SettingsAsync("PostgreSQL");
        var starting = SampleProcess.StartAsync("Conduit", settings);
        await using var second = await SampleProcess.StartAsync("Conduit", settings);
        await using var first = await starting;

        var user = await new Caller(first).RegisterAsync();

        Assert.Equal(user.Name, (string)(await (user with { App = second }).CallAsync(200, "GET /user"))["username"]);
    }

    [Fact]
    public async Task A_front_end_on_another_origin_may_send_a_token_and_read_errors()
    {
        var client = (await servers.AppAsync("SQLite")).Client;
        using var preflight = new HttpRequestMessage(HttpMethod.Options, "/api/user")
        {
            Headers = { { "Origin", "http://localhost:4200" }, { "Access-Control-Request-Method", "PUT" }, { "Access-Control-Request-Headers", "authorization" } },
        };
        using var request = new HttpRequestMessage(HttpMethod.Get, "/api/user") { Headers = { { "Origin", "http://localhost:4200" } } };

        using var allowed = await client.SendAsync(preflight);
        using var refused = await client.SendAsync(request);

        Assert.Equal((204, "authorization"), ((int)allowed.StatusCode, allowed.Headers.GetValues("Access-Control-Allow-Headers").Single()));
        Assert.Equal((401, "*"), ((int)refused.StatusCode, refused.Headers.GetValues("Access-Control-Allow-Origin").Single()));
        Assert.Equal("Token", refused.Headers.WwwAuthenticate.Single().Scheme);
    }
}
