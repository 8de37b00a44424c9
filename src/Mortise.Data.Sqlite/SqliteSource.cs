using Microsoft.Data.Sqlite;

namespace Mortise.Data;

/// <summary>
/// A SQLite file, with WAL and foreign keys on. Writers queue for their turn without holding a thread, for as long as the
/// connection string's <c>Default Timeout</c> (30 seconds unless set), which is also how long they wait for another process.
/// </summary>
public sealed class SqliteSource : DataSource
{
    private const int MostIdle = 32;

    private readonly SqliteConnectionStringBuilder _settings;
    private readonly string? _temporaryFolder;
    private readonly SemaphoreSlim _writer = new(1, 1);

    // The driver has a pool of its own, but sets each connection up anew and drops its prepared statements on every loan.
    private readonly Stack<PooledConnection> _idle = new();
    private bool _isClosed;

    /// <summary>Describes a database. Its file and folder are made on first use.</summary>
    /// <param name="connectionString">As Microsoft.Data.Sqlite takes it. <c>Data Source=:memory:</c> gives a temporary file that ends with this source.</param>
    /// <param name="folder">Where a relative path starts; the current folder by default.</param>
    public SqliteSource(string connectionString, string? folder = null)
    {
        CheckConnectionString(connectionString, "Data Source=App_Data/shop.db");
        _settings = new(connectionString) { Pooling = false, Cache = SqliteCacheMode.Private, ForeignKeys = true };
        if (_settings.Mode == SqliteOpenMode.Memory || _settings.DataSource is "" or ":memory:"
            || _settings.DataSource.StartsWith("file::memory:", StringComparison.Ordinal))
        {
            // A database in memory belongs to one connection and has no WAL, so tests would see other behaviour than the app does.
            _temporaryFolder = Path.Combine(Path.GetTempPath(), $"mortise-{Guid.NewGuid():N}");
            (_settings.Mode, _settings.DataSource) = (SqliteOpenMode.ReadWriteCreate, Path.Combine(_temporaryFolder, "data.db"));
        }
        else if (IsPath)
        {
            _settings.DataSource = Path.GetFullPath(Path.Combine(folder ?? "", _settings.DataSource));
        }
    }

    internal override Dialect Dialect => SqliteDialect.Instance;

    private bool IsPath => !_settings.DataSource.StartsWith("file:", StringComparison.OrdinalIgnoreCase) && !_settings.DataSource.StartsWith('|');

    internal static string ConnectionStringOf(string path) => new SqliteConnectionStringBuilder { DataSource = path }.ToString();

    internal override ValueTask<Connection> OpenAsync(bool mayWrite, CancellationToken cancellation) => mayWrite ? OpenToWriteAsync(cancellation) : new(Take());

    internal void Return(PooledConnection connection)
    {
        var wasWriter = connection.IsWriter;
        connection.IsWriter = false;
        try
        {
            lock (_idle)
            {
                if (!_isClosed && _idle.Count < MostIdle && connection.IsClean)
                {
                    _idle.Push(connection);
                    return;
                }
            }

            connection.Driver.Dispose();
        }
        finally
        {
            if (wasWriter)
            {
                _writer.Release();
            }
        }
    }

    private protected override void Close()
    {
        lock (_idle)
        {
            _isClosed = true;
            while (_idle.TryPop(out var connection))
            {
                connection.Driver.Dispose();
            }

            if (Directory.Exists(_temporaryFolder))
            {
                Directory.Delete(_temporaryFolder, recursive: true);
            }
        }
    }

    // SQLite's own way to wait is to sleep and retry, which is unfair, and with many writers uses up the threads that the lock's holder needs.
    private async ValueTask<Connection> OpenToWriteAsync(CancellationToken cancellation)
    {
        var seconds = _settings.DefaultTimeout;
        if (!await _writer.WaitAsync(seconds == 0 ? Timeout.InfiniteTimeSpan : TimeSpan.FromSeconds(seconds), cancellation).ConfigureAwait(false))
        {
            throw new TimeoutException(
                $"SQLite takes one writer at a time, and this one waited {seconds} s for its turn. "
                + "Keep transactions short, and don't await another scope's write inside one.");
        }

        try
        {
            var connection = Take();
            connection.IsWriter = true;
            return connection;
        }
        catch
        {
            _writer.Release();
            throw;
        }
    }

    private PooledConnection Take()
    {
        lock (_idle)
        {
            ObjectDisposedException.ThrowIf(_isClosed, this);
            if (_idle.TryPop(out var idle))
            {
                return idle;
            }
        }

        if (IsPath && _settings.Mode == SqliteOpenMode.ReadWriteCreate)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(_settings.DataSource)!);
        }

        return PooledConnection.Open(this, _settings);
    }
}
