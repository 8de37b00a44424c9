using System.Globalization;
using CsCheck;
using Mortise.Data.Tests.Library;

namespace Mortise.Data.Tests.Queries;

[Collection(nameof(Databases))]
public sealed class RoundTripTests(Databases databases)
{
    [SkippableTheory, EachDatabase]
    public async Task Every_kind_of_value_comes_back_as_it_went_in(SqlDialect dialect)
    {
        var samples = new Repository<Sample>(await databases.LibraryAsync(dialect));
        var sample = await samples.SaveAsync(new()
        {
            Amount = 1234567890123456789.0123456789m,
            When = new DateTimeOffset(2024, 2, 29, 23, 59, 58, TimeSpan.FromHours(-9.5)).AddTicks(1234560),
            Until = new DateTime(1969, 7, 20, 20, 17, 40, DateTimeKind.Utc),
            Day = new(1, 1, 2),
            Time = new(23, 59, 59, 999, 999),
            Span = TimeSpan.FromDays(-400) + TimeSpan.FromTicks(1),
            Other = Guid.NewGuid(),
            Group = Genre.Crime,
            Formats = Formats.Paper | Formats.Audio,
            Bytes = [.. Enumerable.Range(0, 256).Select(i => (byte)i)],
            Check = true,
            Real = 0.1 + 0.2,
            Ratio = 0.1f,
            Small = short.MinValue,
            Text = "👩‍👩‍👧 書 'x' \"y\" \\ ; -- @p1 $1 ? \r\n ",
        });

        var found = await samples.FindAsync(sample.Id);

        Assert.Equal(sample.Bytes, found.Bytes);
        Assert.Equal(sample with { Bytes = null }, found with { Bytes = null });
        Assert.Equal((TimeSpan.Zero, DateTimeKind.Utc), (found.When.Offset, found.Until.Value.Kind));
        Assert.True(await samples.ExistsAsync(
            Sample.Columns.Amount.Is(sample.Amount) & Sample.Columns.When.Is(sample.When) & Sample.Columns.Day.Is(sample.Day)
            & Sample.Columns.Other.Is(sample.Other)
            & Sample.Columns.Group.Is(Genre.Crime) & Sample.Columns.Bytes.Is(sample.Bytes) & Sample.Columns.Check.Is(true) & Sample.Columns.Text.Is(sample.Text)));
    }

    [SkippableTheory, EachDatabase]
    public async Task Null_and_empty_stay_apart(SqlDialect dialect)
    {
        var samples = new Repository<Sample>(await databases.LibraryAsync(dialect));
        var (nulls, empties) = (await samples.SaveAsync(new()), await samples.SaveAsync(new() { Text = "", Bytes = [] }));

        var found = await samples.FindAsync(empties.Id);

        Assert.Equal(nulls, await samples.FindAsync(nulls.Id));
        Assert.Equal(("", 0), (found.Text, found.Bytes.Length));
    }

    [SkippableTheory, EachDatabase]
    public async Task Instants_compare_and_sort_whatever_their_offsets_and_kinds(SqlDialect dialect)
    {
        var samples = new Repository<Sample>(await databases.LibraryAsync(dialect));
        var noon = new DateTimeOffset(2024, 6, 1, 12, 0, 0, TimeSpan.Zero);
        await samples.SaveAsync(new() { Small = 2, When = noon.AddMilliseconds(500).ToOffset(TimeSpan.FromHours(-11)), Until = noon.LocalDateTime });
        await samples.SaveAsync(new() { Small = 1, When = noon.ToOffset(TimeSpan.FromHours(13)), Until = new DateTime(2024, 6, 1, 12, 0, 0) });

        var found = await samples.FindAllAsync(sort: Sample.Columns.When.Ascending);

        Assert.Equal([1, 2], found.Select(sample => (int)sample.Small));
        Assert.All(found, sample => Assert.Equal(noon.UtcDateTime, sample.Until));
        Assert.Equal(1, await samples.CountAsync(Sample.Columns.When.GreaterThan(noon)));
    }

