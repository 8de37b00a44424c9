using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Options;

namespace Mortise.Web.Tests.Json;

[Module]
public partial class JsonModule;

[Container(typeof(JsonModule))]
public partial class JsonContainer;

/// <summary>Has no reflection resolver, as a native binary has none.</summary>
public sealed class JsonServer() : Server(builder =>
{
    builder.Services.ConfigureHttpJsonOptions(options => options.SerializerOptions.TypeInfoResolverChain.Clear());
    builder.UseMortise<JsonContainer>();
});

public record Everything(
    Primitives Primitives, Collections Collections, Meters Meters, Annotated Annotated, List<Animal> Animals, ITitled Titled, Page<Point> Page, Closed Closed);

public record ViaJson(string Link);

public record ViaResults(int Number);

public record ViaTypedResults(int Number);

public record ViaGenericBase(int Number = 3);

public abstract class Wrapping<T> : Controller
{
    protected Payload Wrapped(T value) => Json(new Page<T> { Items = [value] });
}

[Route("/json")]
public class ShapeController : Wrapping<ViaGenericBase>
{
    public Everything? Index() => null;

    [Get]
    public Payload Call() => Json(201, new ViaJson(Links.Shape.Call()));

    [Get]
    public IResult Untyped() => Results.Ok(new ViaResults(1));

    [Get]
    public IResult Typed() => TypedResults.Created("/", Enumerable.Range(2, 1).Select(number => new ViaTypedResults(number)));

    [Get]
    public Payload Generic() => Wrapped(new());

    [Get]
    public Dictionary<string, object> Loose() => new() { ["a"] = 1, ["b"] = 1.5m, ["c"] = "x", ["d"] = true };

    [Get]
    public Owned Own() => new("Ann Lee", null, Size.Small);

    [Get]
    public Payload Anonymous() => Json(new { Size = Size.Large, Day = (object)DayOfWeek.Friday });
}

public class ContractTests(JsonServer server) : IClassFixture<JsonServer>
{
    private static readonly JsonSerializerOptions Reflection = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter() },
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private JsonSerializerOptions Generated => server.App.Services.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;

    [Theory]
    [InlineData(typeof(Primitives), """
        {"flag":true,"small":1,"whole":"2","huge":170141183460469231731687303715884105727,"real":1.5,"money":16.550,"letter":"x","text":null,
         "key":"0f8fad5b-d9cb-469f-a165-70867728950e","moment":"2024-01-02T03:04:05Z","instant":"2024-01-02T03:04:05+02:00","day":"2024-01-02","time":"03:04:05",
         "span":"01:02:03","link":"/a","version":"1.2","bytes":"AQID","size":"xl","maybe":"Small","node":{"a":[1]}}
        """)]
    [InlineData(typeof(Collections), """
        {"jagged":[[1],[]],"list":["a"],"readOnly":["xl"],"sequence":["1"],"set":[1,1],"anySet":[2],"queue":[1,2],"collection":[3],"byEnum":{"xl":1},"byName":{"A":{"x":1,"y":2}},
         "sorted":{"2":"b","1":"a"},"concurrent":{"a":1},"frozen":[1],"frozenSet":[1],"frozenMap":{"a":1},"memory":[1,2],"pair":{"key":"k","value":1}}
        """)]
    [InlineData(typeof(Meters), """{"value":2.5,"unit":"m"}""")]
    [InlineData(typeof(Annotated), """{"@event":"a"}""")]
    [InlineData(typeof(Annotated), """
        {"@event":"a","field":2,"secret":"x","omitted":"o","zero":1,"quoted":"6","when":60,"numbered":0,"guarded":3,"filled":[1],"code":"c","private":"p","inherited":9,
         "next":{"@event":"b"},"unknown":[true]}
        """)]
    [InlineData(typeof(List<Animal>), """[{"name":"a"},{"$type":"dog","name":"b","barks":true}]""")]
    [InlineData(typeof(Page<Point>), """{"items":[{"x":1}]}""")]
    public void Generated_contracts_read_and_write_as_reflection_does(Type type, string json)
    {
        var value = JsonSerializer.Deserialize(json, type, Reflection);
        var expected = JsonSerializer.Serialize(value, type, Reflection);

        Assert.Equal(expected, JsonSerializer.Serialize(value, type, Generated));
        Assert.Equal(expected, JsonSerializer.Serialize(JsonSerializer.Deserialize(json, type, Generated), type, Reflection));
    }

    [Fact]
    public void An_interface_is_written_with_its_own_and_inherited_members() =>
        Assert.Equal("""{"title":"Dr","name":"Ann"}""", JsonSerializer.Serialize<ITitled>(new Person("Ann", "Dr", 40), Generated));

    [Theory]
    [InlineData(typeof(Closed), "{}")]
    [InlineData(typeof(Closed), """{"needed":1,"other":2}""")]
    [InlineData(typeof(Annotated), "{}")]
    public void Required_and_unmapped_members_are_enforced(Type type, string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(json, type, Generated));

    [Theory]
    [InlineData("call", 201, """{"link":"/json/call"}""")]
    [InlineData("untyped", 200, """{"number":1}""")]
    [InlineData("typed", 201, """[{"number":2}]""")]
    [InlineData("generic", 200, """{"items":[{"number":3}],"total":-1}""")]
    [InlineData("loose", 200, """{"a":1,"b":1.5,"c":"x","d":true}""")]
    public async Task Types_passed_to_calls_need_no_reflection(string action, int status, string json) =>
        Assert.Equal(json, (await server.Get("/json/" + action)).Is(status).Text);

    [Fact]
    public async Task The_users_own_context_wins_without_being_registered()
    {
        Assert.Equal("""{"full_name":"Ann Lee","size":"Small"}""", (await server.Get("/json/own")).Ok());
        Assert.IsType<OwnContext>(Generated.GetTypeInfo(typeof(Owned)).OriginatingResolver);
    }

    [Fact]
    public async Task An_anonymous_type_works_only_where_there_is_reflection()
    {
        await using var jit = await Server.StartAsync(builder => builder.UseMortise<JsonContainer>());

        Assert.Equal("""{"size":"xl","day":"Friday"}""", (await jit.Get("/json/anonymous")).Ok());
        (await server.Get("/json/anonymous")).Is(500);
    }

    [Fact]
    public async Task The_apps_converters_and_resolvers_come_first()
    {
        await using var custom = await Server.StartAsync(builder =>
        {
            builder.UseMortise<JsonContainer>();
            builder.Services.ConfigureHttpJsonOptions(options =>
            {
                options.SerializerOptions.Converters.Add(new JsonNumberEnumConverter<Size>());
                options.SerializerOptions.TypeInfoResolverChain.Add(new Shouting());
            });
        });

        Assert.Equal("""{"size":1,"day":"Friday"}""", (await custom.Get("/json/anonymous")).Ok());
        Assert.Equal("""{"NUMBER":1}""", (await custom.Get("/json/untyped")).Ok());
    }

    private sealed class Shouting : IJsonTypeInfoResolver
    {
        public JsonTypeInfo GetTypeInfo(Type type, JsonSerializerOptions options)
        {
            var contract = type == typeof(ViaResults) ? new DefaultJsonTypeInfoResolver().GetTypeInfo(type, options) : null;
            contract?.Properties[0].Name = "NUMBER";
            return contract;
        }
    }
}
