using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Bookshop.Tests.Storefront;

/// <summary>
/// A tab of headless Chromium, which is the one that CHROMIUM_PATH names or else one on the PATH. It is worked by keyboard alone.
/// Set MORTISE_SCREENSHOTS to a folder to keep pictures of the pages.
/// </summary>
public sealed class Tab : IAsyncDisposable
{
    private static readonly string Chromium = Environment.GetEnvironmentVariable("CHROMIUM_PATH")
        ?? ChildProcess.Find("chromium") ?? ChildProcess.Find("chromium-browser") ?? ChildProcess.Find("google-chrome");

    private static readonly string[] Offline =
        ["--no-proxy-server", "--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    private readonly IBrowser _browser;

    private Tab(IBrowser browser, IPage page, Uri site)
    {
        (_browser, Page) = (browser, page);
        page.DefaultTimeout = page.DefaultNavigationTimeout = 90_000;
        page.PageError += (_, error) => Surprises.Enqueue($"Script error: {error.Message}");
        page.Dialog += async (_, opened) =>
        {
            Surprises.Enqueue($"Dialog: {opened.Dialog.Message}");
            await opened.Dialog.Dismiss();
        };
        page.Request += (_, sent) =>
        {
            if (!sent.Request.Url.StartsWith(site.AbsoluteUri, StringComparison.Ordinal) && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal))
            {
                Surprises.Enqueue($"Request: {sent.Request.Url}");
            }
        };
    }

    public IPage Page { get; }

    /// <summary>Dialogs, script errors, and requests to any other site.</summary>
    public ConcurrentQueue<string> Surprises { get; } = [];

    public static void SkipIfMissing() => Skip.If(Chromium is null, "Chromium is not on the PATH, and CHROMIUM_PATH is not set.");

    public static async Task<Tab> OpenAsync(Uri site)
    {
        // Chromium's sandbox doesn't start as root, which is how containers run tests.
        string[] sandbox = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        var browser = await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = Chromium,
            Args = [.. sandbox, .. Offline],
            Timeout = 120_000,
        });
        var tab = new Tab(browser, await browser.NewPageAsync(), site);
        await tab.Page.GoToAsync(site.AbsoluteUri);
        return tab;
    }

    public Task<string> TextOf(string selector) => Page.EvaluateFunctionAsync<string>("s => document.querySelector(s)?.textContent.trim()", selector);

    public Task<string> ValueOf(string field) => Page.EvaluateFunctionAsync<string>("id => document.getElementById(id).value", field);

    public Task<int> Count(string selector) => Page.EvaluateFunctionAsync<int>("s => document.querySelectorAll(s).length", selector);

    /// <summary>Presses Tab until the element has the focus, which must then be visible.</summary>
    public async Task Reach(string selector)
    {
        for (var presses = 0; await Count($":is({selector}):focus") == 0; presses++)
        {
            Assert.True(presses < 60, $"The keyboard doesn't reach {selector} on {Page.Url}.");
            await Page.Keyboard.PressAsync("Tab");
        }

        Assert.NotEqual("none", await Page.EvaluateExpressionAsync<string>("getComputedStyle(document.activeElement).outlineStyle"));
    }

    public async Task Fill(string selector, string text)
    {
        await Reach(selector);
        await Page.EvaluateExpressionAsync("document.activeElement.select()");
        await Page.Keyboard.PressAsync("Backspace");
        await Page.Keyboard.SendCharacterAsync(text);
    }

    /// <summary>Presses Enter on the element, and waits for the next page.</summary>
    public async Task Enter(string selector)
    {
        await Reach(selector);
        await Task.WhenAll(Page.WaitForNavigationAsync(), Page.Keyboard.PressAsync("Enter"));
    }

    /// <summary>Checks that the page's pictures loaded, that its fields have labels, and that it fits a phone and a desktop.</summary>
    public async Task Inspect(string name)
    {
        Assert.Empty(await Page.EvaluateExpressionAsync<string[]>("[...document.images].filter(image => !image.naturalWidth).map(image => image.src)"));
        Assert.Empty(await Page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll('input:not([type=hidden])')].filter(input => !input.labels.length && !input.ariaLabel).map(input => input.name)"));
        foreach (var width in new[] { 360, 1200 })
        {
            await Page.SetViewportAsync(new() { Width = width, Height = 720 });
            Assert.InRange(await Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), 1, width);
            if (Environment.GetEnvironmentVariable("MORTISE_SCREENSHOTS") is { Length: > 0 } folder)
            {
                await Page.ScreenshotAsync(Path.Join(folder, $"bookshop-{name}-{width}.png"), new() { FullPage = true });
            }
        }
    }

    public async ValueTask DisposeAsync() => await _browser.DisposeAsync();
}
