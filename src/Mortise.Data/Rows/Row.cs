using System.ComponentModel;
using System.Data.Common;
using System.Runtime.CompilerServices;
using Mortise.Data;

namespace Mortise.CompilerServices;

/// <summary>The current row of a result. Members are counted as in the <see cref="RowMap{T}"/> that reads it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Row
{
    private readonly ColumnReader _columns;
    private readonly RowShape _shape;
    private readonly int[] _ordinals;
    private readonly Database _database;

    internal Row(ColumnReader columns, RowShape shape, int[] ordinals, Database database) =>
        (_columns, _shape, _ordinals, _database) = (columns, shape, ordinals, database);

    /// <summary>What an entity made from this row remembers.</summary>
    public EntityState State => new(_database, isStored: true);

    /// <summary>Whether the result has a column for an optional member.</summary>
    public bool Has(int member) => _ordinals[member] >= 0;

    /// <summary>Whether the member's column is null.</summary>
    public bool IsNull(int member) => _columns.IsNull(_ordinals[member]);

    /// <summary>Reads text.</summary>
    public string GetString(int member)
    {
        try
        {
            return _columns.String(_ordinals[member]);
        }
        catch (Exception error) when (IsMisfit(error))
        {
            throw Mismatch(member, typeof(string), error);
        }
    }

    /// <summary>Reads bytes.</summary>
    public byte[] GetBytes(int member)
    {
        try
        {
            return _columns.Bytes(_ordinals[member]);
        }
        catch (Exception error) when (IsMisfit(error))
        {
            throw Mismatch(member, typeof(byte[]), error);
        }
    }

    /// <summary>Reads a number, bool, Guid, date or time.</summary>
    public T Get<T>(int member)
        where T : struct
    {
        try
        {
            return Read<T>(_columns, _ordinals[member]);
        }
        catch (Exception error) when (IsMisfit(error))
        {
            throw Mismatch(member, typeof(T), error);
        }
    }

    /// <summary>Reads an enum that is stored as its number.</summary>
    public T GetEnum<T, TNumber>(int member)
        where T : struct, Enum
        where TNumber : struct
    {
        var value = Unsafe.BitCast<TNumber, T>(Get<TNumber>(member));
        return Enum.IsDefined(value) || StoredValue.IsMember(value) ? value : throw Mismatch(member, typeof(T), new OverflowException());
    }

    // The compiler keeps only the one line that fits T, and with it drops the boxing.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Read<T>(ColumnReader columns, int ordinal)
        where T : struct =>
        typeof(T) == typeof(long) ? (T)(object)columns.Int64(ordinal)
        : typeof(T) == typeof(int) ? (T)(object)checked((int)columns.Int64(ordinal))
        : typeof(T) == typeof(bool) ? (T)(object)columns.Boolean(ordinal)
        : typeof(T) == typeof(decimal) ? (T)(object)columns.Decimal(ordinal)
        : typeof(T) == typeof(double) ? (T)(object)columns.Double(ordinal)
        : typeof(T) == typeof(Guid) ? (T)(object)columns.Guid(ordinal)
        : typeof(T) == typeof(DateTime) ? (T)(object)columns.Instant(ordinal)
        : typeof(T) == typeof(DateTimeOffset) ? (T)(object)new DateTimeOffset(columns.Instant(ordinal))
        : typeof(T) == typeof(DateOnly) ? (T)(object)columns.Date(ordinal)
        : typeof(T) == typeof(TimeOnly) ? (T)(object)columns.Time(ordinal)
        : typeof(T) == typeof(TimeSpan) ? (T)(object)new TimeSpan(columns.Int64(ordinal))
        : typeof(T) == typeof(float) ? (T)(object)Narrow(columns.Double(ordinal))
        : typeof(T) == typeof(short) ? (T)(object)checked((short)columns.Int64(ordinal))
        : typeof(T) == typeof(ushort) ? (T)(object)checked((ushort)columns.Int64(ordinal))
        : typeof(T) == typeof(uint) ? (T)(object)checked((uint)columns.Int64(ordinal))
        : typeof(T) == typeof(byte) ? (T)(object)checked((byte)columns.Int64(ordinal))
        : typeof(T) == typeof(sbyte) ? (T)(object)checked((sbyte)columns.Int64(ordinal))
        : typeof(T) == typeof(char) ? (T)(object)char.Parse(columns.String(ordinal))
        : throw new NotSupportedException($"This version of Mortise.Data can't read a {typeof(T).Name}. Use the version that the code was compiled with.");

    private static float Narrow(double number) => float.IsFinite((float)number) || !double.IsFinite(number) ? (float)number : throw new OverflowException();

    private static bool IsMisfit(Exception error) => error is InvalidCastException or FormatException or OverflowException;

    // The value itself stays out of the message, which will be logged.
    private ColumnMismatchException Mismatch(int member, Type wanted, Exception error)
    {
        var (reader, ordinal) = (_columns.Reader, _ordinals[member]);
        var target = $"{_shape.Describe(member)} ({wanted.Name})";
        var problem = IsNull(member) ? $"is null, which doesn't fit {target}. Make the member nullable, or the column not null"
            : error is OverflowException ? $"holds a value that is out of the range of {target}. Widen the member, or mend the row"
            : $"holds a {StoredType(reader, ordinal)} value that doesn't fit {target}. Change the type of the member or of the column, or mend the row";
        return new($"Column '{reader.GetName(ordinal)}' {problem}.", error is FormatException ? null : error);

        static string StoredType(DbDataReader reader, int ordinal) => reader.GetFieldType(ordinal).Name;
    }
}
