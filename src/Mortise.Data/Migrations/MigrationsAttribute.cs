namespace Mortise.Data;

/// <summary>
/// Settings for a module's migrations: the SQL files in the <c>Migrations</c> folder beside it. Most modules need none. Where several
/// modules share a folder, it marks the one that the files belong to.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class MigrationsAttribute : Attribute
{
    /// <summary>What the journal calls the module. The default is its full name, so give the old one here when you rename it.</summary>
    public string? Name { get; set; }

    /// <summary>The name of the <see cref="DataSource"/> to apply them to. The default is the unnamed one.</summary>
    public string? Database { get; set; }
}
