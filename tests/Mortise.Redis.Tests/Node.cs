using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Mortise.Redis.Tests.Shop;
using Mortise.Web;

namespace Mortise.Redis.Tests;

/// <summary>One node of a small shop, on Kestrel, installed in a folder of its own and set up by configuration alone.</summary>
public sealed class Node(WebApplication app, FakeApi api) : IAsyncDisposable
{
    public Uri Address { get; } = new(app.Urls.Single());

    /// <summary>The API that this node gets its tokens from.</summary>
    public FakeApi Api => api;

    public static async Task<Node> StartAsync(Dictionary<string, string> redis)
    {
        var api = new FakeApi();
        var folder = Directory.CreateTempSubdirectory("mortise-node-").FullName;
        var builder = WebApplication.CreateSlimBuilder(
            new WebApplicationOptions { ContentRootPath = folder, ApplicationName = typeof(Node).Assembly.GetName().Name });
        builder.Logging.ClearProviders();
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        builder.Configuration.AddInMemoryCollection(redis.ToDictionary(pair => $"Redis:{pair.Key}", pair => pair.Value));
        builder.Configuration["Shop:ApiAddress"] = api.Address.AbsoluteUri;
        builder.UseMortise<ShopContainer>();

        // With Redis off, keys would otherwise be written to the user's home folder.
        builder.Services.AddDataProtection().PersistKeysToFileSystem(new DirectoryInfo(folder));
        var app = builder.Build();
        try
        {
            app.MapMortise();
            await app.StartAsync();
            return new(app, api);
        }
        catch
        {
            await StopAsync(app, api);
            throw;
        }
    }

    public T Get<T>() => app.Services.GetRequiredService<T>();

    public ValueTask DisposeAsync() => StopAsync(app, api);

    private static async ValueTask StopAsync(WebApplication app, FakeApi api)
    {
        var folder = app.Environment.ContentRootPath;
        await app.DisposeAsync();
        await api.DisposeAsync();
        Directory.Delete(folder, recursive: true);
    }
}
