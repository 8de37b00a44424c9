using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using CsCheck;

namespace Mortise.Web.Tests.Binding;

public class BinderPropertyTests(BindingServer server) : IClassFixture<BindingServer>
{
    private static readonly JsonSerializerOptions Reference = new(JsonSerializerDefaults.Web) { Converters = { new JsonStringEnumConverter() } };

    private static readonly Gen<string> Text = Gen.OneOf(
        "a", "Z", " ", "é", "书", "😀", "&", "=", "+", "%", "%41", "\"", "\\", "[", "]", ".", "\n", "\0", "<").Array[1, 8].Select(string.Concat);

    private static readonly Gen<Basket> Baskets = Gen.Select(
        Text, Gen.Long[-1_000_000_000_000, 1_000_000_000_000], Gen.Bool, Gen.Int.Nullable(), Text.List[0, 4],
        Gen.Select(Text, Gen.Int, (sku, qty) => new Line(sku, qty)).Array[0, 12], Gen.Select(Text, Text.Null(), (city, zip) => new Address(city, zip)).Null(),
        Gen.Enum<Shipping>(),
        (name, cents, gift, count, tags, items, address, shipping) => new Basket(name, cents / 100m, gift, count, tags, items, address, shipping));

    private static readonly Gen<string> Types = Gen.Frequency(
        (6, Gen.OneOf(Server.JsonType, Server.FormType, "multipart/form-data; boundary=b")),
        (3, Gen.Select(
            Gen.OneOf(Server.JsonType, Server.FormType, "text/x+json", "multipart/form-data", "multipart/mixed; boundary=b", "text/plain", "*/*", "/", ""),
            Gen.OneOf("; charset=utf-16", "; charset=\"\"", "; charset=utf-7", "; charset=shift_jis", "; charset", ";;", "; boundary=\"\"",
                "; boundary=b; charset=utf-32", ", text/html"),
            string.Concat)));

    private static readonly Gen<byte[]> Fragments = Gen.Frequency(
        (9, Gen.OneOf(
            "{", "}", "[", "]", "\"", ":", ",", "null", "true", "1e999", "-0", "\\u0000", "\\ud800", "&", "=", "%", "%FF", ".", "[]", "[0]", "[99999999999]",
            "name", "price", "items",
            "tags", "children", "kind", "scores", "extra", "instant", "\r\n", "--b", "--b--", "; filename=\"\"", "; filename*=x''%",
            "\uFEFF").Select(Encoding.UTF8.GetBytes)),
        (1, Gen.Byte.Array[1, 4]));

    private static readonly Gen<string> Paths = Gen.OneOf("basket", "scalars", "settings", "tree", "shape", "loose", "strict", "many", "attach")
        .Select(name => "/bind/" + name);

    [Fact]
    public async Task Json_forms_and_multipart_give_the_same_object()
    {
        foreach (var (basket, isPhp) in Seeded(Gen.Select(Baskets, Gen.Bool), 200))
        {
            var json = JsonSerializer.Serialize(basket, Reference);
            (await server.Json("/bind/basket", json)).IsJson(json);
            (await server.Send("POST", "/bind/basket", new FormUrlEncodedContent(Fields(basket, isPhp)))).IsJson(json);
            (await server.Send("POST", "/bind/basket", Multipart(Fields(basket, isPhp)))).IsJson(json);
        }
    }

    [Fact]
    public async Task No_body_and_no_content_type_causes_a_500()
    {
        var statuses = new HashSet<int>();
        var edits = Gen.Select(Gen.Int[0, 9999], Gen.Int[0, 6], Fragments).Array[0, 4];
        foreach (var (path, type, basket, format, changes) in Seeded(Gen.Select(Paths, Types, Baskets, Gen.Int[0, 5], edits), 2500))
        {
            // Damage to a sound body of the declared format reaches much further into the binder than noise does.
            var body = format == 0 ? [] : await Sound(basket, format == 1 ? Server.JsonType : type).ReadAsByteArrayAsync();
            foreach (var (position, removed, inserted) in changes)
            {
                var at = position % (body.Length + 1);
                body = [.. body[..at], .. inserted, .. body[Math.Min(at + removed, body.Length)..]];
            }

            var reply = await server.Send("POST", path, Server.Content(type, body));
            Assert.True(reply.Status is 200 or 400 or 415, $"{reply.Status} from {path} for {type}: {Convert.ToBase64String(body)}");
            statuses.Add(reply.Status);
        }

        Assert.Equal([200, 400, 415], statuses.Order());
    }

    /// <summary>CsCheck's own seed fixes only the first case of a run.</summary>
    private static IEnumerable<T> Seeded<T>(Gen<T> cases, int count)
    {
        var random = new PCG(1, 20240131);
        return Enumerable.Range(0, count).Select(_ => cases.Generate(random, null, out var _));
    }

    private static HttpContent Sound(Basket basket, string type) =>
        type.StartsWith("multipart", StringComparison.Ordinal) ? Multipart(Fields(basket, isPhp: false))
        : type.StartsWith(Server.FormType, StringComparison.Ordinal) ? new FormUrlEncodedContent(Fields(basket, isPhp: true))
        : new StringContent(JsonSerializer.Serialize(basket, Reference));

    private static MultipartFormDataContent Multipart(Dictionary<string, string> fields)
    {
        var content = new MultipartFormDataContent("b");
        fields.ToList().ForEach(field => content.Add(new StringContent(field.Value), field.Key));
        return content;
    }

    private static Dictionary<string, string> Fields(Basket basket, bool isPhp)
    {
        var fields = new Dictionary<string, string>
        {
            ["name"] = basket.Name,
            ["price"] = basket.Price.ToString(CultureInfo.InvariantCulture),
            ["count"] = basket.Count?.ToString(CultureInfo.InvariantCulture) ?? "",
            ["shipping"] = basket.Shipping.ToString(),
            [basket.Gift ? "gift" : "submit"] = "on",
        };
        foreach (var (i, tag) in basket.Tags.Index())
        {
            fields[$"tags[{i}]"] = tag;
        }

        foreach (var (i, item) in basket.Items.Index().Reverse())
        {
            (fields[Member($"items[{i}]", "sku")], fields[Member($"items[{i}]", "qty")]) = (item.Sku, item.Qty.ToString(CultureInfo.InvariantCulture));
        }

        if (basket.Address is { } address)
        {
            (fields[Member("address", "city")], fields[Member("address", "zip")]) = (address.City, address.Zip ?? "");
        }

        return fields;

        string Member(string owner, string name) => isPhp ? $"{owner}[{name}]" : $"{owner}.{name}";
    }
}
