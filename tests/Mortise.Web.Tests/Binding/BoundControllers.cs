using System.Collections.Immutable;
using System.Globalization;
using System.Net;
using System.Security.Claims;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Mortise.Web.Tests.Binding;

[Module]
public partial class BindingModule
{
    [Singleton, Named("greeting")]
    public string Greeting() => "hello";
}

[Container(typeof(BindingModule))]
public partial class BindingContainer;

/// <summary>Runs in a culture that writes 46,53 and 31.01.2024, with small limits.</summary>
public sealed class BindingServer() : Server(
    builder =>
    {
        builder.Configuration["Web:MaxBodySize"] = "100000";
        builder.Configuration["Web:MaxUploadSize"] = "300000";
        builder.Configuration["Web:MaxFields"] = "500";
        builder.UseMortise<BindingContainer>();
    },
    app =>
    {
        var commas = new CultureInfo("")
        {
            NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." },
            DateTimeFormat = { ShortDatePattern = "dd.MM.yyyy" },
        };
        app.Use(async (context, next) =>
        {
            CultureInfo.CurrentCulture = commas;
            if (context.Request.Headers.ContainsKey("X-Read-First"))
            {
                await context.Request.ReadFormAsync();
            }

            await next(context);
        });
        app.MapMortise();
    });

public enum Shipping
{
    Standard,
    NextDay,
    [JsonStringEnumMemberName("pick-up")]
    Collect,
}

[Flags]
public enum Days
{
    None = 0,
    Monday = 1,
    Friday = 2,
}

public record Line(string Sku, int Qty = 1);

public record Address(string City, string? Zip);

[Input]
public record Basket(
    string Name, decimal Price, bool Gift, int? Count, List<string> Tags, Line[] Items, Address? Address, Shipping Shipping = Shipping.Standard);

[Input]
public record Scalars(
    int? Whole, byte? Small, decimal? Money, double? Real, bool? Flag, string? Text, char? Letter, Guid? Key, Uri? Link, byte[]? Bytes,
    DateOnly? Day, TimeOnly? Time, DateTime? Moment, DateTimeOffset? Instant, TimeSpan? Span, Shipping? Shipping, Days? Days);

[Input]
public class Settings
{
    public required string Owner { get; init; }

    public int Page { get; set; } = 1;

    public string Theme { get; init; } = "light";

    public bool Notify { get; set; } = true;

    public string Title { get; set; }

    public HashSet<int> Ids { get; set; }

    public ImmutableArray<Shipping> Ways { get; init; } = [];

    public Dictionary<string, int> Scores { get; set; } = [];

    [JsonPropertyName("e_mail")]
    public string? Email { get; set; }

    [JsonIgnore]
    public bool IsAdmin { get; set; }

    [FromHeader("X-Client")]
    public string? Client { get; set; }

    public string Summary => IsAdmin ? "admin" : "user";
}

[Input]
public record Rename(long Id, string Name, string? Note);

[Input]
public record Change(Optional<string> Name, Optional<string?> Note, Optional<int?> Count);

[Input]
public record Tree(string? Name, List<Tree> Children);

[Input]
public record Attachments(string Title, IFormFile? Cover, List<IFormFile> Pages);

[Input]
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(Circle), "circle")]
public abstract record Shape;

public record Circle(double Radius) : Shape;

public sealed class UpperConverter : JsonConverter<string>
{
    public override string Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetString().ToUpperInvariant();

    public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) => writer.WriteStringValue(value);
}

[Input]
public record Loose([property: JsonConverter(typeof(UpperConverter))] string Code, JsonElement? Extra)
{
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? Rest { get; set; }
}

[Input]
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public readonly record struct Strict(int Size = 5);

[Route("/bind")]
public class EchoController : Controller
{
    [Post("basket"), Get("basket")]
    public Basket Basket(Basket input) => input;

    [Post("scalars"), Get("scalars")]
    public Scalars Scalars(Scalars input) => input;

    [Post("settings"), Patch("settings")]
    public Settings Preferences(Settings input) => input;

    public Rename Put(Rename input) => input;

    [Patch("change")]
    public string Change(Change input) => $"{input.Name.Or("kept")}|{input.Note.Or("kept") ?? "null"}|{(input.Count.IsSet ? input.Count.Value ?? -1 : "kept")}";

    [Post("tree")]
    public string Tree(Tree input) => "ok";

    [Post("shape")]
    public Shape Shape(Shape input) => input;

    [Post("loose")]
    public Loose Loose(Loose input) => input;

    [Post("strict")]
    public int Strict(Strict input) => input.Size;

    [Post("many")]
    public int Many(List<Rename> inputs) => inputs.Count;

    [Post("attach")]
    public string Attach(Attachments input) => $"{input.Title}|{input.Cover?.FileName}|{Names(input.Pages)}";

    [Post("files")]
    public string Files(IFormFile one, IFormFile[] array, IEnumerable<IFormFile> sequence, IReadOnlyList<IFormFile> list, IFormFileCollection collection) =>
        $"{one.FileName}:{new StreamReader(one.OpenReadStream()).ReadToEnd().Length}|{Names(array)}|{Names(sequence)}|{Names(list)}|{Names(collection)}";

    private static string Names(IEnumerable<IFormFile> files) => string.Join(",", files.Select(file => file.FileName));
}

[Route("/take")]
public class TakeController : Controller
{
    [Get("all/{id}")]
    public string All(
        [FromHeader("X-Ids")] int[] ids, HttpResponse response, Guid id, [Named("greeting")] string greeting, ClaimsPrincipal user,
        [FromCookie] Shipping way, IPAddress? address, HttpContext context, [FromQuery("filter[year]")] int? year, HttpRequest request, bool verbose,
        int limit = 20,
        CancellationToken stop = default) =>
        $"{id:N} {string.Join("+", ids)} {greeting} {way} {address} {year} {verbose} {limit} "
        + (stop == context.RequestAborted && response == context.Response && request == context.Request && user == context.User);

    [Post("fields")]
    public string Fields([FromBody] string user, [FromBody("pass_word")] string password, string? next) =>
        $"{user} {password} {next} {Request.HasFormContentType && Request.Form.ContainsKey("user")}";

    [Post("views/{**rest}")]
    public string Views(QueryValues query, BodyValues body, SegmentValues segments, string rest) =>
        $"{query.Get("page", 1)} {query.GetEnum<Shipping>("way")} {string.Join("+", query.GetList<int>("ids"))} {body["user.name"]} {body.Get<decimal>("items[0].qty") * 2 == 5} "
        + $"{segments[1]} {segments["show"]} {segments.Get<int>("show")} {segments[9] ?? "none"} {segments.Count}";

    [Post("form")]
    public string FormOnly(FormValues form) => $"{string.Join(",", form.Names)} {form.Files.Count}";

    [Post("json")]
    public JsonElement JsonOnly(JsonValues json) => json.ToElement();

    [Post("own/{id}")]
    public async Task<object[]> Own(string id)
    {
        var body = await ReadBodyAsync();
        return
        [
            Query.GetText("name", trim: true), Query.GetText("absent", "fallback"), Query.GetMany(["name", "absent"], "-", trim: true),
            Query.Get("code", int.Parse),
            Query.GetMany(["code", "absent"], text => text.Length, -1), body.GetText("note", trim: true), body.Has("nothing"), Cookies["theme"],
            RouteValues.Get<int>("id"), Segments["own"],
        ];
    }
}
