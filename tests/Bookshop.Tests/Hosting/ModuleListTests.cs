using Bookshop.Accounts;
using Bookshop.Activity;
using Bookshop.Activity.ToFile;
using Bookshop.Checkout;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.Logging;
using Mortise;
using Mortise.Data;
using Mortise.Web;

namespace Bookshop.Tests.Hosting;

[Container(typeof(SqliteModule), typeof(AccountsModule), typeof(FileActivityModule), typeof(CheckoutModule))]
public partial class LeanContainer;

/// <summary>The same modules in a shorter list, with the other activity sink.</summary>
public sealed class ModuleListTests : IAsyncLifetime
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("bookshop-");
    private WebApplication _app;
    private Customer _clerk;

    public async Task InitializeAsync()
    {
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { ContentRootPath = _folder.FullName });
        builder.Logging.ClearProviders();
        builder.WebHost.UseTestServer();
        builder.UseMortise<LeanContainer>();
        _app = builder.Build();
        _app.MapMortise();
        await _app.StartAsync();
        _clerk = await Customer.JoinAsync(_app.GetTestClient());
    }

    [Fact]
    public async Task What_a_module_added_goes_with_it()
    {
        await _clerk.AddBook(price: 1000);
        (await _clerk.Put("/api/me/plan", new { plan = "gold" })).Blames("plan");
        (await _clerk.Post("/api/notify", new { subject = "A", text = "B" })).Is(404);
        (await _clerk.Get("/")).Is(404);
    }

    [Fact]
    public async Task The_file_sink_writes_one_line_for_each_entry()
    {
        await _app.Services.GetRequiredService<IActivitySink>().WriteAsync(new(DateTimeOffset.UtcNow, UserId: 1, "Two\nlines"));
        await Customer.JoinAsync(_clerk.Client);

        Assert.Equal(3, File.ReadAllLines(Path.Join(_folder.FullName, "App_Data", "activity.jsonl")).Length);
        Assert.Collection(
            (await _clerk.Get("/api/activity")).Json.AsArray().Select(entry => (string)entry["text"]),
            text => Assert.Equal("Two\nlines", text),
            text => Assert.StartsWith("Logged in", text));
    }

    public async Task DisposeAsync()
    {
        await _app.DisposeAsync();
        _folder.Delete(recursive: true);
    }
}
