namespace Mortise.Data;

/// <summary>
/// One database and its pool of connections, shared by the whole app. The SQLite, PostgreSQL and MySQL modules each provide one;
/// make your own only for a second, named database. Nothing is opened until the first statement runs.
/// </summary>
public abstract class DataSource : IDisposable
{
    private protected DataSource()
    {
    }

    internal abstract Dialect Dialect { get; }

    /// <summary>Closes the pool's connections.</summary>
    public void Dispose()
    {
        Close();
        GC.SuppressFinalize(this);
    }

    /// <summary>Takes a connection from the pool. Disposing it gives it back.</summary>
    internal abstract ValueTask<Connection> OpenAsync(bool mayWrite, CancellationToken cancellation);

    /// <summary>Hosting services often hand out a URL, and a driver's complaint about one would repeat its password.</summary>
    private protected static void CheckConnectionString(string connectionString, string example)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(connectionString);
        if (connectionString.Split('=', ';')[0].Contains("://", StringComparison.Ordinal) || !connectionString.Contains('='))
        {
            throw new ArgumentException($"A connection string is a list of settings, not a URL or a path. Write it like \"{example}\".", nameof(connectionString));
        }
    }

    private protected abstract void Close();
}
