using Mortise.Data.Tests.Library;
using Mortise.Testing.Servers;

namespace Mortise.Data.Tests.Faults;

/// <summary>The work that the fault tests need in a process of its own: to be killed, or to have its memory measured.</summary>
internal static class Program
{
    public static ChildProcess Start(string job, SqlDialect dialect, string connection) =>
        new(new(ChildProcess.Dotnet, [typeof(Program).Assembly.Location, job, dialect.ToString(), connection])
        {
            // A small heap is collected early, so that garbage doesn't count as growth.
            Environment = { ["DOTNET_GCHeapHardLimit"] = "0x4000000", ["DOTNET_GCgen0size"] = "0x400000" },
        });

    private static async Task Main(string[] args)
    {
        await using var container = await Databases.StartLibraryAsync(Enum.Parse<SqlDialect>(args[1]), args[2]);
        await (args[0] == "write"
            ? Task.WhenAll(Enumerable.Range(0, 8).Select(writer => Task.Run(() => WriteForeverAsync(container.CreateScope().Get<Database>(), writer))))
            : StreamAsync(container.CreateScope().Get<Database>()));
    }

    private static async Task WriteForeverAsync(Database db, int writer)
    {
        for (var round = 0; ; round++)
        {
            var name = $"{writer}/{round}";
            await db.TransactionAsync(async () =>
            {
                var author = await new Repository<Author>(db).SaveAsync(new(0, name));
                await new Repository<Book>(db).SaveAsync(new() { Name = name, AuthorId = author.Id });
            });
            Console.WriteLine(name);
        }
    }

    /// <summary>Prints the number of rows, and how much the heap and the whole process grew over the last nine tenths of them.</summary>
    private static async Task StreamAsync(Database db)
    {
        await db.ExecuteAsync($"insert into ticket (id) values {Sql.Join(Enumerable.Range(1, 1000), id => $"({id})")}");
        var (rows, heap, process) = (0, 0L, 0L);
        await foreach (var author in db.StreamAsync<Author>($"select a.id * 1000 + b.id as id, {new string('x', 100)} as name from ticket a, ticket b"))
        {
            rows += author.Name.Length / 100;
            if (rows is 100_000 or 1_000_000)
            {
                (heap, process) = (GC.GetTotalMemory(forceFullCollection: true) - heap, Environment.WorkingSet - process);
            }
        }

        Console.Write($"{rows} {heap} {process}");
    }
}
