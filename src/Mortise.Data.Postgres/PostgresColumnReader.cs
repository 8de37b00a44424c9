using System.Data.Common;
using System.Runtime.CompilerServices;

namespace Mortise.Data;

/// <summary>
/// Npgsql's typed getters don't box. Each is used only on a column of just its type, so that every conversion follows the
/// same rules as on the other databases.
/// </summary>
internal sealed class PostgresColumnReader(DbDataReader reader) : ColumnReader(reader)
{
    private readonly Type?[] _types = new Type?[reader.FieldCount];

    public override long Int64(int ordinal) =>
        Holds<long>(ordinal) ? Reader.GetInt64(ordinal) : Holds<int>(ordinal) ? Reader.GetInt32(ordinal) : base.Int64(ordinal);

    public override bool Boolean(int ordinal) => Holds<bool>(ordinal) ? Reader.GetBoolean(ordinal) : base.Boolean(ordinal);

    public override double Double(int ordinal) => Holds<double>(ordinal) ? Reader.GetDouble(ordinal) : base.Double(ordinal);

    public override decimal Decimal(int ordinal) => Holds<decimal>(ordinal) ? Reader.GetDecimal(ordinal) : base.Decimal(ordinal);

    public override string String(int ordinal) => Holds<string>(ordinal) ? Reader.GetString(ordinal) : base.String(ordinal);

    public override Guid Guid(int ordinal) => Holds<Guid>(ordinal) ? Reader.GetGuid(ordinal) : base.Guid(ordinal);

    public override DateTime Instant(int ordinal) => Holds<DateTime>(ordinal) ? StoredValue.ToUtc(Reader.GetDateTime(ordinal)) : base.Instant(ordinal);

    public override DateOnly Date(int ordinal) => Holds<DateOnly>(ordinal) ? Reader.GetFieldValue<DateOnly>(ordinal) : base.Date(ordinal);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Holds<T>(int ordinal) => ReferenceEquals(_types[ordinal] ??= Reader.GetFieldType(ordinal), typeof(T));
}
