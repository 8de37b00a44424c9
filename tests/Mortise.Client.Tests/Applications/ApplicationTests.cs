using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Mortise.Client.Tests;

public partial class ApplicationTests : ApiTest
{
    [Fact]
    public async Task Feature_client_is_built_on_first_use_and_disposed_with_the_application()
    {
        var module = new FeatureModule();
        var app = App(module);
        Assert.Equal(0, module.Built);

        var feature = app.Get<Feature>();
        Assert.Same(feature, app.Get<Feature>());
        await app.DisposeAsync();

        Assert.Equal((1, true), (module.Built, feature.IsDisposed));
    }

    [Fact]
    public async Task Supplied_part_overrides_the_sdks_and_is_not_disposed()
    {
        var (module, mine) = (new FeatureModule(), new Feature());
        var app = App(module, ApiParts.Of(mine));

        Assert.Same(mine, app.Get<Feature>());
        await app.DisposeAsync();
        Assert.Equal((0, false), (module.Built, mine.IsDisposed));
    }

    [Fact]
    public void Part_supplied_as_its_own_class_still_takes_its_role()
    {
        var (store, transport, listener) = (new MemoryTokenStore(), new SocketsHttpHandler(), new Listener());

        var app = App(ApiParts.Of(store), ApiParts.Of(transport), ApiParts.Of(new Stamp("a")), ApiParts.Of(listener));

        Assert.Equal((store, transport, app), (app.Get<ITokenStore>(), app.Get<HttpMessageHandler>(), listener.Application));
        Assert.IsType<Stamp>(Assert.Single(app.Get<IEnumerable<DelegatingHandler>>()));
    }

    [Fact]
    public async Task Listener_that_hears_of_a_new_token_can_use_it_at_once()
    {
        var listener = new CallingListener();

        await App(ApiParts.Of(listener)).Tokens.GetAsync();

        Assert.Equal("token-1", await listener.Call!);
    }

    [Fact]
    public async Task Later_module_extends_a_part_and_its_run_method_may_make_calls()
    {
        var module = new ShoutingModule();
        Api.Accept("TOKEN-1");

        await App(module).StartAsync();

        Assert.Equal("TOKEN-1", module.SeenAtStart);
    }

    [Fact]
    public async Task Users_handlers_run_in_order_once_for_each_attempt_and_see_the_token()
    {
        Api.Next("/things", Answers.Status(500), Answers.Status(401));

        await CallAsync(App(new HandlerModule(), ApiParts.Of<DelegatingHandler>(new Stamp("last"))));

        Assert.Equal(
            ["first token-1, last token-1", "first token-1, last token-1", "first token-2, last token-2"],
            Api.To("/things").Select(request => request.Headers["X-Stamp"]));
    }

    [Fact]
    public async Task Listeners_hear_every_event_and_one_that_throws_fails_nothing()
    {
        using var capture = new Capture();
        var listener = new Listener();
        var app = App(ApiParts.Of<IApiListener>(new ThrowingListener()), ApiParts.Of<IApiListener>(listener), ApiParts.Of<ILoggerFactory>(capture));
        Api.Next("/things", Answers.Status(500));

        await CallAsync(app);

        Assert.Same(app, listener.Application);
        Assert.Equal(["initialized", "POST 200 ", "refreshed token-1", "GET 500 Busy", "GET 200 "], listener.Heard);
        Assert.Contains("ThrowingListener threw", capture.Everything);
    }

    [Fact]
    public async Task In_a_host_it_takes_logging_clock_and_store_but_not_the_hosts_http_defaults()
    {
        using var capture = new Capture();
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddSingleton<ILoggerFactory>(capture).AddSingleton<ITokenStore>(capture).AddSingleton<TimeProvider>(Clock);
        builder.Services.ConfigureHttpClientDefaults(http => http.AddStandardResilienceHandler());
        using var host = builder.Build();
        await using var app = new ApiApplication(new() { BaseAddress = Api.Address }, Api.Credentials(), ApiParts.FromHost(host.Services));
        Api.Next("/orders", Answers.Status(500));

        await Assert.ThrowsAsync<ApiException>(() => app.Client.SendAsync(new(HttpMethod.Post, "orders")));

        Assert.Single(Api.To("/orders"));
        Assert.Contains("POST orders answered 500", capture.Everything);
        Assert.Matches("key [0-9a-f]{64} A token that expires at 2014-10-29T13:57:37", capture.Everything);
    }

    [Fact]
    public void Wrong_options_are_reported_together()
    {
        var fault = Assert.Throws<ArgumentException>(() => new ApiApplication(new() { Timeout = TimeSpan.Zero, TokenReplays = -1, RetryDelay = TimeSpan.MinValue }));

        Assert.All(["BaseAddress", "Timeout", "TokenReplays", "RetryDelay"], name => Assert.Contains(name, fault.Message));
    }
}
