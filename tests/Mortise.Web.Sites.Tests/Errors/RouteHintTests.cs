using Microsoft.Extensions.Logging;

namespace Sites.Tests.Errors;

public class RouteHintTests
{
    [Theory]
    [InlineData("Development", true)]
    [InlineData("Production", false)]
    public async Task Only_a_developer_is_told_that_a_module_may_not_be_listed(string environment, bool isTold) =>
        Assert.Equal(isTold, (await (Setup.Api with { Environment = environment }).GetAsync("/nowhere")).Text.Contains("lists its module", StringComparison.Ordinal));

    [Fact]
    public async Task A_developer_who_forgot_MapMortise_is_told()
    {
        var builder = WebApplication.CreateSlimBuilder(["--environment=Development", "--urls=http://127.0.0.1:0"]);
        builder.Logging.ClearProviders();
        builder.UseMortise<ApiContainer>();
        builder.Services.AddSingleton(new Script(Setup.Api.Script));
        await using var app = builder.Build();
        await app.StartAsync();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });

        using var answer = await client.GetAsync(app.Urls.Single() + "/run");

        Assert.Contains("call app.MapMortise()", await answer.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }
}
