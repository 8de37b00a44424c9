using System.Text.Json;

namespace Mortise.Web.Tests.Json;

public class TwoAppsTests
{
    [Fact]
    public async Task Each_app_in_a_process_writes_a_type_by_its_own_options()
    {
        await using Server snake = await StartAsync(JsonNamingPolicy.SnakeCaseLower), kebab = await StartAsync(JsonNamingPolicy.KebabCaseLower);

        string[] answers = [(await snake.Get("/")).Ok(), (await kebab.Get("/")).Ok(), (await snake.Get("/")).Ok()];

        Assert.Equal(["""{"page_count":7}""", """{"page-count":7}""", """{"page_count":7}"""], answers);
    }

    private static Task<Server> StartAsync(JsonNamingPolicy naming) => Server.StartAsync(
        builder =>
        {
            builder.Services.ConfigureHttpJsonOptions(options => options.SerializerOptions.PropertyNamingPolicy = naming);
            builder.UseMortise<JsonContainer>();
        },
        app => app.MapGet("/", () => Payload.Json(new Leaflet(7))));

    public sealed record Leaflet(int PageCount);
}
