namespace Mortise.Client.Tests;

public class TokenStoreTests : ApiTest
{
    private readonly ApiParts _shared = ApiParts.Of<ITokenStore>(new MemoryTokenStore());

    [Fact]
    public async Task Applications_on_one_store_share_an_accounts_token_and_refresh_it_once()
    {
        var apps = Enumerable.Range(0, 5).Select(_ => App(_shared)).ToList();
        Assert.Equal(["token-1"], (await Task.WhenAll(apps.Select(app => CallAsync(app)))).Distinct());

        Api.RevokeTokens();
        Assert.Equal(["token-2"], (await Task.WhenAll(apps.Select(app => CallAsync(app)))).Distinct());

        Clock.Advance(3540);
        Assert.Equal(["token-3"], (await Task.WhenAll(apps.Select(app => CallAsync(app)))).Distinct());
        Assert.Equal(3, Api.TokenCalls);
    }

    [Fact]
    public async Task Accounts_never_share_a_token_even_on_one_store()
    {
        ApiApplication[] apps =
        [
            App(_shared, Api.Credentials("ab", "c")),
            App(_shared, Api.Credentials("a", "bc")),
            App(_shared, Api.Credentials("ab", "another secret")),
            App(new ApiOptions { BaseAddress = new Uri(Api.Address, "v2") }, _shared, Api.Credentials("ab", "c")),
            App(_shared, new OAuthModule(new() { TokenEndpoint = new Uri(Api.Address, "token"), ClientId = "ab", ClientSecret = "c", Scopes = ["admin"] })),
        ];

        foreach (var (index, app) in apps.Index())
        {
            Assert.Equal($"token-{index + 1}", await CallAsync(app));
        }
    }

    [Fact]
    public async Task Tokens_set_by_hand_or_from_a_source_with_no_identity_stay_out_of_the_store()
    {
        App(_shared).Tokens.Set(new("by-hand", TimeSpan.FromHours(1)));

        Assert.Equal(["one", "two", "token-1"], [await OwnAsync("one"), await OwnAsync("two"), await App(_shared).Tokens.GetAsync()]);

        ValueTask<string> OwnAsync(string token) =>
            App(_shared, ApiParts.Of<ITokenSource>(new OwnSource(_ => Task.FromResult(new AccessToken(token, TimeSpan.FromHours(1)))))).Tokens.GetAsync();
    }

    [Fact]
    public async Task Store_that_cannot_be_read_fails_the_call_and_is_tried_again_at_once()
    {
        var store = new BrokenStore { CanRead = false };
        var app = App(ApiParts.Of<ITokenStore>(store));
        await Assert.ThrowsAsync<IOException>(() => CallAsync(app));
        Assert.Equal(0, Api.TokenCalls);

        store.CanRead = true;
        Assert.Equal("token-1", await CallAsync(app));
    }

    [Fact]
    public async Task Token_that_cannot_be_stored_is_used_all_the_same()
    {
        using var capture = new Capture();
        var app = App(ApiParts.Of<ITokenStore>(new BrokenStore()), ApiParts.Of<Microsoft.Extensions.Logging.ILoggerFactory>(capture));

        Assert.Equal(["token-1", "token-1"], [await CallAsync(app), await CallAsync(app)]);
        Assert.Contains("could not be stored", capture.Everything);
    }

    private sealed class BrokenStore : ITokenStore
    {
        public bool CanRead { get; set; } = true;

        public Task<StoredToken?> GetAsync(string key, CancellationToken cancellationToken) =>
            CanRead ? Task.FromResult<StoredToken?>(null) : throw new IOException("The store is down.");

        public Task SetAsync(string key, StoredToken token, TimeSpan lifetime, CancellationToken cancellationToken) => throw new IOException("The store is full.");

        public Task<IAsyncDisposable> LockAsync(string key, CancellationToken cancellationToken) => new MemoryTokenStore().LockAsync(key, cancellationToken);
    }
}
