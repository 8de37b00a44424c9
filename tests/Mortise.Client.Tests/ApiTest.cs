using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;

namespace Mortise.Client.Tests;

/// <summary>A fake API, a clock that stands still, and applications that talk to them.</summary>
public abstract class ApiTest : IAsyncLifetime
{
    private readonly List<ApiApplication> _applications = [];

    protected FakeApi Api { get; } = new();

    protected TestClock Clock { get; } = new();

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        _applications.ForEach(application => application.Dispose());
        await Api.DisposeAsync();
    }

    [ModuleInitializer]
    internal static void StayOffTheNetwork() => LoopbackOnly.Enforce();

    /// <summary>Makes a call, and gives the token that the server accepted.</summary>
    protected static async Task<string> CallAsync(ApiApplication app, CancellationToken cancellationToken = default) =>
        (await app.Client.GetAsync("things", TestJson.Default.Seen, cancellationToken)).Token;

    /// <summary>An application that doesn't pause before a retry or a replay.</summary>
    protected ApiApplication App(params IModule[] modules) =>
        App(new() { BaseAddress = Api.Address, RetryDelay = TimeSpan.Zero, TokenReplayDelay = TimeSpan.Zero }, modules);

    protected ApiApplication App(ApiOptions options, params IModule[] modules)
    {
        _applications.Add(new(options, [Api.Credentials(), ApiParts.Of<TimeProvider>(Clock), .. modules]));
        return _applications[^1];
    }
}

internal sealed record Seen(string Token);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(Seen))]
internal sealed partial class TestJson : JsonSerializerContext;

internal sealed class OwnSource(Func<CancellationToken, Task<AccessToken>> fetch) : ITokenSource
{
    public Task<AccessToken> FetchAsync(CancellationToken cancellationToken) => fetch(cancellationToken);
}
