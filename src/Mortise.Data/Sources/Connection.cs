using System.Data.Common;

namespace Mortise.Data;

/// <summary>An open connection on loan from a <see cref="DataSource"/>. It runs one command at a time.</summary>
internal abstract class Connection(DbConnection driver) : IAsyncDisposable
{
    public DbConnection Driver => driver;

    public DbTransaction? Transaction { get; set; }

    /// <summary>A command that is ready to run. It goes back through <see cref="Release"/>.</summary>
    public virtual DbCommand Command(in Statement statement)
    {
        var command = driver.CreateCommand();
        command.CommandText = statement.Text;
        command.Transaction = Transaction;
        for (var i = 0; i < statement.Values.Length; i++)
        {
            command.Parameters.Add(Parameter(i + 1, statement.Values[i]));
        }

        return command;
    }

    /// <summary>Runs a command, and gives the number of rows that it changed, or -1.</summary>
    public virtual Task<int> ExecuteAsync(DbCommand command, CancellationToken cancellation) => command.ExecuteNonQueryAsync(cancellation);

    public virtual void Release(DbCommand command) => command.Dispose();

    public virtual ColumnReader Columns(DbDataReader reader) => new(reader);

    public ValueTask DisposeAsync() => GiveBackAsync();

    protected virtual ValueTask GiveBackAsync() => driver.DisposeAsync();

    protected abstract DbParameter Parameter(int position, object value);
}
