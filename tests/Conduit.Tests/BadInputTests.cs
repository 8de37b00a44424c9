namespace Conduit.Tests;

[Collection(nameof(Servers))]
public sealed class BadInputTests(Servers servers)
{
    [SkippableTheory, EachDatabase]
    public async Task Invalid_input_is_422_and_names_the_field(string database)
    {
        var user = await servers.UserAsync(database);
        var slug = await user.WriteAsync();
        (string Request, string Body, string Named)[] cases =
        [
            ("POST /users", """{"user":{"username":"a","password":"x"}}""", "email"),
            ("POST /users", """{"user":{"username":"a","email":"not an address","password":"x"}}""", "email"),
            ("POST /users", """{"user":{"username":"a/b","email":"a@example.com","password":"x"}}""", "username"),
            ("POST /users", """{"user":{"username":"a","email":"a@example.com","password":""}}""", "password"),
            ("POST /users", """{"username":"a","email":"a@example.com","password":"x"}""", "user"),
            ("POST /users", """{"user":null}""", "user"),
            ("POST /users/login", """{"user":{"email":"a@example.com"}}""", "password"),
            ("PUT /user", """{"user":{}}""", "user"),
            ("PUT /user", """{"user":{"username":""}}""", "username"),
            ("PUT /user", """{"user":{"email":""}}""", "email"),
            ("PUT /user", $$$"""{"user":{"bio":"{{{new string('x', 2001)}}}"}}""", "bio"),
            ("POST /articles", """{"article":{"title":" ","description":"d","body":"b"}}""", "title"),
            ("POST /articles", """{"article":{"title":{},"description":"d","body":"b"}}""", "title"),
            ("POST /articles", """{"article":{"title":"t","description":"d","body":"b","tagList":[null]}}""", "tagList"),
            ("POST /articles", """{"article":{"title":""", ""),
            ("POST /articles", "", "The request body is empty"),
            ($"PUT /articles/{slug}", """{"article":{"body":""}}""", "body"),
            ($"POST /articles/{slug}/comments", """{"comment":{"body":""}}""", "body"),
            ($"DELETE /articles/{slug}/comments/abc", null, "id"),
            ("GET /articles?limit=0", null, "limit"),
            ("GET /articles?limit=ten", null, "limit"),
            ("GET /articles/feed?offset=-1", null, "offset"),
        ];

        foreach (var (request, body, named) in cases)
        {
            Assert.Contains(named, (string)(await user.CallAsync(422, request, body))["body"][0]);
        }
    }

    [SkippableTheory, EachDatabase]
    public async Task All_of_a_request_s_errors_come_back_together(string database)
    {
        var errors = await (await servers.VisitorAsync(database)).CallAsync(422, "POST /users", """{"user":{}}""");

        Assert.Equal(3, errors["body"].AsArray().Count);
    }

    [SkippableTheory, EachDatabase]
    public async Task Text_that_a_database_may_not_hold_is_never_a_server_error(string database)
    {
        var user = await servers.UserAsync(database);
        var holdsNul = database == "SQLite";

        await user.CallAsync(holdsNul ? 200 : 422, "GET /articles?tag=a%00b");
        await user.CallAsync(holdsNul ? 200 : 422, "PUT /user", """{"user":{"bio":"a\u0000b"}}""");
        await user.CallAsync(422, "PUT /user", """{"user":{"bio":"half \ud83d"}}""");
        await user.CallAsync(201, "POST /articles", new { article = new { title = "𝐀𝐁 🐉", description = "d", body = "b" } });
    }

    [Fact]
    public async Task An_unknown_route_and_a_wrong_method_get_the_same_shape_of_error()
    {
        var visitor = await servers.VisitorAsync("SQLite");

        await visitor.CallAsync(404, "GET /nothing");
        await visitor.CallAsync(405, "DELETE /tags");
    }
}
