namespace Mortise.Data;

/// <summary>Words the errors that all dialects share, so that they read the same on each.</summary>
internal static class Refusals
{
    public static Exception Duplicate(string? constraint, Exception inner) =>
        new DuplicateKeyException($"Another row already has this value{In(constraint)}.", inner);

    public static Exception Reference(string? constraint, Exception inner) =>
        new MissingReferenceException($"The change would leave a reference to a row that doesn't exist{In(constraint)}.", inner);

    public static Exception Race(Exception inner) =>
        new LostUpdateException("Another transaction changed the same rows first, and this one was rolled back. Run it again.", inner);

    public static Exception Value(string reason, string? column, Exception? inner) =>
        new InvalidValueException($"A value can't be stored{In(column)}: {reason}.", inner);

    private static string In(string? name) => string.IsNullOrEmpty(name) ? "" : $" ({name})";
}
