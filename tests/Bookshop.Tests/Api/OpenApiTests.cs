using System.Text.Json.Nodes;

namespace Bookshop.Tests.Api;

[Collection(nameof(OnRunningShop)), Trait("Runs", "Process")]
public class OpenApiTests(RunningShop shop)
{
    [Fact]
    public async Task The_document_lists_the_whole_api_and_says_what_needs_a_token()
    {
        var document = await DocumentAsync();
        var operations =
            from path in document["paths"].AsObject()
            from operation in path.Value.AsObject()
            select $"{operation.Key} {path.Key}{(operation.Value["security"]?[0]["Bearer"] is null ? "" : " token")}";
        string[] expected =
        [
            "post /api/users", "post /api/token", "get /api/me token", "put /api/me/addresses token", "get /api/activity token",
            "get /api/books", "post /api/books token", "get /api/books/{id}",
            "put /api/books/{id} token", "patch /api/books/{id} token", "delete /api/books/{id} token",
            "post /api/payment token", "get /api/me/plan token", "put /api/me/plan token",
            "post /api/notify token", "get /api/me/channels token", "put /api/me/channels token",
        ];

        Assert.Equal(expected.Order(), operations.Order());
        Assert.Equal("bearer", (string)document["components"]["securitySchemes"]["Bearer"]["scheme"]);
    }

    [Theory]
    [InlineData("/api/books", "post", "201 400 401 409 415")]
    [InlineData("/api/books/{id}", "get", "200 400 404")]
    [InlineData("/api/books/{id}", "put", "200 400 401 404 409 415")]
    [InlineData("/api/books/{id}", "delete", "204 400 401 404")]
    [InlineData("/api/token", "post", "200 400 401 403 415 429")]
    [InlineData("/api/notify", "post", "200 400 401 415 429 502")]
    public async Task An_operation_has_a_summary_and_its_statuses(string path, string method, string statuses)
    {
        var operation = (await DocumentAsync())["paths"][path][method];

        Assert.Equal(statuses.Split(' '), operation["responses"].AsObject().Select(response => response.Key));
        Assert.EndsWith(".", (string)operation["summary"]);
    }

    [Theory]
    [InlineData("Book", "id name price")]
    [InlineData("BookInput", "name price")]
    [InlineData("IssuedToken", "token expiry")]
    public async Task A_schema_has_the_members_that_travel(string schema, string members) =>
        Assert.Equal(members.Split(' '), (await DocumentAsync())["components"]["schemas"][schema]["properties"].AsObject().Select(member => member.Key));

    [Fact]
    public async Task A_patch_requires_no_member() => Assert.Null((await DocumentAsync())["components"]["schemas"]["BookChanges"]["required"]);

    private async Task<JsonNode> DocumentAsync() => (await shop.Stranger.Get("/openapi/v1.json")).Is(200).Json;
}
