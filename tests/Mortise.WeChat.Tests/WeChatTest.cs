using System.Runtime.CompilerServices;

namespace Mortise.WeChat.Tests;

/// <summary>A fake WeChat, a clock that it shares with its clients, and accounts that talk to it.</summary>
public abstract class WeChatTest : IAsyncLifetime
{
    private readonly List<ApiApplication> _applications = [];

    protected WeChatTest() => Fake = new(Clock);

    protected TestClock Clock { get; } = new();

    protected FakeWeChat Fake { get; }

    protected OfficialAccount App => field ??= Account(Options());

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        _applications.ForEach(application => application.Dispose());
        await Fake.DisposeAsync();
    }

    [ModuleInitializer]
    internal static void StayOffTheNetwork() => LoopbackOnly.Enforce();

    protected static Task<ApiException> FailsAsync(Task call) => Assert.ThrowsAsync<ApiException>(() => call);

    protected WeChatOptions Options(bool stable = true, string appId = FakeWeChat.AppId, string? secret = FakeWeChat.Secret) => new()
    {
        BaseAddress = Fake.Address,
        AppId = appId,
        Secret = secret,
        UseStableToken = stable,
        RetryDelay = TimeSpan.Zero,
        TokenReplayDelay = TimeSpan.Zero,
    };

    protected OfficialAccount Account(WeChatOptions options, params IModule[] modules) =>
        Keep(new OfficialAccount(options, [ApiParts.Of<TimeProvider>(Clock), .. modules]));

    protected MiniProgram Mini(WeChatOptions options, params IModule[] modules) =>
        Keep(new MiniProgram(options, [ApiParts.Of<TimeProvider>(Clock), .. modules]));

    private T Keep<T>(T application)
        where T : ApiApplication
    {
        _applications.Add(application);
        return application;
    }
}
