namespace Mortise.Data;

/// <summary>A migration failed, or can't be applied. The message names its file.</summary>
public sealed class MigrationException : Exception
{
    internal MigrationException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}
