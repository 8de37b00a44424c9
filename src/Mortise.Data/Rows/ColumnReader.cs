using System.Data.Common;

namespace Mortise.Data;

/// <summary>Reads the current row's columns strictly. These methods box, so a dialect whose driver has a faster way overrides them.</summary>
internal class ColumnReader(DbDataReader reader)
{
    public DbDataReader Reader { get; } = reader;

    public virtual bool IsNull(int ordinal) => Reader.IsDBNull(ordinal);

    public virtual long Int64(int ordinal) => StoredValue.ToInt64(Reader.GetValue(ordinal));

    public virtual bool Boolean(int ordinal) => StoredValue.ToBoolean(Int64(ordinal));

    public virtual double Double(int ordinal) => StoredValue.ToDouble(Reader.GetValue(ordinal));

    public virtual decimal Decimal(int ordinal) => StoredValue.ToDecimal(Reader.GetValue(ordinal));

    public virtual string String(int ordinal) => (string)Reader.GetValue(ordinal);

    public virtual Guid Guid(int ordinal) => StoredValue.ToGuid(Reader.GetValue(ordinal));

    public virtual DateTime Instant(int ordinal) => StoredValue.ToInstant(Reader.GetValue(ordinal));

    public virtual DateOnly Date(int ordinal) => StoredValue.ToDate(Reader.GetValue(ordinal));

    public TimeOnly Time(int ordinal) => StoredValue.ToTime(Reader.GetValue(ordinal));

    public byte[] Bytes(int ordinal) => (byte[])Reader.GetValue(ordinal);
}
