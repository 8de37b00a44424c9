using System.Text;

namespace Mortise.Web.Tests.Binding;

public class BodyTests(BindingServer server) : IClassFixture<BindingServer>
{
    private const string Whole = """
        {"name":"Café & 书","price":46.53,"gift":true,"count":null,"tags":["a","b"],"items":[{"sku":"x","qty":2},{"sku":"y","qty":1}],
         "address":{"city":"Oslo","zip":null},"shipping":"NextDay"}
        """;

    private const string Least = """{"name":"é","price":1}""";

    [Fact]
    public async Task Json_binds_nested_objects_lists_and_defaults_in_any_letter_case() => (await server.Json("/bind/basket", """
        {"NAME":"Café & 书","Price":"46.53","gift":true,"tags":["a","b"],"items":[{"sku":"x","QTY":2},{"sku":"y"}],"address":{"city":"Oslo"},"shipping":"nextday","other":1}
        """)).IsJson(Whole);

    [Theory]
    [InlineData("tags=a&tags=b&items[0].sku=x&items[0].qty=2&items[1].sku=y&address.city=Oslo")]
    [InlineData("tags[]=a&tags[]=b&items[0][sku]=x&items[0][qty]=2&items[1][sku]=y&address[city]=Oslo&address[zip]=")]
    [InlineData("TAGS%5B1%5D=b&tags%5B0%5D=a&items[7].sku=y&items[7].qty=&Items[3].Sku=x&items[3][qty]=2&Address.City=Oslo")]
    public async Task Forms_and_queries_bind_in_every_spelling(string rest)
    {
        var form = "Name=Caf%C3%A9+%26+%E4%B9%A6&price=46.53&gift=on&count=&shipping=next_day&" + rest;
        var multipart = new MultipartFormDataContent();
        foreach (var pair in form.Split('&').Select(pair => pair.Split('=').Select(System.Net.WebUtility.UrlDecode).ToArray()))
        {
            multipart.Add(new StringContent(pair[1]), pair[0]);
        }

        (await server.Form("/bind/basket", form)).IsJson(Whole);
        (await server.Send("POST", "/bind/basket", multipart)).IsJson(Whole);
        (await server.Get("/bind/basket?" + form)).IsJson(Whole);
        (await server.Send("POST", "/bind/basket", Server.Content(Server.FormType, Encoding.UTF8.GetBytes(form)), "X-Read-First: yes")).IsJson(Whole);
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("&gift=on", true)]
    [InlineData("&gift=true&gift=false", true)]
    [InlineData("&gift=0&gift=1", true)]
    [InlineData("&gift=false", false)]
    public async Task A_checkbox_binds_as_browsers_and_their_frameworks_send_it(string field, bool expected) =>
        Assert.Equal(expected, (bool)(await server.Form("/bind/basket", "name=a&price=1" + field)).Json["gift"]);

    [Fact]
    public async Task The_path_wins_over_the_body_and_the_body_over_the_query() =>
        (await server.Json("/bind/7?id=9&name=query&note=query", """{"id":8,"name":"body"}""", "PUT")).IsJson("""{"id":7,"name":"body","note":"query"}""");

    [Theory]
    [InlineData("name=a&name=b&price=1", "name")]
    [InlineData("name=a&name.x=b&price=1", "name")]
    [InlineData("name=a&price=1&tags=a&tags[0]=b", "tags")]
    [InlineData("name=a&price=1&items[][sku]=x&items[][qty]=2", "items")]
    [InlineData("name=a&price=1&tags[x]=a", "tags")]
    [InlineData("name=a&price=1&tags[-1]=a", "tags")]
    [InlineData("name=a&price=1&tags[1]=a&tags[01]=b", "tags")]
    [InlineData("name=a&price=1&address=Oslo", "address")]
    [InlineData("name=caf%E9&price=1", "name")]
    public async Task A_form_with_two_readings_is_refused_by_field(string form, string field) => (await server.Form("/bind/basket", form)).Refuses(field);

