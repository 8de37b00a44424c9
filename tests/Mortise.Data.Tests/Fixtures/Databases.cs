using System.Reflection;
using Mortise.Data.Tests.Library;
using Mortise.Testing.Servers;
using Xunit.Sdk;

namespace Mortise.Data.Tests.Fixtures;

/// <summary>Runs a theory on each of the three databases.</summary>
public sealed class EachDatabaseAttribute : DataAttribute
{
    public override IEnumerable<object[]> GetData(MethodInfo testMethod) => Enum.GetValues<SqlDialect>().Select(dialect => new object[] { dialect });
}

[CollectionDefinition(nameof(Databases))]
public sealed class SharedDatabases : ICollectionFixture<Databases>;

/// <summary>One server of each kind for the whole suite, started when a test first asks for it. The tests that share them run one at a time.</summary>
public sealed class Databases : IAsyncLifetime
{
    private static readonly string[] Tables = ["credits", "books", "authors", "accounts", "settings", "ticket", "order"];

    private readonly string _folder = Directory.CreateTempSubdirectory("mortise-data-").FullName;
    private readonly Dictionary<SqlDialect, DatabaseServer> _servers = [];
    private readonly Dictionary<SqlDialect, Container> _libraries = [];

    public static IModule ModuleFor(SqlDialect dialect, string connectionString) => dialect switch
    {
        SqlDialect.Sqlite => new SqliteModule(connectionString),
        SqlDialect.Postgres => new PostgresModule(connectionString),
        _ => new MySqlModule(connectionString),
    };

    public static async Task<Container> StartLibraryAsync(SqlDialect dialect, string connectionString)
    {
        var container = new ContainerBuilder().Load(ModuleFor(dialect, connectionString)).Load(new LibraryModule()).Build();
        await container.StartAsync();
        return container;
    }

    /// <summary>The connection string of a new, empty database.</summary>
    public async Task<string> CreateAsync(SqlDialect dialect)
    {
        if (dialect == SqlDialect.Sqlite)
        {
            return $"Data Source={Path.Combine(_folder, $"{Guid.NewGuid():N}.db")}";
        }

        if (!_servers.TryGetValue(dialect, out var server))
        {
            server = _servers[dialect] = dialect == SqlDialect.Postgres ? await PostgresServer.StartAsync() : await MariaDbServer.StartAsync();
        }

        return await server.CreateDatabaseAsync();
    }

    /// <summary>A new scope on the library's tables, which are emptied unless <paramref name="keepRows"/> is set.</summary>
    public async Task<Database> LibraryAsync(SqlDialect dialect, bool keepRows = false)
    {
        if (!_libraries.TryGetValue(dialect, out var container))
        {
            container = _libraries[dialect] = await StartLibraryAsync(dialect, await CreateAsync(dialect));
        }

        var database = container.CreateScope().Get<Database>();
        foreach (var table in keepRows ? [] : Tables)
        {
            await database.ExecuteAsync($"delete from {Sql.Name(table)}");
        }

        return database;
    }

    /// <summary>A repository that holds these books, and no others.</summary>
    public async Task<Repository<Book>> BooksAsync(SqlDialect dialect, params (string Name, decimal Price)[] books)
    {
        var repository = new Repository<Book>(await LibraryAsync(dialect));
        foreach (var (name, price) in books)
        {
            await repository.SaveAsync(new() { Name = name, Price = price });
        }

        return repository;
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        foreach (var part in _libraries.Values.Concat<IAsyncDisposable>(_servers.Values))
        {
            await part.DisposeAsync();
        }

        Directory.Delete(_folder, recursive: true);
    }
}
