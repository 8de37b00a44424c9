namespace Mortise.Client.Tests;

public partial class ApplicationTests
{
    internal sealed class Feature : IDisposable
    {
        public bool IsDisposed { get; private set; }

        public void Dispose() => IsDisposed = true;
    }

    [Module]
    internal sealed partial class FeatureModule
    {
        public int Built { get; private set; }

        [Singleton]
        public Feature Create()
        {
            Built++;
            return new();
        }
    }

    [Module]
    internal sealed partial class ShoutingModule
    {
        public string? SeenAtStart { get; private set; }

        [Extend]
        public ITokenSource Shout(ITokenSource previous) =>
            new OwnSource(async stop => new((await previous.FetchAsync(stop)).Value.ToUpperInvariant(), TimeSpan.FromHours(1)));

        [Run]
        public async Task Check(ApiClient client) => SeenAtStart = (await client.GetAsync("things", TestJson.Default.Seen)).Token;
    }

    [Module]
    internal sealed partial class HandlerModule
    {
        [Transient]
        public DelegatingHandler First() => new Stamp("first");
    }

    private sealed class Stamp(string name) : DelegatingHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            request.Headers.Add("X-Stamp", $"{name} {request.Headers.Authorization?.Parameter}");
            return base.SendAsync(request, cancellationToken);
        }
    }

    private sealed class Listener : IApiListener
    {
        public List<string> Heard { get; } = [];

        public ApiApplication? Application { get; private set; }

        public void OnInitialized(ApiApplication application)
        {
            Application = application;
            Heard.Add("initialized");
        }

        public void OnTokenRefreshed(ITokenSource source, AccessToken token) => Heard.Add($"refreshed {token.Value}");

        public void OnResponseReceived(ApiReply reply, ApiError? error) => Heard.Add($"{reply.Request.Method} {(int)reply.StatusCode} {error}");
    }

    private sealed class CallingListener : IApiListener
    {
        private ApiApplication? _app;

        public Task<string>? Call { get; private set; }

        public void OnInitialized(ApiApplication application) => _app = application;

        public void OnTokenRefreshed(ITokenSource source, AccessToken token) => Call = CallAsync(_app!);
    }

    private sealed class ThrowingListener : IApiListener
    {
        public void OnTokenRefreshed(ITokenSource source, AccessToken token) => throw new InvalidOperationException();
    }
}
