using System.Data.Common;
using System.Security.Cryptography;

namespace Mortise.Testing.Servers;

/// <summary>A database server on loopback, with its files in a temporary folder. Disposing it removes both.</summary>
public abstract class DatabaseServer : IAsyncDisposable
{
    private ChildProcess _process;
    private int _databases;

    public int Port { get; } = Loopback.FreePort();

    protected string Folder { get; } = Directory.CreateTempSubdirectory("mortise-db-").FullName;

    protected string Password { get; } = RandomNumberGenerator.GetHexString(32);

    /// <summary>What the program writes once it listens. Until then, the port might be someone else's.</summary>
    protected abstract string ReadyLine { get; }

    protected abstract string StopSignal { get; }

    /// <summary>Makes an empty database, and gives its connection string.</summary>
    public async Task<string> CreateDatabaseAsync()
    {
        var name = $"test_{Interlocked.Increment(ref _databases)}";
        await using var connection = Connect();
        await connection.OpenAsync();
        await using var command = connection.CreateCommand();
        command.CommandText = $"create database {name}";
        await command.ExecuteNonQueryAsync();
        return ConnectionString(name);
    }

    /// <summary>Shuts the server down, closing its clients' connections. Its data stays.</summary>
    public async Task StopAsync()
    {
        if (Interlocked.Exchange(ref _process, null) is { } process)
        {
            await using (process)
            {
                await process.StopAsync(StopSignal);
            }
        }
    }

    /// <summary>Starts the server again on the same port and data, stopping it first if it runs.</summary>
    public async Task RestartAsync()
    {
        await StopAsync();
        var process = _process = Launch();
        await process.WaitUntilAsync(() => Task.FromResult(process.Output.Contains(ReadyLine, StringComparison.Ordinal)));
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        if (Directory.Exists(Folder))
        {
            Directory.Delete(Folder, recursive: true);
        }

        GC.SuppressFinalize(this);
    }

    protected static async Task<T> StartAsync<T>(T server)
        where T : DatabaseServer
    {
        try
        {
            await server.InstallAsync();
            await server.RestartAsync();
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    protected abstract Task InstallAsync();

    protected abstract ChildProcess Launch();

    protected abstract string ConnectionString(string database);

    /// <summary>An unpooled connection that may create databases.</summary>
    protected abstract DbConnection Connect();
}
