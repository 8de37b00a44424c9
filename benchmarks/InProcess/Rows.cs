using System.ComponentModel.DataAnnotations.Schema;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using Dapper;
using Microsoft.Data.Sqlite;
using Mortise;
using Mortise.Data;

namespace Benchmarks;

[Entity, Table("books")]
public sealed partial class Book
{
    public long Id { get; set; }

    public required string Name { get; set; }

    public decimal Price { get; set; }

    public int Pages { get; set; }
}

/// <summary>Reads from one SQLite file. Each call takes a pooled connection and gives it back, as a request does.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory), CategoriesColumn]
public class Rows
{
    private const string One = "one row";
    private const string All = "1,000 rows";
    private const string Select = "select id, name, price, pages from books";

    private readonly long _id = 500;
    private DirectoryInfo _folder = null!;
    private string _connectionString = null!;
    private Container _app = null!;

    [GlobalSetup]
    public async Task Fill()
    {
        _folder = Directory.CreateTempSubdirectory("mortise-rows-");
        _connectionString = $"Data Source={Path.Combine(_folder.FullName, "books.db")}";
        _app = new ContainerBuilder().Load(new SqliteModule(_connectionString)).Build();
        await using var scope = _app.CreateScope();
        var db = scope.Get<Database>();
        await db.ExecuteAsync($"create table books (id integer primary key, name text not null, price text not null, pages integer not null)");
        await db.ExecuteAsync($"with recursive n(i) as (select 1 union all select i + 1 from n where i < 1000) insert into books select i, 'Book ' || i, i || '.95', i from n");

        Book?[] found = [await ByHandOne(), await DapperOne(), await MortiseOne(), (await ByHandAll())[499], (await DapperAll())[499], (await MortiseAll())[499]];
        if (!Array.TrueForAll(found, book => book is { Id: 500, Name: "Book 500", Price: 500.95m, Pages: 500 }))
        {
            throw new InvalidOperationException("The readers don't agree.");
        }
    }

    [GlobalCleanup]
    public void Remove()
    {
        _app.Dispose();
        SqliteConnection.ClearAllPools();
        _folder.Delete(recursive: true);
    }

    [Benchmark(Baseline = true), BenchmarkCategory(One)]
    public async Task<Book?> ByHandOne()
    {
        await using var connection = new SqliteConnection(_connectionString);
        await connection.OpenAsync();
        await using var command = new SqliteCommand(Select + " where id = @id", connection);
        command.Parameters.AddWithValue("@id", _id);
        await using var reader = await command.ExecuteReaderAsync();
        return await reader.ReadAsync() ? Read(reader) : null;
    }

    [Benchmark, BenchmarkCategory(One)]
    public async Task<Book?> DapperOne()
    {
        await using var connection = new SqliteConnection(_connectionString);
        return await connection.QueryFirstOrDefaultAsync<Book>(Select + " where id = @id", new { id = _id });
    }

    [Benchmark, BenchmarkCategory(One)]
    public async Task<Book?> MortiseOne()
    {
        await using var scope = _app.CreateScope();
        return await new Repository<Book>(scope.Get<Database>()).FindAsync(_id);
    }

    [Benchmark(Baseline = true), BenchmarkCategory(All)]
    public async Task<List<Book>> ByHandAll()
    {
        await using var connection = new SqliteConnection(_connectionString);
        await connection.OpenAsync();
        await using var command = new SqliteCommand(Select + " order by id", connection);
        await using var reader = await command.ExecuteReaderAsync();
        var books = new List<Book>();
        while (await reader.ReadAsync())
        {
            books.Add(Read(reader));
        }

        return books;
    }

    [Benchmark, BenchmarkCategory(All)]
    public async Task<List<Book>> DapperAll()
    {
        await using var connection = new SqliteConnection(_connectionString);
        return (await connection.QueryAsync<Book>(Select + " order by id")).AsList();
    }

    [Benchmark, BenchmarkCategory(All)]
    public async Task<List<Book>> MortiseAll()
    {
        await using var scope = _app.CreateScope();
        return await new Repository<Book>(scope.Get<Database>()).FindAllAsync();
    }

    private static Book Read(SqliteDataReader reader) => new() { Id = reader.GetInt64(0), Name = reader.GetString(1), Price = reader.GetDecimal(2), Pages = reader.GetInt32(3) };
}
