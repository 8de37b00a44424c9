namespace Mortise.Data;

/// <summary>A migration failed, or can't be applied. The message names its file.</summary>
/// <param name="message">The file, and what went wrong.</param>
/// <param name="inner">The database's error.</param>
public sealed class MigrationException(string message, Exception? inner = null) : Exception(message, inner);
