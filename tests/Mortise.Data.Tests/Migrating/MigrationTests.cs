using Mortise.CompilerServices;

namespace Mortise.Data.Tests.Migrating;

[Collection(nameof(Databases))]
public sealed class MigrationTests(Databases databases)
{
    [SkippableTheory, EachDatabase]
    public async Task Each_file_is_applied_once_in_load_order_and_a_variant_wins(SqlDialect dialect)
    {
        var connection = await databases.CreateAsync(dialect);
        var first = Set("Zoo", "create table steps (n integer); insert into steps values (1);");
        var second = Set("Aviary", "update steps set n = n * 10");
        second.Add("2_step", null, "2_step.sql", "update steps set n = -1");
        second.Add("2_step", dialect, "2_step.variant.sql", "update steps set n = n + 2");
        second.Add("3_nothing", null, "3_nothing.sql", "");
        second.Add("4_note", null, "4_note.sql", "-- Nothing to do here.\n");

        await StartAsync(dialect, connection, first, second);
        await StartAsync(dialect, connection, first, second);

        Assert.Equal([12], await NumbersAsync(dialect, connection, $"select n from steps"));
        Assert.Equal([5], await NumbersAsync(dialect, connection, $"select count(*) from mortise_migrations"));
    }

    [SkippableTheory, EachDatabase]
    public async Task Nodes_that_start_together_apply_each_file_once(SqlDialect dialect)
    {
        var connection = await databases.CreateAsync(dialect);
        var set = Set("Shop", ["create table steps (n integer)", .. Enumerable.Range(1, 6).Select(i => $"insert into steps values ({i})")]);
        using var gate = new Barrier(4);

        await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Factory.StartNew(
            () =>
            {
                gate.SignalAndWait();
                return StartAsync(dialect, connection, set);
            },
            TaskCreationOptions.LongRunning).Unwrap()));

        Assert.Equal([1, 2, 3, 4, 5, 6], await NumbersAsync(dialect, connection, $"select n from steps order by n"));
    }

    [SkippableTheory, EachDatabase]
    public async Task A_failed_file_stops_the_start_is_named_and_leaves_the_rows_as_they_were(SqlDialect dialect)
    {
        var connection = await databases.CreateAsync(dialect);
        const string Table = "create table steps (n integer); insert into steps values (1)";

        var error = await FailureAsync(
            dialect, connection, Set("Shop", Table, "insert into steps values (2); select 1; insert into nowhere values (3)", "drop table steps"));

        Assert.StartsWith("Migration 2_step.sql of Shop failed: ", error.Message);
        Assert.Contains("nowhere", error.Message);
        Assert.Equal([1], await NumbersAsync(dialect, connection, $"select n from steps"));

        await StartAsync(dialect, connection, Set("Shop", Table, "insert into steps values (2)"));
        Assert.Equal([1, 2], await NumbersAsync(dialect, connection, $"select n from steps order by n"));
    }

    [SkippableTheory, EachDatabase]
    public async Task A_failed_file_leaves_no_table_behind_except_on_mysql_which_says_so(SqlDialect dialect)
    {
        var connection = await databases.CreateAsync(dialect);

        var error = await FailureAsync(dialect, connection, Set("Shop", "create table half (n integer); this is not sql"));
        var lookup = await Record.ExceptionAsync(() => NumbersAsync(dialect, connection, $"select n from half"));

        Assert.Equal(dialect == SqlDialect.MySql, lookup is null);
        Assert.Contains(dialect == SqlDialect.MySql ? "can't roll back changes to the schema" : "It was rolled back", error.Message);
    }

    [SkippableTheory, EachDatabase]
    public async Task An_edited_file_stops_the_start_but_new_line_endings_do_not(SqlDialect dialect)
    {
        var connection = await databases.CreateAsync(dialect);
        await StartAsync(dialect, connection, Set("Shop", "create table steps\n(n integer)"));

        await StartAsync(dialect, connection, Set("Shop", "create table steps\r\n(n integer)\r\n"));
        var error = await FailureAsync(dialect, connection, Set("Shop", "create table steps (n bigint)"));

        Assert.StartsWith("1_step.sql of Shop was changed after it was applied.", error.Message);
    }

    [Fact]
    public async Task A_missing_variant_stops_the_start_before_anything_is_applied()
    {
        var connection = await databases.CreateAsync(SqlDialect.Sqlite);
        var set = Set("Shop", "create table steps (n integer)");
        set.Add("2_index", SqlDialect.Postgres, "2_index.postgres.sql", "select 1");

        var error = await FailureAsync(SqlDialect.Sqlite, connection, set);

        Assert.Contains("Add 2_index.sqlite.sql", error.Message);
        Assert.Equal([0], await NumbersAsync(SqlDialect.Sqlite, connection, $"select count(*) from sqlite_schema"));
    }

    [Fact]
    public async Task Rebuilding_a_sqlite_table_keeps_its_children_and_a_broken_reference_fails()
    {
        var connection = await databases.CreateAsync(SqlDialect.Sqlite);
        string[] files =
        [
            "create table a (id integer primary key); create table b (a_id integer references a on delete cascade); insert into a values (1); insert into b values (1)",
            "create table a2 (id integer primary key, more text); insert into a2 select id, '' from a; drop table a; alter table a2 rename to a",
            "delete from a",
        ];

        var error = await FailureAsync(SqlDialect.Sqlite, connection, Set("Shop", files));

        Assert.StartsWith("Migration 3_step.sql of Shop failed: it leaves rows of b", error.Message);
        Assert.Equal([1], await NumbersAsync(SqlDialect.Sqlite, connection, $"select a_id from b join a on a.id = a_id where more = ''"));
    }

    [SkippableTheory]
    [InlineData(SqlDialect.Sqlite, "create trigger twice after insert on steps when new.n = 1 begin insert into steps values (2); end;")]
    [InlineData(SqlDialect.Postgres, "do $$ begin perform 1; insert into steps values (2); end $$;")]
    [InlineData(SqlDialect.MySql, "create procedure more() begin set @n = 2; insert into steps values (@n); end; call more();")]
    public async Task A_body_with_semicolons_runs_as_written(SqlDialect dialect, string body)
    {
        var connection = await databases.CreateAsync(dialect);

        await StartAsync(dialect, connection, Set("Shop", $"create table steps (n integer);\n{body}\ninsert into steps values (1); -- the end"));

        Assert.Equal([1, 2], await NumbersAsync(dialect, connection, $"select n from steps order by n"));
    }

    [SkippableTheory, EachDatabase]
    public async Task A_journal_in_the_first_released_format_is_understood(SqlDialect dialect)
    {
        var connection = await databases.CreateAsync(dialect);
        await using (var container = new ContainerBuilder().Load(Databases.ModuleFor(dialect, connection)).Build())
        {
            var fixture = await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "Migrating", "journal-v1.sql"));
            await container.CreateScope().Get<Database>().ExecuteAsync(Sql.Raw(fixture));
        }

        await StartAsync(dialect, connection, Set("Shop.CatalogModule", "create table steps (n integer);\n", "insert into steps values (2)"));

        Assert.Equal([2], await NumbersAsync(dialect, connection, $"select n from steps"));
    }

    private static MigrationSet Set(string module, params string[] files)
    {
        var set = new MigrationSet(module, null);
        foreach (var (index, sql) in files.Index())
        {
            set.Add($"{index + 1}_step", null, $"{index + 1}_step.sql", sql);
        }

        return set;
    }

    private static async Task StartAsync(SqlDialect dialect, string connection, params MigrationSet[] sets)
    {
        var builder = new ContainerBuilder().Load(Databases.ModuleFor(dialect, connection));
        await using var container = sets.Aggregate(builder, (next, set) => next.Singleton(_ => set)).Build();
        await container.StartAsync();
    }

    private static async Task<MigrationException> FailureAsync(SqlDialect dialect, string connection, MigrationSet set)
    {
        var error = await Assert.ThrowsAsync<ModuleException>(() => StartAsync(dialect, connection, set));
        return Assert.IsType<MigrationException>(error.InnerException);
    }

    private static async Task<List<int>> NumbersAsync(SqlDialect dialect, string connection, Sql query)
    {
        await using var container = new ContainerBuilder().Load(Databases.ModuleFor(dialect, connection)).Build();
        return await container.CreateScope().Get<Database>().QueryAsync<int>(query);
    }
}
