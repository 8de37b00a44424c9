using System.ComponentModel;
using Mortise.Data;

namespace Mortise.CompilerServices;

/// <summary>A module's migrations, which the generator compiles in.</summary>
/// <param name="module">What the journal calls the module.</param>
/// <param name="database">The name of its data source; null for the unnamed one.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MigrationSet(string module, string? database)
{
    internal string Module => module;

    internal string? Database => database;

    internal List<(SqlDialect? Dialect, Migration Migration)> Files { get; } = [];

    /// <summary>Adds the next file.</summary>
    /// <param name="name">The file's name with no dialect and no extension, which its variants share.</param>
    /// <param name="dialect">The dialect that it is a variant for; null when it serves all others.</param>
    /// <param name="file">Its whole name, for messages.</param>
    /// <param name="sql">Its text.</param>
    public void Add(string name, SqlDialect? dialect, string file, string sql) => Files.Add((dialect, new(module, name, $"{file} of {module}", sql)));
}