    [SkippableTheory, EachDatabase]
    public async Task Any_decimal_is_kept_exactly_and_sorts_as_a_number(SqlDialect dialect)
    {
        var samples = new Repository<Sample>(await databases.LibraryAsync(dialect));
        var random = new PCG(1, 5);
        var wide = Gen.Select(Gen.Int.Uniform, Gen.Int.Uniform, Gen.Int.Uniform, Gen.Bool, Gen.Byte[0, 28], (low, mid, high, sign, scale) =>
            new decimal(low, mid, high, sign, scale));
        var narrow = Gen.Select(Gen.Long[-999_999_999_999_999, 999_999_999_999_999], Gen.Byte[0, 28], (digits, scale) =>
            digits * new decimal(1, 0, 0, false, scale));
        decimal[] amounts =
        [
            0, 9.5m, 10, 16.55m, 0.1m, -0.0000001m, 9007199254740993, decimal.MaxValue, decimal.MinValue, 1e-28m,
            .. Enumerable.Range(0, 300).Select(i => (i % 3 == 0 ? wide : narrow).Generate(random, null, out _)),
        ];

        await samples.Database.TransactionAsync(() => Task.WhenAll(amounts.Select(amount => samples.SaveAsync(new() { Amount = amount }))));

        Assert.Equal(amounts.Order(), (await samples.FindAllAsync(sort: Sample.Columns.Amount.Ascending)).Select(sample => sample.Amount));
        Assert.Equal(amounts.Count(amount => amount < 9.75m), await samples.CountAsync(Sample.Columns.Amount.LessThan(9.75m)));
    }

    [Fact]
    public async Task Sqlite_refuses_a_decimal_that_a_numeric_column_would_round()
    {
        var books = await databases.BooksAsync(SqlDialect.Sqlite, ("Fits", 1234567890123.45m));

        var error = await Assert.ThrowsAsync<InvalidValueException>(() => books.SaveAsync(new() { Name = "Third", Price = 10m / 3 }));

        Assert.Contains("Book.Price has more than the 15 digits that column 'price' keeps", error.Message);
        Assert.Equal(1234567890123.45m, Assert.Single(await books.FindAllAsync()).Price);
    }

    [SkippableTheory, EachDatabase]
    public async Task Values_survive_a_culture_that_writes_them_differently(SqlDialect dialect)
    {
        var samples = new Repository<Sample>(await databases.LibraryAsync(dialect));
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NumberGroupSeparator, culture.DateTimeFormat.TimeSeparator) = (",", ".", "-");
        CultureInfo.CurrentCulture = culture;

        var sample = await samples.SaveAsync(new() { Amount = 46.53m, Real = 1.5, Time = new(1, 2), Day = new(2024, 1, 2) });

        Assert.Equal(sample, await samples.FindAsync(sample.Id));
    }

    [SkippableTheory, EachDatabase]
    public async Task What_could_not_come_back_is_refused_before_it_is_written(SqlDialect dialect)
    {
        var samples = new Repository<Sample>(await databases.LibraryAsync(dialect));

        await Assert.ThrowsAsync<InvalidValueException>(() => samples.SaveAsync(new() { Text = "half \ud83d" }));
        await Assert.ThrowsAsync<InvalidValueException>(() => samples.SaveAsync(new() { Group = (Genre)3 }));

        Assert.Equal(0, await samples.CountAsync());
    }

    [SkippableTheory, EachDatabase]
    public async Task Text_with_a_nul_is_kept_whole_or_refused(SqlDialect dialect)
    {
        var samples = new Repository<Sample>(await databases.LibraryAsync(dialect));
        var sample = new Sample { Text = "a\0b" };

        if (dialect == SqlDialect.Postgres)
        {
            await Assert.ThrowsAsync<InvalidValueException>(() => samples.SaveAsync(sample));
        }
        else
        {
            Assert.Equal(sample, await samples.FindAsync((await samples.SaveAsync(sample)).Id));
        }
    }
}
