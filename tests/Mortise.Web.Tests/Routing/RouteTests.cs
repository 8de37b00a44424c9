using Microsoft.AspNetCore.Routing;

namespace Mortise.Web.Tests.Routing;

public class RouteTests(RoutingServer server) : IClassFixture<RoutingServer>
{
    [Theory]
    [InlineData("GET", "/notes", 200, """[{"id":1,"text":"|"}]""")]
    [InlineData("GET", "/notes/7", 200, """{"id":7,"text":"found"}""")]
    [InlineData("POST", "/notes", 201, """{"id":1,"text":"made"}""")]
    [InlineData("PUT", "/notes/7", 200, "put 7")]
    [InlineData("PATCH", "/notes/7", 204, "")]
    [InlineData("DELETE", "/notes/7", 204, "")]
    [InlineData("POST", "/notes/save-html-draft", 200, "saved")]
    [InlineData("GET", "/notes/7/cover", 200, "cover 7 True")]
    [InlineData("GET", "/order-line", 200, "OrderLine.Index")]
    [InlineData("GET", "/counted", 200, "true")]
    public async Task Conventional_names_and_verb_attributes_give_the_routes(string method, string path, int status, string body) =>
        Assert.Equal(body, (await server.Send(method, path)).Is(status).Text);

    [Theory]
    [InlineData("GET", "/absolute")]
    [InlineData("POST", "/absolute")]
    [InlineData("PUT", "/other")]
    public async Task One_action_takes_several_methods_and_routes(string method, string path) => Assert.Equal(method, (await server.Send(method, path)).Ok());

    [Theory]
    [InlineData("/notes/by/2024/5", "2024-5")]
    [InlineData("/notes/by/2024", "2024-1")]
    [InlineData("/notes/by/abc", "slug abc")]
    public async Task Constraints_and_defaults_choose_the_action(string path, string body) => Assert.Equal(body, (await server.Get(path)).Ok());

    [Theory]
    [InlineData("/notes/by/1999")]
    [InlineData("/notes/404")]
    [InlineData("/notes/any/nothing")]
    [InlineData("/order-line/unreachable")]
    public async Task A_failed_constraint_or_a_null_is_404(string path) => (await server.Get(path)).Is(404);

    [Fact]
    public void A_public_method_without_a_verb_gets_no_endpoint() =>
        Assert.DoesNotContain(server.App.Services.GetRequiredService<EndpointDataSource>().Endpoints,
            endpoint => endpoint.DisplayName.Contains("Unreachable", StringComparison.Ordinal));

    [Theory]
    [InlineData("n%C3%B6!")]
    [InlineData("1.0")]
    [InlineData("99999999999999999999")]
    public async Task An_id_that_is_no_number_is_400_naming_it(string id) => (await server.Get("/notes/" + id)).Refuses("id");

    [Theory]
    [InlineData("GET", "/proxy", "GET []")]
    [InlineData("DELETE", "/proxy/a/b/c", "DELETE [a/b/c]")]
    [InlineData("PROPFIND", "/proxy/x", "PROPFIND [x]")]
    [InlineData("GET", "/proxy/own", "own")]
    [InlineData("POST", "/proxy/own", "POST [own]")]
    public async Task A_catch_all_takes_whatever_else_is_under_its_prefix(string method, string path, string body) =>
        Assert.Equal(body, (await server.Send(method, path)).Ok());

    [Fact]
    public async Task Head_answers_as_get_does_without_the_body()
    {
        var reply = await server.Send("HEAD", "/notes/7");

        Assert.Equal("", reply.Ok());
        Assert.Equal((await server.Get("/notes/7")).Headers["Content-Length"], reply.Headers["Content-Length"]);
    }

    [Fact]
    public async Task A_head_action_takes_the_place_of_the_get() => Assert.Equal("13", (await server.Send("HEAD", "/notes/size")).Headers["X-Size"]);

    [Fact]
    public async Task A_wrong_method_is_405_with_allow() =>
        Assert.Equal(["GET", "HEAD", "POST"], (await server.Send("DELETE", "/notes")).Is(405).Headers["Allow"].Split(", ").Order());

