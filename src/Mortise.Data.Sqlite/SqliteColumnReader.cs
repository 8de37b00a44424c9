using System.Buffers.Text;
using System.Globalization;
using System.Text;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Mortise.Data;

/// <summary>
/// In SQLite any cell may hold any type, and the driver's getters read "abc" as 0 and 1.5 as 1. So each cell's type is asked first,
/// of the statement itself: that is the same call that a getter spends on checking for null.
/// </summary>
internal sealed class SqliteColumnReader(SqliteDataReader reader, bool isUtf8) : ColumnReader(reader)
{
    private const int InstantLength = 27;

    private readonly sqlite3_stmt _statement = reader.Handle!;

    public override bool IsNull(int ordinal) => TypeOf(ordinal) == raw.SQLITE_NULL;

    public override long Int64(int ordinal) => TypeOf(ordinal) == raw.SQLITE_INTEGER ? raw.sqlite3_column_int64(_statement, ordinal) : base.Int64(ordinal);

    public override double Double(int ordinal) => TypeOf(ordinal) == raw.SQLITE_FLOAT ? raw.sqlite3_column_double(_statement, ordinal) : base.Double(ordinal);

    public override decimal Decimal(int ordinal) => TypeOf(ordinal) switch
    {
        raw.SQLITE_FLOAT => StoredValue.ToDecimal(raw.sqlite3_column_double(_statement, ordinal)),
        raw.SQLITE_INTEGER => raw.sqlite3_column_int64(_statement, ordinal),
        raw.SQLITE_TEXT when isUtf8 => decimal.Parse(Utf8(ordinal), NumberStyles.Float, CultureInfo.InvariantCulture),
        _ => base.Decimal(ordinal),
    };

    public override string String(int ordinal) => IsText(ordinal) ? Encoding.UTF8.GetString(Utf8(ordinal)) : base.String(ordinal);

    public override Guid Guid(int ordinal) => IsText(ordinal) ? System.Guid.Parse(Utf8(ordinal)) : base.Guid(ordinal);

    public override DateTime Instant(int ordinal)
    {
        // The form that Mortise writes differs by one letter from the round-trip form, whose parser is many times faster.
        if (IsText(ordinal) && Utf8(ordinal) is { Length: InstantLength } text && text[10] == ' ')
        {
            Span<byte> iso = stackalloc byte[InstantLength];
            text.CopyTo(iso);
            iso[10] = (byte)'T';
            if (Utf8Parser.TryParse(iso, out DateTime time, out _, 'O'))
            {
                return StoredValue.ToUtc(time);
            }
        }

        return base.Instant(ordinal);
    }

    public override DateOnly Date(int ordinal) =>
        IsText(ordinal) && DateOnly.TryParseExact(Encoding.UTF8.GetString(Utf8(ordinal)), "O", out var date) ? date : base.Date(ordinal);

    private int TypeOf(int ordinal) => raw.sqlite3_column_type(_statement, ordinal);

    private bool IsText(int ordinal) => isUtf8 && TypeOf(ordinal) == raw.SQLITE_TEXT;

    private ReadOnlySpan<byte> Utf8(int ordinal) => raw.sqlite3_column_blob(_statement, ordinal);
}
