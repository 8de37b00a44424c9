using System.Data.Common;
using System.Globalization;

namespace Mortise.Data;

/// <summary>How one kind of database spells what the others spell differently.</summary>
internal abstract class Dialect(SqlDialect kind, char quote, string parameterPrefix)
{
    private readonly string[] _placeholders = new string[64];

    public SqlDialect Kind => kind;

    public virtual string LowerFunction => "lower";

    public virtual bool SortsNullsFirst => true;

    /// <summary>Whether an insert or update can end in <c>returning</c>.</summary>
    public virtual bool HasReturning => true;

    /// <summary>What follows the table's name in an insert that gives no column a value.</summary>
    public virtual string DefaultRow => "default values";

    public abstract MigrationSteps MigrationSteps { get; }

    public string Quote(string name) => $"{quote}{name.Replace(quote.ToString(), new(quote, 2), StringComparison.Ordinal)}{quote}";

    /// <summary>The parameter at a position, counted from 1.</summary>
    public string Placeholder(int position) => position < _placeholders.Length ? _placeholders[position] ??= Spell(position) : Spell(position);

    /// <summary>Stands for <c>in (</c> or <c>not in (</c> and an empty list, up to its closing bracket.</summary>
    public abstract string InNothing(bool isNegated);

    /// <summary>What follows an insert so that it does nothing when a row has this key.</summary>
    public virtual string UnlessPresent(IReadOnlyList<string> key) => $"on conflict ({string.Join(", ", key)}) do nothing";

    /// <summary>The exception that every dialect throws for this error, or null when it has none.</summary>
    public abstract Exception? Translate(DbException error);

    /// <summary>A query that gives a row if the column would quietly round this number; null when no column could.</summary>
    public virtual Sql? WouldRound(string table, string column, decimal value) => null;

    private string Spell(int position) => parameterPrefix + position.ToString(CultureInfo.InvariantCulture);
}
