using System.Text.Json.Nodes;

namespace Mortise.Web.Tests.Binding;

public class ValueTests(BindingServer server) : IClassFixture<BindingServer>
{
    [Theory]
    [InlineData("whole", " -42 ", "-42")]
    [InlineData("whole", "+7", "7")]
    [InlineData("whole", " ", "null")]
    [InlineData("money", "46.53", "46.53")]
    [InlineData("money", "1e3", "1000")]
    [InlineData("real", ".5", "0.5")]
    [InlineData("flag", "OFF", "false")]
    [InlineData("text", " 100% a+b ", "\" 100% a+b \"")]
    [InlineData("letter", "x", "\"x\"")]
    [InlineData("key", "0F8FAD5BD9CB469FA16570867728950E", "\"0f8fad5b-d9cb-469f-a165-70867728950e\"")]
    [InlineData("link", "https://example.com/a?b", "\"https://example.com/a?b\"")]
    [InlineData("bytes", "AQID", "\"AQID\"")]
    [InlineData("day", "2024-01-02", "\"2024-01-02\"")]
    [InlineData("time", "13:45", "\"13:45:00\"")]
    [InlineData("moment", "2024-01-02T13:45", "\"2024-01-02T13:45:00\"")]
    [InlineData("moment", "2024-01-02", "\"2024-01-02T00:00:00\"")]
    [InlineData("moment", "2024-01-02 13:45:00+02:00", "\"2024-01-02T11:45:00Z\"")]
    [InlineData("instant", "2024-01-02T13:45:00.123456789-0530", "\"2024-01-02T13:45:00.1234567-05:30\"")]
    [InlineData("instant", "2024-01-02T13:45:00 02:00", "\"2024-01-02T13:45:00+02:00\"")]
    [InlineData("span", "1.02:03:04", "\"1.02:03:04\"")]
    [InlineData("shipping", "PICK-UP", "\"pick-up\"")]
    [InlineData("days", "friday, Monday", "\"Monday, Friday\"")]
    public async Task A_value_reads_the_same_from_the_query_a_form_and_json(string field, string text, string expected)
    {
        foreach (var reply in await Send(field, text))
        {
            Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected), reply.Json[field]), reply.Text);
        }
    }

    [Theory]
    [InlineData("money", "46,53")]
    [InlineData("money", "1,234.50")]
    [InlineData("money", "1 234")]
    [InlineData("money", "$5")]
    [InlineData("money", "1e40")]
    [InlineData("money", "1e-40")]
    [InlineData("whole", "1.000")]
    [InlineData("whole", "1,000")]
    [InlineData("whole", "0x10")]
    [InlineData("whole", "5\0")]
    [InlineData("whole", "2147483648")]
    [InlineData("small", "-1")]
    [InlineData("real", "NaN")]
    [InlineData("real", "1e999")]
    [InlineData("flag", "2")]
    [InlineData("letter", "xy")]
    [InlineData("key", "7")]
    [InlineData("bytes", "AQ ID")]
    [InlineData("day", "01/02/2024")]
    [InlineData("day", "02.01.2024")]
    [InlineData("day", "2023-02-29")]
    [InlineData("time", "1:45 PM")]
    [InlineData("moment", "01/02/2024 10:00")]
    [InlineData("moment", "2024-01-02T01:45 PM")]
    [InlineData("moment", "0001-01-01T00:00:00+01:00")]
    [InlineData("instant", "2024-01-02T13:45:00")]
    [InlineData("instant", "2024-01-02T13:45:00+15:00")]
    [InlineData("span", "5")]
    [InlineData("span", "5:30")]
    [InlineData("shipping", "1")]
    [InlineData("shipping", "99")]
    [InlineData("shipping", "Standard,NextDay")]
    [InlineData("days", "Monday,Sunday")]
    public async Task A_value_with_two_readings_or_out_of_range_is_400_naming_the_field(string field, string text) =>
        Assert.All(await Send(field, text), reply => reply.Refuses(field));

    [Fact]
    public async Task A_json_number_is_whole_if_its_value_is()
    {
        Assert.Equal(2000, (int)(await server.Json("/bind/scalars", """{"whole":2.0e3}""")).Json["whole"]);
        (await server.Json("/bind/scalars", """{"whole":2.5}""")).Refuses("whole");
    }

    [Fact]
    public async Task A_wrong_enum_lists_the_names() =>
        Assert.EndsWith(
            "must be one of Standard, NextDay, pick-up.", (await server.Get("/bind/scalars?shipping=air")).Refuses("shipping"), StringComparison.Ordinal);

    [Fact]
    public async Task A_field_that_nobody_takes_may_be_unreadable() =>
        Assert.Equal("100%", (string)(await server.Get("/bind/scalars?utm=%E9&a[=1&text=100%")).Json["text"]);

    [Fact]
    public async Task Parameters_of_every_kind_bind_in_any_order() => Assert.Equal(
        "0f8fad5bd9cb469fa16570867728950e 1+2+3 hello NextDay 192.0.2.1 2024 True 20 True",
        (await server.Get("/take/all/0f8fad5b-d9cb-469f-a165-70867728950e?ADDRESS=192.0.2.1&filter[year]=2024&verbose=1&limit=&id=7", "x-ids: 1, 2,3",
            "Cookie: way=NextDay")).Ok());

    [Fact]
    public async Task Errors_of_all_parameters_come_back_together() =>
        (await server.Get("/take/all/7?address=here&limit=x", "X-Ids: 1,b")).Refuses("id", "X-Ids[1]", "way", "address", "limit");

    [Fact]
    public async Task Single_fields_come_from_either_body_and_the_form_stays_readable()
    {
        Assert.Equal("ann secret /home True", (await server.Form("/take/fields?next=/home", "user=ann&pass_word=secret")).Ok());
        Assert.Equal("ann secret  False", (await server.Json("/take/fields", """{"user":"ann","pass_word":"secret"}""")).Ok());
        (await server.Form("/take/fields?user=ann&pass_word=secret", "")).Refuses("user", "pass_word");
    }

    [Fact]
    public async Task Views_give_typed_values_from_either_body()
    {
        const string Path = "/take/views/show/123?way=nextday&ids[]=1&ids[]=2";
        const string Expected = "1 NextDay 1+2 Ann True take 123 123 none 4";

        Assert.Equal(Expected, (await server.Json(Path, """{"user":{"name":"Ann"},"items":[{"qty":2.5}]}""")).Ok());
        Assert.Equal(Expected, (await server.Form(Path, "user[name]=Ann&items[0][qty]=2.5")).Ok());
        (await server.Form(Path, "items[0][qty]=2,5")).Refuses("items[0].qty");
    }

    [Fact]
    public async Task A_view_of_one_kind_of_body_refuses_the_other()
    {
        Assert.Equal("a,b 0", (await server.Form("/take/form", "a=1&b[]=2")).Ok());
        (await server.Json("/take/json", "[1,{\"a\":null}]")).IsJson("[1,{\"a\":null}]");
        (await server.Json("/take/form", "{}")).Is(415);
        (await server.Form("/take/json", "a=1")).Is(415);
    }

    [Fact]
    public async Task The_controllers_getters_take_defaults_trimming_and_mappings()
    {
        (await server.Send("POST", "/take/own/7?name=%00+Ann%09%00&code=12",
            Server.Content(Server.JsonType, """{"note":" hi\u0000","nothing":null}"""u8.ToArray()), "Cookie: theme=dark"))
            .IsJson("""["Ann","fallback",{"name":"Ann","absent":"-"},12,{"code":2,"absent":-1},"hi",true,"dark",7,"7"]""");
        (await server.Send("POST", "/take/own/7?code=x")).Refuses("code");
    }

    private async Task<Reply[]> Send(string field, string text) =>
    [
        await server.Get($"/bind/scalars?{field}={Uri.EscapeDataString(text)}"),
        await server.Form("/bind/scalars", $"{field}={Uri.EscapeDataString(text)}"),
        await server.Json("/bind/scalars", new JsonObject { [field] = text }.ToJsonString()),
    ];
}
