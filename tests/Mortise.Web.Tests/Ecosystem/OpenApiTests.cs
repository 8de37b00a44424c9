using System.Text.Json.Nodes;

namespace Mortise.Web.Tests.Ecosystem;

public class OpenApiTests(GuardServer server) : IClassFixture<GuardServer>
{
    [Theory]
    [InlineData("/api/albums", "get", "200 400")]
    [InlineData("/api/albums", "post", "201 400 401 403 409 415")]
    [InlineData("/api/albums/{id}", "get", "200 400 404")]
    [InlineData("/api/albums/{id}", "delete", "204 400 404")]
    [InlineData("/api/albums/rate", "post", "202 400 415")]
    [InlineData("/api/vault", "get", "200 401")]
    [InlineData("/api/door/limited", "get", "200 429")]
    public async Task Each_action_lists_its_statuses(string path, string method, string statuses) =>
        Assert.Equal(statuses, Names((await Document(server))["paths"][path][method]["responses"]));

    [Fact]
    public async Task Bodies_have_schemas_with_their_rules()
    {
        var document = await Document(server);
        var post = document["paths"]["/api/albums"]["post"];
        var (input, album) = (document["components"]["schemas"]["NewAlbum"], document["components"]["schemas"]["Album"]);

        Assert.Equal("application/json application/x-www-form-urlencoded", Names(post["requestBody"]["content"]));
        Assert.Equal("#/components/schemas/NewAlbum", (string)post["requestBody"]["content"]["application/json"]["schema"]["$ref"]);
        Assert.Equal("#/components/schemas/Album", (string)post["responses"]["201"]["content"]["application/json"]["schema"]["$ref"]);
        Assert.Equal("application/problem+json", Names(post["responses"]["400"]["content"]));
        Assert.Equal(("""["name","price"]""", 200, 999.99m),
            (input["required"].ToJsonString(), (int)input["properties"]["name"]["maxLength"], (decimal)input["properties"]["price"]["maximum"]));
        Assert.Equal("""["null","string"]""", input["properties"]["note"]["type"].ToJsonString());
        Assert.Equal("string", (string)album["properties"]["name"]["type"]);
        Assert.Equal("""["Paper","Cloth"]""", document["components"]["schemas"]["Binding"]["enum"].ToJsonString());
    }

    [Fact]
    public async Task An_input_of_a_get_is_described_as_query_parameters()
    {
        var index = (await Document(server))["paths"]["/api/albums"]["get"];
        var parameters = index["parameters"].AsArray();

        Assert.Equal(["q query ", "bindings query ", "limit query ", "X-Shop header true"],
            parameters.Select(parameter => $"{parameter["name"]} {parameter["in"]} {parameter["required"]}"));
        Assert.Equal(50, (int)parameters[2]["schema"]["maximum"]);
        Assert.Equal(
            ("Album_Index", "Album", "Finds albums, as a list of Album."), ((string)index["operationId"], (string)index["tags"][0], (string)index["summary"]));
        Assert.Null(index["requestBody"]);
    }

    [Fact]
    public async Task Files_and_single_fields_are_described_as_one_body()
    {
        var paths = (await Document(server))["paths"];
        var (sleeve, rate) = (paths["/api/albums/{id}/sleeve"]["put"], paths["/api/albums/rate"]["post"]);

        Assert.Equal("id path", $"{Assert.Single(sleeve["parameters"].AsArray())["name"]} {sleeve["parameters"][0]["in"]}");
        Assert.Equal("caption picture", Fields(sleeve["requestBody"]["content"]["multipart/form-data"]["schema"]));
        Assert.Equal("stars comment", Fields(rate["requestBody"]["content"]["application/json"]["schema"]));
        Assert.Equal(("rate-album", "Ratings"), ((string)rate["operationId"], (string)rate["tags"][0]));
        Assert.Null(paths["/api/albums/hidden"]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_envelope_is_described_when_it_is_on(bool hasReflection)
    {
        await using var enveloped = await Server.StartAsync(
            builder =>
            {
                builder.Configuration["Web:Envelope"] = "true";
                builder.UseMortise<GuardContainer>();
                if (!hasReflection)
                {
                    builder.Services.ConfigureHttpJsonOptions(options => options.SerializerOptions.TypeInfoResolverChain.Clear());
                }
            },
            GuardServer.Map);
        var document = await Document(enveloped);
        var responses = document["paths"]["/api/albums"]["post"]["responses"];

        Assert.Equal("#/components/schemas/EnvelopeOfAlbum", (string)responses["201"]["content"]["application/json"]["schema"]["$ref"]);
        Assert.Equal("#/components/schemas/ErrorEnvelope", (string)responses["409"]["content"]["application/json"]["schema"]["$ref"]);
        Assert.Equal("status data error", Names(document["components"]["schemas"]["EnvelopeOfAlbum"]["properties"]));
        Assert.Equal("code text fields traceId", Names(document["components"]["schemas"]["EnvelopeError"]["properties"]));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Every_shape_that_binds_can_be_described(bool hasReflection)
    {
        await using var all = await Server.StartAsync(
            builder =>
            {
                builder.Services.AddOpenApi()
                    .AddModules(new Tests.Binding.BindingModule(), new Routing.RoutingModule(), new Validation.RulesModule(), new Json.JsonModule());
                if (!hasReflection)
                {
                    builder.Services.ConfigureHttpJsonOptions(options => options.SerializerOptions.TypeInfoResolverChain.Clear());
                }
            },
            app =>
            {
                app.MapMortise();
                app.MapOpenApi();
            });
        var paths = (await Document(all))["paths"];

        Assert.Equal("get post put patch delete", Names(paths["/proxy/{rest}"]));
        Assert.Equal("one array sequence list collection", Fields(paths["/bind/files"]["post"]["requestBody"]["content"]["multipart/form-data"]["schema"]));
    }

    private static async Task<JsonNode> Document(Server source) => (await source.Get("/openapi/v1.json")).Json;

    private static string Names(JsonNode node) => string.Join(" ", node.AsObject().Select(member => member.Key));

    private static string Fields(JsonNode schema) => schema["allOf"] is JsonArray parts ? string.Join(" ", parts.Select(Fields)) : Names(schema["properties"]);
}
