using Mortise.Testing;

namespace Mortise.Data.Tests.Generator;

public sealed class GeneratedCodeTests
{
    private static readonly SourceProject Shop = Sources.Of("""
        namespace Shop;

        [Module]
        public partial class CatalogModule;

        [Entity, Table("books")]
        public partial class Book
        {
            public long Id { get; init; }
            public required string Name { get; set; }
            public decimal? ListPrice { get; set; }

            [ConcurrencyCheck]
            public int Version { get; set; }
        }

        public record Writer(string Name, DayOfWeek Day);

        public record Listing(string Name, Writer? Writer, int Stock = 1);

        public class BookRepository(Database db) : Repository<Book>(db)
        {
            public Task<List<Listing>> Listings() => Database.QueryAsync<Listing>($"select * from listings order by {Book.Columns.Name}");
        }
        """) with
    {
        Files = new() { ["Migrations/10_index.sql"] = "create index a on books (name);", ["Migrations/9_books.sqlite.sql"] = "create table books (\r\n\"id\" integer);" },
    };

    [Theory]
    [InlineData("Entity")]
    [InlineData("RowMaps")]
    [InlineData("Migrations")]
    public Task The_generated_code_is_as_reviewed(string part) => Verifier.Verify(Shop.Generate().AssertClean().TextOf($".{part}.")).UseFileName(part);

    [Fact]
    public void An_unrelated_edit_leaves_every_step_cached() => Shop.Generate().AssertCachedAfterUnrelatedEdit("Data.Entities", "Data.Rows", "Data.Migrations");

    [Theory]
    [InlineData("[Entity] partial record @event(long Id, string @class, int row, int entity, int column, int value, int Value2);")]
    [InlineData(
        "namespace A { [Entity] partial record Book(long Id); record Row(int X); } namespace B { [Entity] partial record Book(Guid Id); record Row(int Y); }"
        + "class Q { object M(Database db) => (db.QueryAsync<A.Row>($\"\"), db?.QueryAsync<B.Row>($\"\")); }")]
    [InlineData("partial struct Outer { internal static partial class Middle {"
        + "[Entity] public partial class Book { public int BookId { get; set; } private Book() { } } } }")]
    [InlineData("abstract class Base<T> { public T Id { get; protected set; } public virtual int Pages { get; set; } }"
        + "[Entity] partial class Book : Base<long> { public override int Pages { get; set; } }")]
    [InlineData("[Entity] partial class Book { public long Id { get; init; } } [Entity] partial class Comic : Book { public int Panels { get; set; } }")]
    [InlineData("[Entity] partial class Grid { public long Id { get; set; } public int Columns { get; set; }"
        + "public Task SaveAsync() => Task.FromResult(TableColumns.Columns); }")]
    [InlineData("[Entity] partial class Book(string name) { public long? Id { get; set; } public required string Name { get; init; } = name; }")]
    [InlineData("#nullable disable\n[Entity] partial class Book { [Key] public string Code { get; set; } public byte[] Cover { get; set; }"
        + "public char Grade { get; set; } }")]
    [InlineData(
        "record Pair<T>(T Left, T? Right); record struct Point(int X, int Y); record Line(Point From, Point? To); struct Plain { public int A { get; set; } }"
        + "class Q { object M(Database db) => (db.QueryAsync<Pair<string>>($\"\"), db.QueryAsync<Pair<string?>>($\"\"),"
        + "db.QueryAsync<Line>($\"\"), db.QueryAsync<Plain?>($\"\")); }")]
    [InlineData("class Q { object M(Database db) => (db.QueryAsync<(int A, string B)>($\"\"), db.QueryAsync<(int, string?)>($\"\"), db.QueryAsync<byte[]>($\"\"),"
        + "db.QueryAsync<DayOfWeek?>($\"\"), db.QueryAsync<(int, int, int, int, int, int, int, int, int)>($\"\")); }")]
    [InlineData("class Other { public void QueryAsync<T>() { } void M() => QueryAsync<Uri>(); }")]
    public void Any_legal_shape_compiles(string source) => Sources.Of(source).Generate().AssertClean();

    [Fact]
    public async Task A_module_in_another_assembly_brings_its_entities_and_migrates_before_an_earlier_module_seeds()
    {
        var library = Sources.Of("""
            namespace Notes;
            [Module, Migrations] public partial class NotesModule;
            [Module] public partial class UnlistedModule;
            [Entity] public partial record Note(long Id, string HTMLBody);
            """) with
        { Name = "Notes", Files = new() { ["migrations/1_notes.sql"] = "create table note (id integer primary key, html_body text)" } };
        var app = Sources.Of("""
            [Module]
            public partial class SeedModule
            {
                [Run] public Task Seed(Repository<Notes.Note> notes) => notes.SaveAsync(new(0, "seeded"));
            }

            [Container(typeof(SeedModule), typeof(Notes.NotesModule), typeof(SqliteModule))]
            public partial class AppContainer
            {
                public static async Task<string> ReadAsync()
                {
                    await using var app = new AppContainer(new SqliteModule("Data Source=:memory:"));
                    await app.StartAsync();
                    return (await app.CreateScope().Get<Database>().QuerySingleAsync<Notes.Note>($"select * from note")).ToString();
                }
            }
            """) with
        { References = [library.Generate()] };

        var read = (Task<string>)app.Generate().Load().GetType("AppContainer").GetMethod("ReadAsync").Invoke(null, null);

        Assert.Equal("Note { Id = 1, HTMLBody = seeded }", await read);
    }
}
