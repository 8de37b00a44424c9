using Microsoft.Data.Sqlite;

namespace Benchmarks;

/// <summary>A Razor page of twelve rows from one SQLite file.</summary>
internal static class PageRun
{
    public static async Task RunAsync()
    {
        var (mortiseProgram, mvcProgram) = (await Projects.PublishAsync("benchmarks/Page/Mortise"), await Projects.PublishAsync("benchmarks/Page/Mvc"));
        var folder = Directory.CreateTempSubdirectory("mortise-page-");
        var file = $"Data Source={Path.Combine(folder.FullName, "books.db")}";
        await using (var connection = new SqliteConnection(file + ";Pooling=false"))
        {
            await connection.OpenAsync();
            await using var fill = new SqliteCommand(
                """
                pragma journal_mode = wal;
                create table books (id integer primary key, name text not null, price text not null);
                with recursive n(i) as (select 1 union all select i + 1 from n where i < 100) insert into books select i, 'Book <' || i || '>', i || '.95' from n;
                """,
                connection);
            await fill.ExecuteNonQueryAsync();
        }

        var page = new Wrk("/books");
        using (Server mortise = Server.Start(mortiseProgram, page.Path, $"--Sqlite:ConnectionString={file}"), mvc = Server.Start(mvcProgram, page.Path, $"--Sqlite:ConnectionString={file}"))
        {
            using var client = new HttpClient();
            if ((await client.GetStringAsync(mortise.Address + page.Path)).Trim() != (await client.GetStringAsync(mvc.Address + page.Path)).Trim())
            {
                throw new InvalidOperationException("The two pages differ.");
            }

            await Samples.AlternateAsync([mortise, mvc], 1, server => page.RunAsync(server, 10));
            var results = await Samples.AlternateAsync([mortise, mvc], 5, server => page.RunAsync(server, 2));
            Samples.PrintTable("A page of 12 rows", ["", "requests a second", "× MVC"], [
                ["Mortise", results[mortise][1], results[mortise][1].Over(results[mvc][1])],
                ["MVC with EF Core", results[mvc][1], "1.00"],
            ]);
        }

        folder.Delete(recursive: true);
    }
}
