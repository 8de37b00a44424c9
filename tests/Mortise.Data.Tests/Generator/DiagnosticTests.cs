using System.Globalization;

namespace Mortise.Data.Tests.Generator;

public sealed class DiagnosticTests
{
    [Fact]
    public void A_container_with_no_database_is_told_which_module_to_list() => Assert.Contains("Add typeof(SqliteModule) to the container", new Testing.SourceProject(
        "using Mortise.Data; [Module] partial class M { [Run] void Seed(Database db) { } } [Container(typeof(DataModule), typeof(M))] partial class App;")
        .Generate().Diagnostics.Single().GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);

    [Theory]
    [InlineData("MOR0201", "Book", "Add 'partial' to Book", "[Entity] class Book { public long Id { get; set; } }")]
    [InlineData("MOR0201", "Outer", "Add 'partial' to Outer", "class Outer { [Entity] public partial class Book { public long Id { get; set; } } }")]
    [InlineData("MOR0202", "Book", "it is generic", "[Entity] partial class Book<T> { public long Id { get; set; } }")]
    [InlineData("MOR0202", "Book", "it is abstract", "[Entity] abstract partial class Book { public long Id { get; set; } }")]
    [InlineData("MOR0202", "Book", "it is private", "partial class Outer { [Entity] partial class Book { public long Id { get; set; } } }")]
    [InlineData("MOR0202", "Book", "no constructor fits", "[Entity] partial class Book(string other) { public long Id { get; set; } = other.Length; }")]
    [InlineData("MOR0202", "Book", "Note is required",
        "[Entity] partial class Book { public long Id { get; set; } [NotMapped] public required string Note { get; set; } }")]
    [InlineData("MOR0202", "Row", "it is private", "class Q { record Row(int A); object M(Database db) => db.QueryAsync<Row>($\"\"); }")]
    [InlineData("MOR0202", "object", "not a concrete class", "class Q { object M(Database db) => db.QueryAsync<object>($\"\"); }")]
    [InlineData("MOR0202", "(int, Uri)", "Use a record", "class Q { object M(Database db) => db.QueryAsync<(int, Uri)>($\"\"); }")]
    [InlineData("MOR0202", "Row", "no public property", "class Row { public int A => 1; } class Q { object M(Database db) => db.QueryAsync<Row>($\"\"); }")]
    [InlineData("MOR0203", "Book", "has no key", "[Entity] partial class Book { public long Number { get; set; } }")]
    [InlineData("MOR0204", "Tags", "Book.Tags is of type List<string>",
        "[Entity] partial class Book { public long Id { get; set; } public List<string> Tags { get; set; } }")]
    [InlineData("MOR0204", "Next", "Row.Next",
        "record Row(int A, Row Next); class Q { object M(Database db) => (db.QueryAsync<Row>($\"\"), db.StreamAsync<Row>($\"\")); }")]
    [InlineData("MOR0205", "Name", "int, long or Guid", "[Entity] partial record Book(long Id, [property: ConcurrencyCheck] string Name);")]
    [InlineData("MOR0205", "Stamp", "[Timestamp]", "[Entity] partial record Book(long Id, [property: Timestamp] byte[] Stamp);")]
    [InlineData("MOR0205", "Id", "needs a setter", "[Entity] partial class Book(long id) { public long Id { get; } = id; }")]
    [InlineData("MOR0205", "Id", "a row can't fill it", "[Entity] partial class Book { public long Id => 1; public int Pages { get; set; } }")]
    [InlineData(
        "MOR0205", "Id", "one integer or Guid", "[Entity] partial record Book([property: DatabaseGenerated(DatabaseGeneratedOption.Identity)] string Id);")]
    [InlineData("MOR0205", "Code", "share its column 'ID' with Id", "[Entity] partial record Book(long Id, [property: Column(\"ID\")] int Code);")]
    [InlineData("MOR0205", "Id", "Make it protected", "class Base { public long Id { get; private set; } } [Entity] partial class Book : Base;")]
    [InlineData("MOR0205", "Pages", "is a field", "[Entity] partial class Book { public long Id { get; set; } public int Pages; }")]
    [InlineData(
        "MOR0205", "A", "Make it init", "class Row { public int A { get; private set; } } class Q { object M(Database db) => db.QueryAsync<Row>($\"\"); }")]
    public void A_mistake_in_a_type_is_one_error_with_its_fix(string id, string at, string message, string source) =>
        Assert.Contains(message, Sources.Of(source).Generate().AssertOnly(id, at));

