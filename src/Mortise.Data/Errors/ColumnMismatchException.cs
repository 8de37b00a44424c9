namespace Mortise.Data;

/// <summary>A result can't be read into its type: a column is missing, or holds what its member can't. The message names both.</summary>
public sealed class ColumnMismatchException : Exception
{
    internal ColumnMismatchException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}
