using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Tracing;
using Microsoft.Extensions.Logging;

namespace Mortise.Client.Fakes;

/// <summary>Collects what an operator could see: logs with their values and scopes, traces, System.Net events, and store keys.</summary>
public sealed class Capture : ILoggerFactory, ITokenStore
{
    private readonly ConcurrentQueue<string> _lines = new();
    private readonly MemoryTokenStore _store = new();
    private readonly ActivityListener _traces;
    private readonly NetworkEvents _events;

    public Capture()
    {
        _events = new(this);
        _traces = new()
        {
            ShouldListenTo = source => source.Name.Contains("System.Net", StringComparison.Ordinal),
            Sample = (ref _) => ActivitySamplingResult.AllDataAndRecorded,
            ActivityStopped = trace => Add($"trace {trace.DisplayName} {trace.StatusDescription} {string.Join(' ', trace.TagObjects)} " +
                string.Join(' ', trace.Events.SelectMany(happening => happening.Tags))),
        };
        ActivitySource.AddActivityListener(_traces);
    }

    public string Everything => string.Join('\n', _lines);

    public void Add(params object?[] things) => _lines.Enqueue(string.Join(' ', things));

    public ILogger CreateLogger(string categoryName) => new Logger(this, categoryName);

    public void AddProvider(ILoggerProvider provider) => throw new NotSupportedException();

    public Task<StoredToken?> GetAsync(string key, CancellationToken cancellationToken) => _store.GetAsync(key, cancellationToken);

    public Task SetAsync(string key, StoredToken token, TimeSpan lifetime, CancellationToken cancellationToken)
    {
        Add("key", key, token);
        return _store.SetAsync(key, token, lifetime, cancellationToken);
    }

    public Task<IAsyncDisposable> LockAsync(string key, CancellationToken cancellationToken) => _store.LockAsync(key, cancellationToken);

    public void Dispose()
    {
        _traces.Dispose();
        _events.Dispose();
    }

    private sealed class Logger(Capture capture, string category) : ILogger
    {
        public bool IsEnabled(LogLevel logLevel) => true;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull
        {
            capture.Add("scope", state, Values(state));
            return null;
        }

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
            capture.Add("log", logLevel, category, formatter(state, exception), Values(state), exception);

        private static string Values(object? state) => string.Join(' ', state as IEnumerable<KeyValuePair<string, object?>> ?? []);
    }

    private sealed class NetworkEvents(Capture capture) : EventListener
    {
        protected override void OnEventSourceCreated(EventSource eventSource)
        {
            if (eventSource.Name == "System.Net.Http")
            {
                EnableEvents(eventSource, EventLevel.Verbose, EventKeywords.All);
            }
        }

        protected override void OnEventWritten(EventWrittenEventArgs eventData) => capture.Add(["event", eventData.EventName, .. eventData.Payload ?? new([])]);
    }
}
