using System.Text;
using System.Xml.Linq;

namespace Sites.Tests.Payloads;

public class TextPayloadTests
{
    public record Book(string Name, decimal Price, string[] Tags = null);

    [Fact]
    public async Task Text_and_html_have_their_type_and_length()
    {
        var text = await Get(Payload.Text("<b>é</b>"));
        var html = await Get(Payload.Html(202, "<b>é</b>"));

        Assert.Equal((200, "text/plain; charset=utf-8", "9", "<b>é</b>"), (text.Status, text["Content-Type"], text["Content-Length"], text.Text));
        Assert.Equal((202, "text/html; charset=utf-8", "<b>é</b>"), (html.Status, html["Content-Type"], html.Text));
    }

    [Fact]
    public async Task With_methods_leave_the_original_as_it_was()
    {
        var original = Payload.Text("a");
        var changed = await Get(original.WithStatus(201).WithHeader("X-A", "1").WithCookie("c", "2").WithContentType("text/csv"));
        var same = await Get(original);

        Assert.Equal((201, "1", "text/csv; charset=utf-8"), (changed.Status, changed["X-A"], changed["Content-Type"]));
        Assert.Equal("c=2; path=/; samesite=lax; httponly", changed["Set-Cookie"]);
        Assert.Equal((200, null, null, "text/plain; charset=utf-8"), (same.Status, same["X-A"], same["Set-Cookie"], same["Content-Type"]));
    }

    [Fact]
    public async Task Cookie_options_are_copied_and_a_cookie_can_be_deleted()
    {
        var options = new CookieOptions { Path = "/a" };
        var payload = Payload.Status(204).WithCookie("kept", "x; admin=1\r\n", options).WithoutCookie("old");
        options.Path = "/b";
        var reply = await Get(payload);

        Assert.Equal("kept=x%3B%20admin%3D1%0D%0A; path=/a", reply.Cookie("kept"));
        Assert.StartsWith("old=; expires=Thu, 01 Jan 1970", reply.Cookie("old"));
    }

    [Fact]
    public async Task A_payload_without_a_status_keeps_the_one_the_action_set()
    {
        var reply = await Setup.Api.Answering(context =>
        {
            context.Response.StatusCode = 202;
            return Payload.Json(1);
        }).GetAsync();

        Assert.Equal(202, reply.Status);
    }

    [Fact]
    public async Task A_status_that_forbids_a_body_gets_none()
    {
        var reply = await Get(Payload.Json(204, 1));

        Assert.Equal((204, ""), (reply.Status, reply.Text));
    }

    [Fact]
    public async Task Text_is_sent_in_the_charset_asked_for_or_not_at_all()
    {
        var latin = await Get(Payload.Text("é").WithCharset(Encoding.Latin1));
        var named = await Get(Payload.Text("é").WithContentType("text/csv; charset=\"iso-8859-1\""));
        var lossy = await Get(Payload.Text("中").WithCharset(Encoding.Latin1).WithCookie("c", "1"));

        Assert.Equal("text/plain; charset=iso-8859-1", latin["Content-Type"]);
        Assert.Equal([0xE9], latin.Bytes);
        Assert.Equal([0xE9], named.Bytes);
        Assert.Equal((500, null), (lossy.Status, lossy["Set-Cookie"]));
    }

    [Fact]
    public async Task No_text_splits_a_header_or_fails_the_request()
    {
        var text = "";
        await using var server = await Setup.Api
            .Answering(_ => Payload.Redirect("/" + text).WithHeader("X-Text", "<" + text + ">").WithCookie("c", text).WithDownloadName(text)).StartAsync();
        string[] pieces = ["\r\n", "\n", "\0", "Evil: 1", "\"", ";", "\\", "😀", "\u0085", "\ud800"];
        var random = new Random(4);

        for (var i = 0; i < 200; i++)
        {
            text = string.Concat(random.GetItems([.. pieces, $"{(char)random.Next(128)}", $"{(char)random.Next(65536)}"], random.Next(8)));
            var reply = await server.Visitor().GetAsync();

            Assert.Equal(302, reply.Status);
            Assert.Equal(
                ["Content-Disposition", "Content-Length", "Date", "Location", "Server", "Set-Cookie", "X-Text"],
                reply.Headers.Select(header => header.Key).Order(StringComparer.Ordinal));
        }
    }

    [Fact]
    public void Names_and_types_that_are_not_tokens_are_refused_at_once()
    {
        var payload = Payload.Text("");

        Assert.Throws<ArgumentException>(() => payload.WithHeader("A\r\nB", "1"));
        Assert.Throws<ArgumentException>(() => payload.WithCookie("a b", "1"));
        Assert.Throws<ArgumentException>(() => payload.WithCookie("a", "1", new() { Path = "/; secure" }));
        Assert.Throws<ArgumentException>(() => payload.WithContentType("text/plain\r\nA: 1"));
        Assert.Throws<ArgumentOutOfRangeException>(() => payload.WithStatus(101));
    }

    [Fact]
    public async Task A_value_becomes_xml_with_the_names_of_its_json()
    {
        var reply = await Get(Payload.Xml(201, new Book("<A & B>\u0001", 16.55m, ["x", "y"])));

        Assert.Equal((201, "application/xml; charset=utf-8"), (reply.Status, reply["Content-Type"]));
        Assert.Equal(
            "<?xml version=\"1.0\" encoding=\"utf-8\"?><book><name>&lt;A &amp; B&gt;\uFFFD</name><price>16.55</price><tags><item>x</item><item>y</item></tags></book>",
            reply.Text);
    }

    [Fact]
    public async Task Xml_has_lists_nulls_and_keys_that_are_not_names()
    {
        var root = XElement.Parse((await Get(Payload.Xml(new[] { new Dictionary<string, string> { ["1 a"] = null } }))).Text);

        var member = Assert.Single(Assert.Single(root.Elements("item")).Elements());
        Assert.Equal(("items", "_x0031__x0020_a"), (root.Name.LocalName, member.Name.LocalName));
        Assert.Equal("true", member.Attribute(XName.Get("nil", "http://www.w3.org/2001/XMLSchema-instance")).Value);
    }

    [Fact]
    public async Task An_element_is_copied_and_written_in_any_charset()
    {
        var element = new XElement("a", new XAttribute("b", "1"), "é中");
        var payload = Payload.Xml(element).WithCharset(Encoding.Latin1);
        element.Value = "changed";

        Assert.Equal("<?xml version=\"1.0\" encoding=\"iso-8859-1\"?><a b=\"1\">é&#x4E2D;</a>", Encoding.Latin1.GetString((await Get(payload)).Bytes));
    }

    [Fact]
    public async Task A_minimal_api_can_return_a_payload()
    {
        var setup = Setup.Api with { Pipeline = app => app.MapGet("/minimal", () => Payload.Json(201, new Book("A", 1))) };
        var reply = await setup.GetAsync("/minimal");

        Assert.Equal((201, "A"), (reply.Status, (string)reply.Json["name"]));
    }

    private static Task<Reply> Get(Payload payload) => Setup.Api.Answering(_ => payload).GetAsync();
}
