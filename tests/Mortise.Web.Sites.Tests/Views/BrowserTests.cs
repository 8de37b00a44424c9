using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Sites.Tests.Views;

/// <summary>Set MORTISE_SCREENSHOTS to a folder to keep pictures of the pages.</summary>
public class BrowserTests
{
    private static readonly string Chromium = (
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        from name in new[] { "chromium", "chromium-browser", "google-chrome" }
        select Path.Join(folder, name)).FirstOrDefault(File.Exists);

    [SkippableFact]
    public async Task A_visitor_corrects_a_form_and_their_markup_stays_text()
    {
        await using var browser = await LaunchAsync();
        await using var server = await Setup.Guestbook.StartAsync();
        var page = await browser.NewPageAsync();
        await page.GoToAsync(server.Client.BaseAddress + "guestbook");

        await page.ClickAsync("[name=remember]");
        await Task.WhenAll(page.WaitForNavigationAsync(), page.ClickAsync("button"));
        Assert.Contains("required", await TextOf(page, ".error"));
        Assert.True(await page.EvaluateExpressionAsync<bool>("document.forms[0].remember.checked"));

        await page.TypeAsync("[name=name]", "<script>alert(1)</script>");
        await Task.WhenAll(page.WaitForNavigationAsync(), page.Keyboard.PressAsync("Enter"));
        Assert.Equal("Thank you, <script>alert(1)</script>.", await TextOf(page, "[role=status]"));
        Assert.Equal("rgb(0, 100, 0)", await page.EvaluateExpressionAsync<string>("getComputedStyle(document.querySelector('h1')).color"));
        Assert.Equal("", await page.EvaluateExpressionAsync<string>("document.cookie"));
    }

    [SkippableFact]
    public async Task The_built_in_pages_fit_a_phone_and_load_nothing_else()
    {
        await using var browser = await LaunchAsync();
        await using var server = await (Developer.DeveloperPageTests.Mail with { Root = null }).StartAsync();
        await using var api = await (Setup.Api with { Environment = "Development" })
            .Answering(context => throw (context.Request.Query.Count > 0 ? new ForbiddenException() : new IOException("The disk is full."))).StartAsync();
        var page = await browser.NewPageAsync();
        var requests = new ConcurrentQueue<string>();
        page.Request += (_, sent) => requests.Enqueue(sent.Request.Url);
        (string Name, string Url, string Heading)[] pages =
        [
            ("mortise", server.Client.BaseAddress + "_mortise", "Mortise"),
            ("403", api.Client.BaseAddress + "run?no", "Forbidden"),
            ("404", api.Client.BaseAddress + "nowhere", "Not Found"),
            ("500", api.Client.BaseAddress + "run", "Internal Server Error"),
        ];

        foreach (var (name, url, heading) in pages)
        {
            await page.GoToAsync(url);
            Assert.Equal(heading, await TextOf(page, "h1"));
            foreach (var width in new[] { 360, 1200 })
            {
                await page.SetViewportAsync(new() { Width = width, Height = 600 });
                Assert.InRange(await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), 1, width);
                if (Environment.GetEnvironmentVariable("MORTISE_SCREENSHOTS") is { } folder)
                {
                    await page.ScreenshotAsync(Path.Join(folder, $"{name}-{width}.png"), new() { FullPage = true });
                }
            }
        }

        Assert.Equal(pages.Select(shown => shown.Url), requests.Where(url => !url.StartsWith("data:", StringComparison.Ordinal)));
    }

    private static Task<string> TextOf(IPage page, string selector) => page.EvaluateFunctionAsync<string>("s => document.querySelector(s).textContent", selector);

    private static Task<IBrowser> LaunchAsync()
    {
        Skip.If(Chromium is null, "Chromium is not on the PATH.");

        // Chromium's sandbox doesn't start as root, which is how containers run tests.
        string[] arguments = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        return Puppeteer.LaunchAsync(new() { ExecutablePath = Chromium, Headless = true, Args = [.. arguments, "--no-proxy-server"], Timeout = 120_000 });
    }
}
