namespace Mortise.Data;

/// <summary>A result can't be read into its type: a column is missing, or holds what its member can't. The message names both.</summary>
/// <param name="message">The column, the member, and why they don't fit.</param>
/// <param name="inner">The failed conversion.</param>
public sealed class ColumnMismatchException(string message, Exception? inner = null) : Exception(message, inner);
