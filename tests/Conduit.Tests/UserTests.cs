namespace Conduit.Tests;

[Collection(nameof(Servers))]
public sealed class UserTests(Servers servers)
{
    [SkippableTheory, EachDatabase]
    public async Task A_user_registers_logs_in_with_any_letter_case_and_is_known_by_the_token(string database)
    {
        var user = await servers.UserAsync(database);
        var visitor = user with { Token = null };

        var login = await visitor.CallAsync(200, "POST /users/login", new { user = new { email = user.Email.ToUpperInvariant(), password = Caller.Password } });
        var current = await (user with { Token = (string)login["token"] }).CallAsync(200, "GET /user");

        Assert.Equal((user.Name, user.Email, ""), ((string)current["username"], (string)current["email"], (string)current["bio"]));
        await visitor.CallAsync(401, "POST /users/login", new { user = new { email = user.Email, password = "wrong" } });
        await visitor.CallAsync(401, "POST /users/login", new { user = new { email = "nobody@example.com", password = Caller.Password } });
        Assert.DoesNotContain(Caller.Password, user.App.Process.Output);
        Assert.DoesNotContain(user.Token, user.App.Process.Output);
    }

    [SkippableTheory, EachDatabase]
    public async Task A_taken_name_or_email_is_a_conflict_also_in_a_race(string database)
    {
        var user = await servers.UserAsync(database);
        var name = Caller.Unique("racer");

        var email = await user.CallAsync(409, "POST /users", new { user = new { username = name, email = user.Email.ToUpperInvariant(), password = "x" } });
        var race = await Task.WhenAll(Enumerable.Range(0, 4).Select(i =>
            user.SendAsync("POST /users", new { user = new { username = name, email = $"{name}{i}@example.com", password = "x" } })));
        var rename = await user.CallAsync(409, "PUT /user", new { user = new { username = name } });

        Assert.Equal("email has already been taken", (string)email["body"][0]);
        Assert.Equal("username has already been taken", (string)rename["body"][0]);
        Assert.Equal([201, 409, 409, 409], race.Select(answer => answer.Status).Order());
    }

    [SkippableTheory, EachDatabase]
    public async Task An_update_changes_only_what_it_names(string database)
    {
        var user = await servers.UserAsync(database);
        var email = Caller.Unique("new") + "@example.com";

        await user.CallAsync(
            200, "PUT /user", new { user = new { bio = "Likes 🐉", image = "https://example.com/me.png", password = "", token = "sent back as is" } });
        var updated = await user.CallAsync(200, "PUT /user", new { user = new { email, image = (string)null } });
        await user.CallAsync(200, "POST /users/login", new { user = new { email, password = Caller.Password } });
        await user.CallAsync(200, "PUT /user", new { user = new { password = "new password" } });

        Assert.Equal((user.Name, email, "Likes 🐉", ""), ((string)updated["username"], (string)updated["email"], (string)updated["bio"], (string)updated["image"]));
        await user.CallAsync(401, "POST /users/login", new { user = new { email, password = Caller.Password } });
        await user.CallAsync(200, "POST /users/login", new { user = new { email, password = "new password" } });
    }

    [SkippableTheory, EachDatabase]
    public async Task Following_shows_to_the_follower_alone_and_can_be_repeated(string database)
    {
        var reader = await servers.UserAsync(database);
        var writer = await reader.RegisterAsync(Caller.Unique("Zoë Smith "));
        var profile = "/profiles/" + Uri.EscapeDataString(writer.Name);

        await reader.CallAsync(200, $"POST {profile}/follow");
        Assert.True((bool)(await reader.CallAsync(200, $"POST {profile}/follow"))["following"]);
        Assert.True((bool)(await reader.CallAsync(200, $"GET {profile}"))["following"]);
        Assert.False((bool)(await (reader with { Token = null }).CallAsync(200, $"GET {profile}"))["following"]);

        await reader.CallAsync(200, $"DELETE {profile}/follow");
        Assert.False((bool)(await reader.CallAsync(200, $"DELETE {profile}/follow"))["following"]);
        Assert.False((bool)(await reader.CallAsync(200, $"GET {profile}"))["following"]);
        await reader.CallAsync(404, "GET /profiles/nobody");
        await reader.CallAsync(404, "POST /profiles/nobody/follow");
    }

    [SkippableTheory, EachDatabase]
    public async Task Every_protected_route_refuses_a_missing_or_altered_token(string database)
    {
        var user = await servers.UserAsync(database);
        var (other, slug) = (await user.RegisterAsync(), await user.WriteAsync());
        string[] routes =
        [
            "GET /user", "PUT /user", $"POST /profiles/{user.Name}/follow", $"DELETE /profiles/{user.Name}/follow", "GET /articles/feed", "POST /articles",
            $"PUT /articles/{slug}", $"DELETE /articles/{slug}", $"POST /articles/{slug}/favorite", $"DELETE /articles/{slug}/favorite",
            $"POST /articles/{slug}/comments", $"DELETE /articles/{slug}/comments/1",
        ];
        var mixed = user.Token[..user.Token.LastIndexOf('.')] + other.Token[other.Token.LastIndexOf('.')..];

        foreach (var (route, token) in routes.SelectMany(route => new[] { null, "undefined", mixed }.Select(token => (route, token))))
        {
            await (user with { Token = token }).CallAsync(401, route, "{}");
        }
    }
}
