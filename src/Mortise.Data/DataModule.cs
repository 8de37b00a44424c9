using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Mortise.CompilerServices;

namespace Mortise.Data;

/// <summary>
/// Provides <see cref="Database"/> and <see cref="Repository{TEntity}"/>, and applies every module's migrations at start.
/// It is loaded by the SQLite, PostgreSQL and MySQL modules, and ahead of all others when any module has migrations.
/// </summary>
[Module]
[Scoped<Database>]
[Scoped(typeof(Repository<>), typeof(Repository<>))]
public sealed partial class DataModule
{
    [Run]
    internal static async Task Migrate(IEnumerable<MigrationSet> sets, IServiceProvider services, ILogger<Database>? logger, CancellationToken stop)
    {
        foreach (var migration in Migration.Plan(sets, name => services.GetKeyedService<DataSource>(name)))
        {
            await new Migrator(migration.Source, logger).ApplyAsync(migration.Files, stop).ConfigureAwait(false);
        }
    }
}
