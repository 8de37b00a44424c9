using System.Collections.Concurrent;
using System.Net;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Hosting;

namespace Mortise.Client.Fakes;

/// <summary>A request as it came over the wire.</summary>
public sealed record Received(string Method, string Target, Dictionary<string, string> Query, Dictionary<string, string> Headers, byte[] Body)
{
    public string Path => Target.Split('?')[0];

    public string Text => Encoding.UTF8.GetString(Body);
}

/// <summary>Kestrel on a free loopback port. It records each request, and can be told how to answer the next one for a path.</summary>
public abstract class LoopbackServer : IAsyncDisposable
{
    private readonly ConcurrentQueue<Received> _received = new();
    private readonly ConcurrentDictionary<string, ConcurrentQueue<RequestDelegate>> _script = new();
    private readonly WebApplication _app;

    protected LoopbackServer()
    {
        LoopbackOnly.Enforce();
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        _app = builder.Build();
        _app.Run(ServeAsync);
        _app.Start();
        Address = new Uri(_app.Urls.Single());
    }

    public Uri Address { get; }

    public IReadOnlyList<Received> Requests => [.. _received];

    public IReadOnlyList<Received> To(string path) => [.. _received.Where(request => request.Path == path)];

    public void Next(string path, params RequestDelegate[] answers) => Array.ForEach(answers, _script.GetOrAdd(path, _ => new()).Enqueue);

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await _app.StopAsync(new CancellationToken(canceled: true));
        await _app.DisposeAsync();
    }

    protected abstract RequestDelegate Answer(Received request);

    private async Task ServeAsync(HttpContext context)
    {
        using var body = new MemoryStream();
        await context.Request.Body.CopyToAsync(body);
        var request = new Received(
            context.Request.Method,
            context.Features.Get<IHttpRequestFeature>()!.RawTarget,
            context.Request.Query.ToDictionary(pair => pair.Key, pair => pair.Value.ToString()),
            context.Request.Headers.ToDictionary(pair => pair.Key, pair => pair.Value.ToString(), StringComparer.OrdinalIgnoreCase),
            body.ToArray());
        _received.Enqueue(request);
        context.Features.Set<RequestDelegate>(usual => Answer(request)(usual));
        await (_script.TryGetValue(request.Path, out var script) && script.TryDequeue(out var next) ? next : Answers.Usual)(context);
    }
}
