using System.Text.Json.Serialization;

namespace Mortise.Client.Tests.Docs;

public sealed class WeatherOptions : ApiOptions
{
    public required string Key { get; init; }
}

public sealed class Weather(WeatherOptions options, params IModule[] modules) : ApiApplication(options, [new WeatherModule(options), .. modules])
{
    public Forecasts Forecasts => Get<Forecasts>();
}

[Module, Singleton<Forecasts>]
internal sealed partial class WeatherModule(WeatherOptions options)
{
    [Singleton]
    public ITokenSource Tokens(ApiClient client) => new WeatherTokens(client, options.Key);
}

internal sealed class WeatherTokens(ApiClient client, string key) : ITokenSource
{
    public IEnumerable<string> Identity => [key];

    public async Task<AccessToken> FetchAsync(CancellationToken cancellationToken)
    {
        var request = new ApiRequest(HttpMethod.Post, "token") { Headers = { ["X-Key"] = key }, Secrets = [key], IsAnonymous = true };
        return AccessToken.From(await client.SendAsync(request, cancellationToken));
    }
}

public sealed class Forecasts(ApiClient client)
{
    public Task<Forecast> GetAsync(string city, int? days = null, CancellationToken cancellationToken = default) =>
        client.GetAsync($"cities/{city}/forecast?days={days}", WeatherJson.Default.Forecast, cancellationToken);
}

public sealed record Forecast(string Summary, double Celsius);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(Forecast))]
internal sealed partial class WeatherJson : JsonSerializerContext;
