using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Mortise.Client.Tests.Docs;

[Module]
public partial class TripsModule(Uri weatherAddress, string weatherKey)
{
    [Singleton]
    public Weather Weather(IServiceProvider host) =>
        new(new() { BaseAddress = weatherAddress, Key = weatherKey }, ApiParts.FromHost(host), new TenantModule());
}

[Module]
[Transient<DelegatingHandler, TenantHeader>]
public partial class TenantModule;

public sealed class TenantHeader : DelegatingHandler
{
    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        request.Headers.Add("X-Tenant", "north");
        return base.SendAsync(request, cancellationToken);
    }
}

public class WeatherTests : ApiTest
{
    private const string Target = "/cities/S%C3%A3o%20Paulo/forecast";

    public WeatherTests() => Api.Next(Target, Answers.Text("""{"summary":"Rain","celsius":21.5}"""));

    [Fact]
    public async Task Sdk_gets_a_token_and_a_forecast()
    {
        var (address, key) = (Api.Address, "key-1");

        await using var weather = new Weather(new() { BaseAddress = address, Key = key });
        var forecast = await weather.Forecasts.GetAsync("São Paulo", days: 3);

        Assert.Equal(new("Rain", 21.5), forecast);
        Assert.Equal(["/token", $"{Target}?days=3"], Api.Requests.Select(request => request.Target));
        Assert.Equal((key, "Bearer token-1"), (Api.Requests[0].Headers["X-Key"], Api.Requests[1].Headers["Authorization"]));
    }

    [Fact]
    public async Task Sdk_lives_in_a_host_with_a_users_handler()
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddModules(new TripsModule(Api.Address, "key-1"));
        using var host = builder.Build();

        await host.Services.GetRequiredService<Weather>().Forecasts.GetAsync("São Paulo");

        Assert.Equal("north", Api.To(Target).Single().Headers["X-Tenant"]);
    }

    [Fact]
    public async Task OAuth_client_needs_no_sdk()
    {
        var (address, tokenEndpoint, secret) = (Api.Address, new Uri(Api.Address, "token"), "secret");

        await using var books = new ApiApplication(
            new() { BaseAddress = address },
            new OAuthModule(new() { TokenEndpoint = tokenEndpoint, ClientId = "shop", ClientSecret = secret, Scopes = ["books.read"] }));
        var reply = await books.Client.SendAsync(new(HttpMethod.Get, "books"));

        Assert.Equal("token-1", reply.Field("token"));
    }
}
