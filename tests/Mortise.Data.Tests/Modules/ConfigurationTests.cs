using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Mortise.Data.Tests.Docs.Catalog;

namespace Mortise.Data.Tests.Modules;

[Collection(nameof(Databases))]
public sealed class ConfigurationTests(Databases databases) : IDisposable
{
    private readonly string _root = Directory.CreateTempSubdirectory("mortise-root-").FullName;

    public void Dispose() => Directory.Delete(_root, recursive: true);

    [Fact]
    public async Task With_no_settings_the_app_keeps_a_sqlite_file_under_its_content_root_and_seeds_it_once()
    {
        Assert.Equal((SqlDialect.Sqlite, 1), await RunAsync());
        Assert.Equal((SqlDialect.Sqlite, 1), await RunAsync("--Postgres:ConnectionString="));

        Assert.True(File.Exists(Path.Combine(_root, "App_Data", "Shop.db")));
    }

    [SkippableFact]
    public async Task A_connection_string_moves_the_same_app_to_postgres()
    {
        Assert.Equal((SqlDialect.Postgres, 1), await RunAsync($"--Postgres:ConnectionString={await databases.CreateAsync(SqlDialect.Postgres)}"));

        Assert.Empty(Directory.GetFileSystemEntries(_root));
    }

    [Fact]
    public async Task The_configured_module_wins_wherever_it_is_listed()
    {
        await using var container = new ContainerBuilder()
            .Load(new PostgresModule()).Load(new MySqlModule("Server=127.0.0.1;Database=never_opened")).Load(new SqliteModule()).Build();

        Assert.Equal(SqlDialect.MySql, container.CreateScope().Get<Database>().Dialect);
    }

    [Fact]
    public async Task A_server_module_alone_with_no_connection_string_names_the_setting()
    {
        await using var container = new ContainerBuilder().Load(new PostgresModule()).Build();

        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => container.CreateScope().Get<Database>().ExecuteAsync($"select 1"));

        Assert.Contains("Set Postgres:ConnectionString", error.Message);
    }

    [Fact]
    public void A_url_or_a_bare_path_is_explained_without_repeating_its_password()
    {
        Func<DataSource>[] mistakes =
        [
            () => new PostgresSource("postgres://shop:hunter2@127.0.0.1/shop?sslmode=require"),
            () => new MySqlSource("mysql://shop:hunter2@127.0.0.1/shop"),
            () => new SqliteSource("hunter2.db"),
        ];

        Assert.All(mistakes.Select(Assert.Throws<ArgumentException>), error =>
        {
            Assert.Contains("not a URL or a path", error.Message);
            Assert.DoesNotContain("hunter2", error.ToString());
        });
    }

    [Fact]
    public async Task Migrations_for_a_database_that_no_module_names_stop_the_start()
    {
        var set = new CompilerServices.MigrationSet("Shop", "archive");
        set.Add("1_a", null, "1_a.sql", "");
        await using var container = new ContainerBuilder().Load(new SqliteModule("Data Source=:memory:")).Singleton(_ => set).Build();

        var error = await Assert.ThrowsAsync<ModuleException>(() => container.StartAsync());

        Assert.Contains("no module provides a DataSource with [Named(\"archive\")]", error.Message);
    }

    private async Task<(SqlDialect, long)> RunAsync(params string[] args)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new() { Args = args, ApplicationName = "Shop", ContentRootPath = _root });
        builder.UseMortise<AppContainer>();
        using var host = builder.Build();
        await host.StartAsync();
        await using var scope = host.Services.CreateAsyncScope();
        var books = scope.ServiceProvider.GetRequiredService<BookRepository>();
        return (books.Database.Dialect, await books.CountAsync());
    }
}
