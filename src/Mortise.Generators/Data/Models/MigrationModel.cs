using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data.Models;

/// <summary>An SQL file in a <c>Migrations</c> folder.</summary>
/// <param name="Path">With forward slashes.</param>
internal sealed record SqlFile(string Path, string Text)
{
    public string Folder => Path.Substring(0, Math.Max(0, Path.LastIndexOf('/')));

    /// <summary>How many folders lie between <c>Migrations</c> and the file; -1 when it is not inside one.</summary>
    public int Depth => Folder.Split('/').AsEnumerable().Reverse().ToList().FindIndex(name => name.Equals("Migrations", StringComparison.OrdinalIgnoreCase));

    public string FileName => Path.Substring(Path.LastIndexOf('/') + 1);

    /// <summary>What its variants share: <c>001_books</c> for <c>001_books.mysql.sql</c>.</summary>
    public string Name => FileName.Split('.')[0];

    /// <summary>What stands between the name and the extension; empty when the file is no variant.</summary>
    public string Variant => FileName.Substring(Name.Length, FileName.Length - Name.Length - ".sql".Length).TrimStart('.');

    /// <summary>The digits that the name starts with, less leading zeros; null when there are none.</summary>
    public string? Number => string.Concat(Name.TakeWhile(letter => letter is >= '0' and <= '9')) is { Length: > 0 } digits ? digits.TrimStart('0') : null;

    /// <summary>The member of <c>SqlDialect</c> that the variant names.</summary>
    public string? Dialect => Variant.ToLowerInvariant() switch
    {
        "sqlite" => "Sqlite",
        "postgres" => "Postgres",
        "mysql" => "MySql",
        _ => null,
    };
}

/// <summary>A module, as a possible owner of migrations.</summary>
/// <param name="Type">The module as C#; null for the app itself.</param>
/// <param name="Name">What the journal calls it.</param>
/// <param name="IsMarked">Whether it has <c>[Migrations]</c>.</param>
internal sealed record MigrationOwner(string? Type, string Namespace, string Folder, string Name, string? Database, bool IsMarked, SourcePlace? Place);

/// <summary>The migrations of one owner, in order.</summary>
/// <param name="Method">The name of the generated method that makes the set.</param>
internal sealed record MigrationModel(MigrationOwner Owner, string Method, EquatableArray<SqlFile> Files);
