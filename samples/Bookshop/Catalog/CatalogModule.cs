using Bookshop.Activity;
using Bookshop.Files;

namespace Bookshop.Catalog;

[Module]
[Needs<ActivityModule>]
[Needs<FilesModule>]
[Scoped<BookRepository>]
[Scoped<BookEditor>]
public partial class CatalogModule
{
    [Extend]
    public IReadableFiles AddBundledCovers(IReadableFiles previous) => new BundledCovers(previous);
}