    [Fact]
    public async Task A_string_is_plain_text_even_when_declared_as_object() =>
        Assert.StartsWith("text/plain", (await server.Get("/notes/any/text")).Headers["Content-Type"], StringComparison.Ordinal);

    [Theory]
    [InlineData("/notes/any/result", 204, "")]
    [InlineData("/notes/any/json", 200, """{"id":2,"text":"two"}""")]
    [InlineData("/notes/result", 202, """{"id":1,"text":"later"}""")]
    [InlineData("/notes/stream", 200, """[{"id":1,"text":"a"},{"id":2,"text":"b"}]""")]
    public async Task An_action_may_return_any_result_or_a_stream(string path, int status, string body) =>
        Assert.Equal(body, (await server.Get(path)).Is(status).Text.TrimEnd());

    [Fact]
    public async Task A_void_action_keeps_the_status_that_it_set() => (await server.Get("/notes/teapot")).Is(418);

    [Fact]
    public async Task Actions_are_inherited_from_a_generic_base_and_can_be_overridden()
    {
        (await server.Get("/widgets")).IsJson("""[{"size":3}]""");
        Assert.Equal("derived", (await server.Get("/widgets/name")).Ok());
    }

    [Fact]
    public async Task Links_escape_their_values() => (await server.Get("/links")).IsJson("""
        ["/notes/7", "/notes?page=2&order=Oldest&tag=a%20b&tag=c%26d", "/notes", "/notes/named/a%3Fb%23%C3%BC", "/notes/by/2024/1", "/proxy/x/y%20z"]
        """);

    [Fact]
    public async Task A_link_leads_back_to_its_values()
    {
        var links = (await server.Get("/links")).Json;

        (await server.Get((string)links[1])).IsJson("""[{"id":2,"text":"Oldest|a b+c&d"}]""");
        Assert.Equal("a?b#ü", (await server.Get((string)links[3])).Ok());
    }

    [Theory]
    [InlineData("")]
    [InlineData("..")]
    public void A_link_refuses_a_value_that_would_lead_elsewhere(string name) =>
        Assert.Throws<ArgumentException>(() => Links.For(new DefaultHttpContext()).Note.Named(name));

    [Fact]
    public async Task A_forward_runs_the_target_with_its_own_values() => (await server.Get("/links/forward/4")).IsJson("""{"id":5,"text":"found"}""");

    [Fact]
    public async Task A_loop_of_forwards_ends_in_500() => (await server.Get("/links/loop")).Is(500);

    [Theory]
    [InlineData("/api/v1", "/api/v1")]
    [InlineData("/{tenant}/api", "/acme/api")]
    public async Task A_group_sets_the_root_of_routes_links_and_forwards(string group, string root)
    {
        await using var rooted = await Server.StartAsync(builder => builder.UseMortise<RoutingContainer>(), app =>
        {
            app.UsePathBase("/shop").UseRouting();
            app.MapGroup(group).MapMortise();
            app.MapGet("/outside/{tenant}", (HttpContext context) => Links.For(context).Note.Get(1));
        });

        (await rooted.Get("/notes/7")).Is(404);
        Assert.Equal($"/shop{root}/notes/7", (string)(await rooted.Get($"/shop{root}/links")).Json[0]);
        Assert.Equal($"{root}/notes/1", (await rooted.Get("/outside/acme")).Ok());
        Assert.Equal(5, (int)(await rooted.Get($"{root}/links/forward/4")).Json["id"]);
    }

    [Fact]
    public async Task Controllers_run_on_microsofts_container_too()
    {
        await using var other = await Server.StartAsync(builder => builder.Services.AddModules(new RoutingModule()));

        Assert.Equal("cover 7 True", (await other.Get("/notes/7/cover")).Ok());
    }

    [Fact]
    public async Task Mapping_without_modules_says_what_to_call()
    {
        await using var app = WebApplication.CreateSlimBuilder().Build();

        Assert.Contains("UseMortise", Assert.Throws<InvalidOperationException>(() => app.MapMortise()).Message, StringComparison.Ordinal);
    }
}
