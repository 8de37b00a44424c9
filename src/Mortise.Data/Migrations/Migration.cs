using System.Security.Cryptography;
using System.Text;
using Mortise.CompilerServices;

namespace Mortise.Data;

/// <summary>One SQL file of a module.</summary>
internal sealed record Migration(string Module, string Name, string File, string Sql)
{
    /// <summary>Line endings and the space around the text are left out, since a checkout or an editor may change them.</summary>
    public string Checksum => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Sql.Replace("\r\n", "\n", StringComparison.Ordinal).Trim())));

    /// <summary>Chooses each database's files, in load order. Whatever is missing is found before anything is applied.</summary>
    public static List<(DataSource Source, List<Migration> Files)> Plan(IEnumerable<MigrationSet> sets, Func<string?, DataSource?> findSource) =>
    [
        .. sets.Where(set => set.Files.Count > 0).GroupBy(set => set.Database).Select(group =>
        {
            var source = findSource(group.Key) ?? throw new MigrationException(
                $"{group.First().Files[0].Migration.File} is for the database \"{group.Key}\", but no module provides a DataSource with [Named(\"{group.Key}\")].");
            var files = group.SelectMany(set => Choose(set, source.Dialect.Kind)).Distinct().ToList();
            return files.GroupBy(file => (file.Module, file.Name)).FirstOrDefault(same => same.Count() > 1) is { } clash
                ? throw new MigrationException(
                    $"Two different files are both known as {clash.First().File}. Give one of their modules another [Migrations(Name = ...)].")
                : (source, files);
        }),
    ];

    private static IEnumerable<Migration> Choose(MigrationSet set, SqlDialect dialect) => set.Files.GroupBy(file => file.Migration.Name).Select(variants =>
        variants.FirstOrDefault(file => file.Dialect == dialect).Migration
        ?? variants.FirstOrDefault(file => file.Dialect is null).Migration
        ?? throw new MigrationException(
            $"{variants.First().Migration.File} has no variant for {dialect}. Add {variants.Key}.{dialect.ToString().ToLowerInvariant()}.sql, "
            + $"or {variants.Key}.sql for every other dialect. An empty file does nothing."));
}
