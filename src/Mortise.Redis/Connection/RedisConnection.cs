using StackExchange.Redis;

namespace Mortise.Redis;

/// <summary>
/// One connection to Redis that never keeps a caller long. After a command has failed for want of an answer, all others fail
/// at once, while a probe finds out when Redis is back. So a hung server costs one time-out, not one for every request.
/// </summary>
internal sealed class RedisConnection : IDisposable
{
    private static readonly TimeSpan ProbeInterval = TimeSpan.FromMilliseconds(100);

    private readonly Lazy<Task<ConnectionMultiplexer>> _multiplexer;
    private readonly string _keyPrefix;
    private readonly TimeSpan _timeout;
    private Exception? _outage;
    private volatile bool _isDisposed;

    public RedisConnection(string connectionString, string keyPrefix, TimeSpan? timeout)
    {
        ArgumentNullException.ThrowIfNull(keyPrefix);
        _keyPrefix = keyPrefix;
        _timeout = timeout ?? TimeSpan.FromSeconds(2);
        if (_timeout < TimeSpan.FromMilliseconds(1) || _timeout > TimeSpan.FromMinutes(5))
        {
            // In configuration a bare "2" is two days, which is the usual way to get here.
            throw new ArgumentOutOfRangeException(nameof(timeout), timeout, "The Redis time-out must be between 1 ms and 5 minutes. Two seconds is 00:00:02.");
        }

        var options = RedisAddress.Parse(connectionString);
        options.AbortOnConnectFail = false;
        options.BacklogPolicy = BacklogPolicy.FailFast;
        options.ConnectRetry = 1;
        options.ReconnectRetryPolicy = new LinearRetry(500);
        options.ConnectTimeout = options.AsyncTimeout = (int)_timeout.TotalMilliseconds;

        // The detail includes keys, and a session's key holds its id.
        options.IncludeDetailInExceptions = false;
        _multiplexer = new(() => ConnectAsync(options));
    }

    /// <summary>Raised when a lost connection is made again, perhaps to a server that has lost its data.</summary>
    public event Action? Reconnected;

    public RedisKey Key(string name) => _keyPrefix + name;

    public async Task<T> RunAsync<T>(Func<IDatabase, Task<T>> command, CancellationToken cancellationToken)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        cancellationToken.ThrowIfCancellationRequested();
        if (Volatile.Read(ref _outage) is { } outage)
        {
            throw new RedisUnavailableException(outage);
        }

        // The outcome is watched even if the caller leaves, or a hang would go unnoticed while callers give up first.
        return await Observed(WatchAsync(command)).WaitAsync(cancellationToken).ConfigureAwait(false);
    }

    public Task<RedisResult> EvaluateAsync(string script, RedisKey key, RedisValue[] arguments, CancellationToken cancellationToken) =>
        RunAsync(redis => redis.ScriptEvaluateAsync(script, [key], arguments), cancellationToken);

    public void Dispose()
    {
        _isDisposed = true;
        if (_multiplexer.IsValueCreated)
        {
            // Not awaited, and without a goodbye: a server that hangs must not hold up the app's shutdown.
            _ = Observed(_multiplexer.Value.ContinueWith(
                connected =>
                {
                    connected.Result.Close(allowCommandsToComplete: false);
                    connected.Result.Dispose();
                },
                TaskScheduler.Default));
        }
    }

    private static TTask Observed<TTask>(TTask task)
        where TTask : Task
    {
        _ = task.ContinueWith(failed => failed.Exception, CancellationToken.None, TaskContinuationOptions.OnlyOnFaulted, TaskScheduler.Default);
        return task;
    }

    private async Task<ConnectionMultiplexer> ConnectAsync(ConfigurationOptions options)
    {
        var multiplexer = await ConnectionMultiplexer.ConnectAsync(options).ConfigureAwait(false);
        multiplexer.ConnectionRestored += (_, _) => Reconnected?.Invoke();
        return multiplexer;
    }

    private async Task<T> WatchAsync<T>(Func<IDatabase, Task<T>> command)
    {
        try
        {
            return await SendAsync(command).ConfigureAwait(false);
        }
        catch (Exception fault) when (fault is RedisException or TimeoutException)
        {
            // A server that answers with an error is quick about it, and may well accept the next command.
            if (fault is not RedisServerException && Interlocked.CompareExchange(ref _outage, fault, null) is null)
            {
                _ = ProbeAsync();
            }

            throw new RedisUnavailableException(fault);
        }
    }

    private async Task<T> SendAsync<T>(Func<IDatabase, Task<T>> command)
    {
        // The library's own time-out is checked only once a second.
        var multiplexer = await _multiplexer.Value.WaitAsync(_timeout).ConfigureAwait(false);
        return await Observed(command(multiplexer.GetDatabase())).WaitAsync(_timeout).ConfigureAwait(false);
    }

    private async Task ProbeAsync()
    {
        while (!_isDisposed)
        {
            try
            {
                await SendAsync(redis => redis.PingAsync()).ConfigureAwait(false);
                break;
            }
            catch (RedisServerException)
            {
                break;
            }
            catch (Exception fault)
            {
                Volatile.Write(ref _outage, fault);
                await Task.Delay(ProbeInterval).ConfigureAwait(false);
            }
        }

        Volatile.Write(ref _outage, null);
    }
}
