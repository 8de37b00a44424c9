using System.Reflection;
using Mortise.Testing.Servers;
using Xunit.Sdk;

namespace Conduit.Tests.Fixtures;

/// <summary>Runs a theory on SQLite and on PostgreSQL.</summary>
public sealed class EachDatabaseAttribute : DataAttribute
{
    public override IEnumerable<object[]> GetData(MethodInfo testMethod) => [["SQLite"], ["PostgreSQL"]];
}

[CollectionDefinition(nameof(Servers))]
public sealed class SharedServers : ICollectionFixture<Servers>;

/// <summary>One Conduit process for each database. The tests share them, one at a time, and each makes users of its own.</summary>
public sealed class Servers : IAsyncLifetime
{
    private readonly Dictionary<string, SampleProcess> _apps = [];
    private PostgresServer _postgres;

    /// <summary>The settings for a new, empty database. SQLite needs none.</summary>
    public async Task<Dictionary<string, string>> SettingsAsync(string database) => database == "SQLite"
        ? []
        : new() { ["Postgres:ConnectionString"] = await (_postgres ??= await PostgresServer.StartAsync()).CreateDatabaseAsync() };

    public async Task<SampleProcess> AppAsync(string database)
    {
        if (!_apps.TryGetValue(database, out var app))
        {
            app = _apps[database] = await SampleProcess.StartAsync("Conduit", await SettingsAsync(database));
        }

        return app;
    }

    public async Task<Caller> VisitorAsync(string database) => new(await AppAsync(database));

    public async Task<Caller> UserAsync(string database) => await (await VisitorAsync(database)).RegisterAsync();

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        foreach (var part in _apps.Values.Append<IAsyncDisposable>(_postgres).OfType<IAsyncDisposable>())
        {
            await part.DisposeAsync();
        }
    }
}
