using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;

namespace Sites.Tests.Hosting;

/// <summary>A Mortise app on Kestrel, on a free loopback port.</summary>
public sealed class Server : IAsyncDisposable, ILoggerProvider, ILogger
{
    private readonly DirectoryInfo _keys = Directory.CreateTempSubdirectory("mortise-keys");
    private WebApplication _app;
    private X509Certificate2 _certificate;

    public HttpClient Client { get; private set; }

    /// <summary>What was logged at level Error or above, with its exception.</summary>
    public ConcurrentQueue<string> Errors { get; } = [];

    public static async Task<Server> StartAsync(Setup setup)
    {
        var server = new Server();
        var builder = WebApplication.CreateEmptyBuilder(new() { EnvironmentName = setup.Environment });
        builder.WebHost.UseKestrelCore().UseKestrelHttpsConfiguration().ConfigureKestrel(kestrel => kestrel.Listen(System.Net.IPAddress.Loopback, 0, port =>
        {
            if (setup.Https)
            {
                port.UseHttps(server._certificate = MakeCertificate());
            }
        }));
        builder.Configuration.AddInMemoryCollection(setup.Settings);
        builder.Logging.AddProvider(server);
        builder.Services.AddRoutingCore();
        setup.Modules(builder);
        builder.Services.AddSingleton(new Script(setup.Script)).AddDataProtection().PersistKeysToFileSystem(server._keys);
        setup.Services(builder.Services);

        var app = server._app = builder.Build();
        setup.Pipeline(app);
        _ = setup.Root is null ? app.MapMortise() : app.MapGroup(setup.Root).MapMortise();
        await app.StartAsync();

        var handler = new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false, UseProxy = false };
        handler.SslOptions.RemoteCertificateValidationCallback = (_, shown, _, _) => shown.GetCertHashString() == server._certificate.GetCertHashString();
        server.Client = new(handler) { BaseAddress = new(app.Urls.Single()) };
        return server;
    }

    public Visitor Visitor() => new(Client);

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await _app.StopAsync();
        await _app.DisposeAsync();
        _certificate?.Dispose();
        _keys.Delete(recursive: true);
    }

    ILogger ILoggerProvider.CreateLogger(string categoryName) => this;

    IDisposable ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Error;

    void ILogger.Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter)
    {
        if (logLevel >= LogLevel.Error)
        {
            Errors.Enqueue($"{formatter(state, exception)} {exception}");
        }
    }

    void IDisposable.Dispose()
    {
    }

    private static X509Certificate2 MakeCertificate()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var made = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));

        // Windows serves TLS only with a key that has been imported.
        return X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), password: null);
    }
}
