using System.Text;

namespace Mortise.Web.Tests.Binding;

public class FileAndLimitTests(BindingServer server) : IClassFixture<BindingServer>
{
    private const string Multipart = "multipart/form-data; boundary=\"b\"";

    [Fact]
    public async Task Files_match_by_field_name_for_every_list_shape()
    {
        var body = Parts(
            File("ARRAY[]", "a1"), File("array[]", "a2"), File("sequence", "s1"), File("sequence", "s2"), File("list[1]", "l2"), File("list[0]", "l1"),
            File("collection", "c1"), File("other", "x"), File("One", "bücher.txt", new string('x', 100_000)));

        Assert.Equal("bücher.txt:100000|a1,a2|s1,s2|l1,l2|c1", (await Post("/bind/files", body)).Ok());
    }

    [Fact]
    public async Task An_unselected_file_input_is_no_file()
    {
        Assert.Equal("t||", (await Post("/bind/attach", Parts(Text("title", "t"), File("cover", "", ""), File("pages[]", "", "")))).Ok());
        Assert.Equal("t||", (await server.Form("/bind/attach", "title=t&cover=&pages=")).Ok());
        (await Post("/bind/files", Parts(File("one", "", "")))).Refuses("one");
    }

    [Fact]
    public async Task An_empty_file_with_a_name_is_a_file() =>
        Assert.Equal("t|c.png|p", (await Post("/bind/attach", Parts(Text("title", "t"), File("cover", "c.png", ""), File("pages", "p")))).Ok());

    [Fact]
    public async Task A_file_and_text_never_stand_in_for_each_other()
    {
        Assert.Contains("multipart/form-data", (await server.Form("/bind/attach", "title=t&cover=c.png")).Refuses("cover"), StringComparison.Ordinal);
        (await Post("/bind/attach", Parts(File("title", "t"), File("cover", "a"), File("cover", "b")))).Refuses("title", "cover");
    }

    [Theory]
    [InlineData(Multipart, "--b\r\nContent-Disposition: form-data; name=\"title\"\r\n\r\ncut of")]
    [InlineData(Multipart, "--b\r\nContent-Disposition: form-data; name=\"cover\"; filename=\"a\"\r\n\r\ncut of")]
    [InlineData(Multipart, "--b\r\nContent-Dispo")]
    [InlineData(Multipart, "--b\r\n\r\nnameless\r\n--b--")]
    [InlineData(Multipart, "no boundary at all")]
    [InlineData("multipart/form-data", "--b--")]
    public async Task A_malformed_or_cut_off_multipart_body_is_400(string type, string body) =>
        (await server.Send("POST", "/bind/attach", Server.Content(type, Encoding.UTF8.GetBytes(body)))).Refuses();

    [Fact]
    public async Task A_broken_chunk_is_400() => Assert.StartsWith(
        "HTTP/1.1 400",
        await server.Raw("POST /bind/basket HTTP/1.1\r\nHost: x\r\nContent-Type: application/json\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n"),
        StringComparison.Ordinal);

    [Theory]
    [InlineData(Server.JsonType, 100_001)]
    [InlineData(Server.FormType, 100_001)]
    [InlineData(Multipart, 300_001)]
    public async Task A_body_that_announces_too_much_is_413_before_any_of_it_is_sent(string type, int length) => Assert.StartsWith(
        "HTTP/1.1 413", await server.Raw($"POST /bind/attach HTTP/1.1\r\nHost: x\r\nContent-Type: {type}\r\nContent-Length: {length}\r\n\r\n"),
        StringComparison.Ordinal);

    [Fact]
    public async Task A_chunked_body_is_413_once_it_passes_the_limit()
    {
        const string Chunked = "Transfer-Encoding: chunked";

        (await server.Send("POST", "/bind/basket", Server.Content(Server.JsonType, new byte[100_001]), Chunked)).Is(413);
        (await Post("/bind/attach", Parts(File("cover", "c", new string('x', 300_001))), Chunked)).Is(413);
        (await Post("/bind/attach", Parts(Text("title", new string('x', 100_001))), Chunked)).Is(413);
    }

    [Fact]
    public async Task A_body_at_the_limit_is_read() => (await server.Json("/bind/tree", "{}".PadRight(100_000))).Ok();

    [Theory]
    [InlineData(500, 200)]
    [InlineData(501, 400)]
    public async Task The_count_of_fields_is_limited(int count, int status)
    {
        var names = Enumerable.Range(0, count).Select(i => $"f{i}").ToList();

        (await server.Form("/bind/tree", string.Join("&", names))).Is(status);
        (await server.Get("/bind/scalars?" + string.Join("&", names))).Is(status);
        (await server.Json("/bind/tree", $"{{{string.Join(",", names.Select(name => $"\"{name}\":1"))}}}")).Is(status);
        (await Post("/bind/tree", Parts([.. names.Select(name => Text(name, ""))]))).Is(status);
    }

    [Theory]
    [InlineData(15, 200)]
    [InlineData(16, 400)]
    [InlineData(5000, 400)]
    public async Task Nesting_is_limited_alike_in_json_and_forms(int levels, int status)
    {
        (await server.Json("/bind/tree", $"{Repeat("{\"children\":[")}{{\"name\":\"x\"}}{Repeat("]}")}")).Is(status);
        (await server.Form("/bind/tree", $"{Repeat("children[0].")}name=x")).Is(status);

        string Repeat(string text) => string.Concat(Enumerable.Repeat(text, levels));
    }

    [Fact]
    public async Task A_list_index_is_limited()
    {
        (await server.Form("/bind/tree", "children[1023].name=x")).Ok();
        Assert.Contains("0 to 1023", (await server.Form("/bind/tree", "children[1024].name=x")).Refuses("children"), StringComparison.Ordinal);
        (await server.Form("/bind/tree", "children[99999999999].name=x")).Refuses("children");
    }

    [Fact]
    public async Task At_most_200_fields_are_reported() => Assert.Equal(
        200, System.Text.Json.Nodes.JsonNode.Parse(
            (await server.Json("/bind/many", $"[{string.Join(",", Enumerable.Repeat("{}", 400))}]")).Is(400).Text)["errors"].AsObject().Count);

    private static string Text(string name, string value) => $"Content-Disposition: form-data; name=\"{name}\"\r\n\r\n{value}";

    private static string File(string name, string fileName, string content = "content") =>
        $"Content-Disposition: form-data; name=\"{name}\"; filename=\"{fileName}\"\r\nContent-Type: application/octet-stream\r\n\r\n{content}";

    private static string Parts(params string[] parts) => string.Concat(parts.Select(part => $"--b\r\n{part}\r\n")) + "--b--\r\n";

    private Task<Reply> Post(string path, string body, params string[] headers) =>
        server.Send("POST", path, Server.Content(Multipart, Encoding.UTF8.GetBytes(body)), headers);
}
