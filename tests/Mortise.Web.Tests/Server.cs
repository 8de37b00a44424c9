using System.Net.Sockets;
using System.Text;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace Mortise.Web.Tests;

/// <summary>An app on Kestrel, on a free loopback port.</summary>
public class Server(Action<WebApplicationBuilder> configure, Action<WebApplication> map = null) : IAsyncLifetime, IAsyncDisposable
{
    public const string JsonType = "application/json";
    public const string FormType = "application/x-www-form-urlencoded";

    public WebApplication App { get; private set; }

    public HttpClient Client { get; private set; }

    public static async Task<Server> StartAsync(Action<WebApplicationBuilder> configure, Action<WebApplication> map = null)
    {
        var server = new Server(configure, map);
        await server.InitializeAsync();
        return server;
    }

    public static HttpContent Content(string type, byte[] body)
    {
        var content = new ByteArrayContent(body);
        content.Headers.TryAddWithoutValidation("Content-Type", type);
        return content;
    }

    public async Task InitializeAsync()
    {
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { EnvironmentName = "Production" });
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        if (Environment.GetEnvironmentVariable("MORTISE_TEST_LOG") is not null)
        {
            builder.Logging.AddSimpleConsole().SetMinimumLevel(LogLevel.Error);
        }

        configure(builder);
        App = builder.Build();
        (map ?? (app => app.MapMortise()))(App);
        await App.StartAsync();
        Client = new(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false, UseProxy = false }) { BaseAddress = new(App.Urls.Single()) };
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await App.DisposeAsync();
    }

    async ValueTask IAsyncDisposable.DisposeAsync()
    {
        await DisposeAsync();
        GC.SuppressFinalize(this);
    }

    public Task<Reply> Get(string path, params string[] headers) => Send("GET", path, null, headers);

    public Task<Reply> Json(string path, string body, string method = "POST") => Send(method, path, Content(JsonType, Encoding.UTF8.GetBytes(body)));

    public Task<Reply> Form(string path, string body, string method = "POST") => Send(method, path, Content(FormType, Encoding.UTF8.GetBytes(body)));

    public async Task<Reply> Send(string method, string path, HttpContent content = null, params string[] headers)
    {
        var address = new Uri(App.Urls.Single() + path, new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true });
        using var request = new HttpRequestMessage(new(method), address) { Content = content };
        foreach (var header in headers.Select(header => header.Split(": ", 2)))
        {
            request.Headers.TryAddWithoutValidation(header[0], header[1]);
        }

        using var response = await Client.SendAsync(request);
        var all = response.Headers.Concat(response.Content.Headers)
            .ToDictionary(header => header.Key, header => string.Join(", ", header.Value), StringComparer.OrdinalIgnoreCase);
        return new((int)response.StatusCode, await response.Content.ReadAsStringAsync(), all);
    }

    /// <summary>Sends bytes that HttpClient would not, and gives the status line.</summary>
    public async Task<string> Raw(string request)
    {
        using var socket = new TcpClient();
        await socket.ConnectAsync(Client.BaseAddress.Host, Client.BaseAddress.Port);
        await socket.GetStream().WriteAsync(Encoding.UTF8.GetBytes(request));
        using var reader = new StreamReader(socket.GetStream());
        return await reader.ReadLineAsync();
    }
}