    [Fact]
    public void Code_that_uses_a_faulty_entity_adds_no_errors() => Sources.Of("""
        [Entity] partial class Book { public string Name { get; set; } }
        class Shelf { object Find(Book book) => (book.SaveAsync(), Book.Columns.Name.Is("Emma")); }
        """).Generate().AssertOnly("MOR0203", "Book");

    [Theory]
    [InlineData("[Entity] partial class Book { public long Id { get; set; } public Missing Other { get; set; } }")]
    [InlineData("class Q { object M(Database db) => db.QueryAsync<Missing>($\"\"); }")]
    [InlineData("class Q { object M(Database db, string text) => db.ExecuteAsync(text); }")]
    [InlineData("class Q { object M(Database db, string name) => db.ExecuteAsync($\"delete from t where name = \" + name); }")]
    public void A_missing_type_and_a_plain_string_as_sql_are_left_to_the_compiler(string source) => Sources.Of(source).Generate().AssertOnlyTheCompilerComplains();

    [Theory]
    [InlineData("MOR0206", "Uri", "class Shelf(Database db) : Repository<Uri>(db);")]
    [InlineData("MOR0207", "text", "class Q { Sql M(string text) => $\"name like '%{text}%'\"; }")]
    [InlineData("MOR0207", "text", "class Q { Sql M(string text) => $\"a = 'it''s' -- and\" + $\" b = {text}\"; }")]
    [InlineData("MOR0208", "link", "class Q { Sql M(Uri link) => $\"link = {link}\"; }")]
    [InlineData("MOR0208", "links", "class Q { Sql M(Uri[] links) => $\"link in {links}\"; }")]
    public async Task A_mistake_in_using_sql_is_one_error(string id, string at, string source)
    {
        var diagnostic = Assert.Single(await Sources.AnalyzeAsync(source));

        Assert.Equal((id, at), (diagnostic.Id, diagnostic.Location.SourceTree.GetText().ToString(diagnostic.Location.SourceSpan)));
        Assert.DoesNotContain("{0}", diagnostic.GetMessage(CultureInfo.InvariantCulture));
    }

    [Fact]
    public async Task Sound_sql_gets_no_diagnostic() => Assert.Empty(await Sources.AnalyzeAsync("""
        class Shelf<T>(Database db) : Repository<T>(db) where T : class
        {
            Sql M(string text, int? count, List<DayOfWeek> days, object any, Sql more, Column column, Sort<T> sort, byte[] bytes) =>
                $"a = 'it''s' /* don't */ and b = {text} -- it's\n and {column} = {count} and d in {days} and e = {any} and f = {bytes} and g = '{more}' order by {sort}";

            string Plain(Uri link) => $"'{link}'";
        }
        """));

    [Theory]
    [InlineData("MOR0209", "doesn't start with a number", "books.sql", "")]
    [InlineData("MOR0209", "'postgresql', which is no dialect", "2_more.postgresql.sql", "")]
    [InlineData("MOR0209", "same number as 001_books.sql", "1_book.mysql.sql", "")]
    [InlineData("MOR0209", "is in a sub-folder", "postgres/002_more.sql", "")]
    [InlineData("MOR0211", "Remove 'BEGIN TRANSACTION;'", "2_more.sql", "-- More\r\nBEGIN TRANSACTION;\r\nselect 1;\r\nCOMMIT;")]
    public void A_mistake_in_a_migration_is_one_error_in_its_file(string id, string message, string file, string text)
    {
        var project = Sources.Of("[Module] partial class ShopModule;") with { Files = new() { ["Migrations/001_books.sql"] = "", ["Migrations/" + file] = text } };

        var generated = project.Generate();

        var diagnostic = Assert.Single(generated.Diagnostics);
        Assert.Equal((id, "Migrations/" + file), (diagnostic.Id, diagnostic.Location.GetLineSpan().Path));
        Assert.Contains(message, diagnostic.GetMessage(CultureInfo.InvariantCulture));
        Assert.Empty(generated.CompilerProblems);
    }

    [Fact]
    public void Migrations_that_two_modules_could_own_are_an_error() =>
        (Sources.Of("[Module] partial class A; [Module] partial class B;") with { Files = new() { ["Migrations/1_a.sql"] = "" } })
            .Generate().AssertOnly("MOR0210", "A");

    [Fact]
    public void A_marked_module_with_no_files_is_an_error() =>
        Assert.Contains("has none", Sources.Of("[Module, Migrations(Database = \"archive\")] partial class A;").Generate().AssertOnly("MOR0210", "A"));
}
