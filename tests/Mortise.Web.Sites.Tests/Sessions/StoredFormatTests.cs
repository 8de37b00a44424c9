using System.Buffers.Text;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Time.Testing;

namespace Sites.Tests.Sessions;

/// <summary>Sessions outlive a release, so one written as docs/sessions.md describes must always open.</summary>
public class StoredFormatTests
{
    private const string Id = "AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8";
    private const string CookieBeforeProtection = "000102030405060708090A0B0C0D0E0F101112131415161718191A1B1C1D1E1F" + "000001B8DAC5B400";
    private const string Stored = """{"created":"1893456000","value:basket":"{\"books\":[7]}","flash:notice":"\"Saved.\""}""";

    [Fact]
    public async Task A_session_of_the_first_format_opens()
    {
        var store = new WatchedStore();
        var values = JsonNode.Parse(Stored).AsObject().ToDictionary(pair => pair.Key, pair => Encoding.UTF8.GetBytes((string)pair.Value));
        await store.CreateAsync(Id, values, TimeSpan.FromHours(1), default);
        await using var server = await store.In(Setup.Site)
            .With(services => services.AddSingleton<TimeProvider>(new FakeTimeProvider(new(2030, 1, 1, 0, 5, 0, TimeSpan.Zero))))
            .Answering(context => Payload.Text(Base64Url.EncodeToString(
                context.RequestServices.GetDataProtector("Mortise.Web.Session.v1").Protect(Convert.FromHexString(CookieBeforeProtection)))))
            .StartAsync();
        var visitor = server.Visitor();
        visitor.Cookies["mortise.session"] = await visitor.ReadAsync("/run");

        Assert.Equal(("""{"books":[7]}""", "Saved."), (await visitor.ReadAsync("/basket"), await visitor.ReadAsync("/account/notice")));
    }
}
