namespace Mortise.Data;

/// <summary>Stands in for a server whose module has no connection string. A later module may yet have one, so it fails only when used.</summary>
internal sealed class MissingSource(string section) : DataSource
{
    internal override Dialect Dialect => throw Missing();

    internal override ValueTask<Connection> OpenAsync(bool mayWrite, CancellationToken cancellation) => throw Missing();

    private protected override void Close()
    {
    }

    private InvalidOperationException Missing() =>
        new($"No database is configured. Set {section}:ConnectionString, pass it to the {section}Module constructor, or load SqliteModule as the default.");
}
