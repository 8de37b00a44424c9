namespace Bookshop.Files;

[Module]
[Scoped<DatabaseFiles>]
[Alias<IReadableFiles, DatabaseFiles>]
[Alias<IWritableFiles, DatabaseFiles>]
public partial class FilesModule;