    [Theory]
    [InlineData("""{"name":"a","price":1,"Price":2}""", "price")]
    [InlineData("""{"name":5,"price":1}""", "name")]
    [InlineData("""{"name":null,"price":1}""", "name")]
    [InlineData("""{"name":"a","price":null}""", "price")]
    [InlineData("""{"name":"a","price":[1]}""", "price")]
    [InlineData("""{"name":"a","price":1,"tags":"a"}""", "tags")]
    [InlineData("""{"name":"a","price":1,"tags":["a",null]}""", "tags[1]")]
    [InlineData("""{"name":"a","price":1,"shipping":1}""", "shipping")]
    public async Task Json_of_the_wrong_kind_is_refused_by_field(string json, string field) => (await server.Json("/bind/basket", json)).Refuses(field);

    [Fact]
    public async Task All_errors_come_back_together_under_the_indexes_sent() =>
        (await server.Form("/bind/basket", "price=46,53&count=x&items[4].qty=1.5&address.zip=1&shipping=Air"))
            .Refuses("name", "price", "count", "items[4].sku", "items[4].qty", "address.city", "shipping");

    [Theory]
    [InlineData("text/json", "utf-8", false)]
    [InlineData("Application/JSON;charset=\"UTF-8\"", "utf-8", true)]
    [InlineData("application/merge-patch+json", "utf-8", false)]
    [InlineData("application/vnd.shop.v1+json; charset=iso-8859-1", "iso-8859-1", false)]
    [InlineData("application/json; charset=\"windows-1252\"", "iso-8859-1", false)]
    [InlineData("application/json; charset=utf-16", "utf-16", false)]
    [InlineData("application/json; charset=utf-16", "utf-16BE", true)]
    [InlineData("application/json", "utf-16", true)]
    [InlineData("application/json", "utf-32", true)]
    public async Task Any_json_type_is_read_in_its_charset_with_or_without_a_mark(string type, string charset, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(charset);
        byte[] body = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Least)];

        Assert.Equal("é", (string)(await server.Send("POST", "/bind/basket", Server.Content(type, body))).Json["name"]);
    }

    [Fact]
    public async Task A_form_is_read_in_its_declared_charset() => Assert.Equal(
        "café €", (string)(await server.Send(
            "POST", "/bind/basket", Server.Content(Server.FormType + "; charset=windows-1252", "name=caf%E9+%80&price=1"u8.ToArray()))).Json["name"]);

    [Theory]
    [InlineData("""{"name":"a","price":1""")]
    [InlineData("""{"name":"a","price":1} x""")]
    [InlineData("""{"name":"\ud800","price":1}""")]
    [InlineData("""{'name':'a'}""")]
    [InlineData("[]")]
    [InlineData("null")]
    [InlineData(" ")]
    [InlineData("")]
    public async Task A_malformed_body_is_400(string json) => (await server.Json("/bind/scalars", json)).Refuses();

    [Fact]
    public async Task A_form_read_from_a_file_loses_the_files_line_end() =>
        Assert.Equal("a ", (string)(await server.Form("/bind/scalars", "text=a+ \r\n")).Json["text"]);

    [Fact]
    public async Task Bytes_that_are_not_in_the_charset_are_400() => Assert.Contains(
        "UTF-8", (await server.Send("POST", "/bind/basket", Server.Content(Server.JsonType, Encoding.Latin1.GetBytes(Least)))).Is(400).Text,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("text/plain")]
    [InlineData("application/xml")]
    [InlineData("application/jsonp")]
    [InlineData("application/json; charset=klingon")]
    [InlineData("nonsense")]
    [InlineData(null)]
    [InlineData(Server.FormType)]
    public async Task A_wrong_content_type_is_415(string? type) =>
        (await server.Send("POST", "/bind/basket", Server.Content(type, Encoding.UTF8.GetBytes(Least)))).Is(415);

    [Fact]
    public async Task Properties_keep_their_defaults_and_honour_json_attributes() =>
        (await server.Send("POST", "/bind/settings", Server.Content(Server.JsonType, """
            {"owner":"a","title":"t","e_mail":"a@b","isAdmin":true,"client":"forged","summary":"admin","ways":["pick-up"],"scores":{"x":1}}
            """u8.ToArray()), "X-Client: app")).IsJson("""
            {"owner":"a","page":1,"theme":"light","notify":true,"title":"t","ids":[],"ways":["pick-up"],"scores":{"x":1},"e_mail":"a@b","client":"app","summary":"user"}
            """);

    [Fact]
    public async Task A_property_that_would_stay_null_is_required() => (await server.Json("/bind/settings", "{}")).Refuses("owner", "title");

    [Theory]
    [InlineData("POST", false)]
    [InlineData("PATCH", true)]
    public async Task A_checkbox_that_a_form_leaves_out_is_false_except_in_a_patch(string method, bool expected)
    {
        var settings = (await server.Form("/bind/settings", "owner=a&title=t&page=&theme=dark&ids=2&ids=2&scores[a.b]=3", method)).Json;

        Assert.Equal((expected, 1, "dark", 1, 3),
            ((bool)settings["notify"], (int)settings["page"], (string)settings["theme"], settings["ids"].AsArray().Count, (int)settings["scores"]["a.b"]));
    }

    [Theory]
    [InlineData("{}", "", "kept|kept|kept")]
    [InlineData("""{"note":null,"count":null}""", "note=&count=", "kept|null|-1")]
    [InlineData("""{"name":"a","note":"b","count":3}""", "name=a&note=b&count=3", "a|b|3")]
    public async Task A_patch_tells_absent_from_null(string json, string form, string expected)
    {
        Assert.Equal(expected, (await server.Json("/bind/change", json, "PATCH")).Ok());
        Assert.Equal(expected, (await server.Form("/bind/change", form, "PATCH")).Ok());
    }

    [Fact]
    public async Task A_patch_cannot_null_what_is_not_nullable() => (await server.Json("/bind/change", """{"name":null}""", "PATCH")).Refuses("name");

    [Fact]
    public async Task A_discriminator_picks_the_derived_input()
    {
        (await server.Form("/bind/shape", "radius=2&kind=circle")).IsJson("""{"kind":"circle","radius":2}""");
        (await server.Json("/bind/shape", """{"kind":"square"}""")).Refuses("kind");
        (await server.Json("/bind/shape", """{"kind":"circle"}""")).Refuses("radius");
    }

    [Fact]
    public async Task Converters_raw_json_and_extension_data_are_honoured()
    {
        (await server.Json("/bind/loose", """{"code":"ab","extra":[1.50,{"a":null}],"more":true}"""))
            .IsJson("""{"code":"AB","extra":[1.50,{"a":null}],"more":true}""");
        (await server.Json("/bind/loose", """{"code":7}""")).Refuses("code");
    }

    [Fact]
    public async Task Unknown_members_are_refused_when_the_input_says_so()
    {
        Assert.Equal("5", (await server.Json("/bind/strict", "{}")).Ok());
        (await server.Json("/bind/strict", """{"sise":1}""")).Refuses("sise");
    }

    [Fact]
    public async Task A_list_of_inputs_is_the_whole_body()
    {
        Assert.Equal("2", (await server.Json("/bind/many", """[{"id":1,"name":"a"},{"id":2,"name":"b"}]""")).Ok());
        Assert.Equal("1", (await server.Form("/bind/many", "[0].id=1&[0].name=a")).Ok());
        (await server.Json("/bind/many", """[{"id":1}]""")).Refuses("[0].name");
        (await server.Json("/bind/many", "{}")).Refuses("");
        (await server.Send("POST", "/bind/many")).Refuses("");
    }
}
