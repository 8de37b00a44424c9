using Mortise.Data.Tests.Docs.Catalog;

namespace Mortise.Data.Tests.Docs.Archive;

[Module, Migrations(Database = "archive")]
public partial class ArchiveModule(string connectionString)
{
    [Singleton, Named("archive")]
    public DataSource Source() => new SqliteSource(connectionString);

    [Scoped, Named("archive")]
    public Database Archive([Named("archive")] DataSource source) => new(source);
}

public class SaleRepository([Named("archive")] Database db) : Repository<Sale>(db);

[Entity]
public partial record Sale(long Id, string Book);

[Container(typeof(SqliteModule), typeof(CatalogModule), typeof(ArchiveModule))]
public partial class TwoDatabases;
