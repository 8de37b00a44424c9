using System.Buffers;
using System.IO.Pipelines;
using System.Reflection;
using System.Text;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Benchmarks;

internal sealed record MemoryRequest(string Method, string Path, string? ContentType = null, string Text = "")
{
    public byte[] Body { get; } = Encoding.UTF8.GetBytes(Text);
}

/// <summary>A server with no network, which adds as little as it can to what it measures.</summary>
internal sealed class MemoryServer : IServer
{
    private readonly TaskCompletionSource _started = new();
    private readonly Exchange _exchange = new();
    private Func<IFeatureCollection, Task> _process = null!;

    public IFeatureCollection Features { get; } = new FeatureCollection();

    public string Answer => $"{_exchange.StatusCode} {Encoding.UTF8.GetString(_exchange.Written.WrittenSpan)}";

    /// <summary>Runs a server's program, which finds this one in place of Kestrel.</summary>
    public static MemoryServer Run(string assembly)
    {
        var server = new MemoryServer();
        AppContext.SetData(nameof(IServer), server);
        string[] arguments = [$"--applicationName={assembly}"];
        new Thread(() => Assembly.Load(assembly).EntryPoint!.Invoke(null, [arguments])) { IsBackground = true }.Start();
        server._started.Task.Wait();
        return server;
    }

    public void Send(MemoryRequest request) => _process(_exchange.Begin(request)).GetAwaiter().GetResult();

    public Task StartAsync<TContext>(IHttpApplication<TContext> application, CancellationToken cancellationToken)
        where TContext : notnull
    {
        _process = async features =>
        {
            var context = application.CreateContext(features);
            await application.ProcessRequestAsync(context);
            await _exchange.EndAsync();
            application.DisposeContext(context, null);
        };
        _started.SetResult();
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public void Dispose()
    {
    }

    private sealed class Exchange : HttpResponseFeature, IHttpResponseBodyFeature, IHttpRequestBodyDetectionFeature, IRequestBodyPipeFeature
    {
        private readonly Stack<(Func<object, Task> Callback, object State)> _completed = new();
        private readonly HttpRequestFeature _request = new() { Protocol = "HTTP/1.1", Scheme = "http" };

        public Exchange() => Stream = (Writer = new BufferPipe(Written)).AsStream();

        public ArrayBufferWriter<byte> Written { get; } = new(16_384);

        public Stream Stream { get; }

        public PipeWriter Writer { get; }

        public PipeReader Reader { get; private set; } = null!;

        public bool CanHaveBody { get; private set; }

        public FeatureCollection Begin(MemoryRequest request)
        {
            Written.ResetWrittenCount();
            Headers.Clear();
            StatusCode = 200;
            (_request.Method, _request.Path, CanHaveBody) = (request.Method, request.Path, request.Body.Length > 0);
            _request.Headers.ContentType = request.ContentType;
            _request.Headers.ContentLength = CanHaveBody ? request.Body.Length : null;
            if (CanHaveBody)
            {
                _request.Body = (Reader = PipeReader.Create(new ReadOnlySequence<byte>(request.Body))).AsStream();
            }

            var features = new FeatureCollection(12);
            features.Set<IHttpRequestFeature>(_request);
            features.Set<IHttpResponseFeature>(this);
            features.Set<IHttpResponseBodyFeature>(this);
            features.Set<IHttpRequestBodyDetectionFeature>(this);
            features.Set<IRequestBodyPipeFeature>(this);
            return features;
        }

        /// <summary>This is where a request's scope is disposed.</summary>
        public async ValueTask EndAsync()
        {
            while (_completed.TryPop(out var registered))
            {
                await registered.Callback(registered.State);
            }
        }

        public override void OnCompleted(Func<object, Task> callback, object state) => _completed.Push((callback, state));

        public Task StartAsync(CancellationToken cancellationToken = default) => Task.CompletedTask;

        public Task CompleteAsync() => Task.CompletedTask;

        public Task SendFileAsync(string path, long offset, long? count, CancellationToken cancellationToken = default) => throw new NotSupportedException();

        public void DisableBuffering()
        {
        }
    }

    private sealed class BufferPipe(ArrayBufferWriter<byte> buffer) : PipeWriter
    {
        public override bool CanGetUnflushedBytes => true;

        public override long UnflushedBytes => buffer.WrittenCount;

        public override void Advance(int bytes) => buffer.Advance(bytes);

        public override Memory<byte> GetMemory(int sizeHint = 0) => buffer.GetMemory(sizeHint);

        public override Span<byte> GetSpan(int sizeHint = 0) => buffer.GetSpan(sizeHint);

        public override ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default) => default;

        public override void CancelPendingFlush()
        {
        }

        public override void Complete(Exception? exception = null)
        {
        }
    }
}
