namespace Mortise.Data;

/// <summary>A write clashed with what the database already holds. A web service usually answers it with 409.</summary>
/// <remarks>The messages of these exceptions hold no stored values.</remarks>
public abstract class DataConflictException : Exception
{
    private protected DataConflictException(string message, Exception? innerException)
        : base(message, innerException)
    {
    }
}

/// <summary>Another row already has this primary key, or this value in a unique column.</summary>
/// <param name="message">What was refused.</param>
/// <param name="innerException">The driver's own exception.</param>
public sealed class DuplicateKeyException(string message, Exception? innerException = null) : DataConflictException(message, innerException);

/// <summary>A foreign key would point at nothing: the row that it names doesn't exist, or is being removed.</summary>
/// <param name="message">What was refused.</param>
/// <param name="innerException">The driver's own exception.</param>
public sealed class MissingReferenceException(string message, Exception? innerException = null) : DataConflictException(message, innerException);

/// <summary>Someone else changed or removed the row after it was read, or won a race between two transactions. Read it again and retry.</summary>
/// <param name="message">What was refused.</param>
/// <param name="innerException">The driver's own exception.</param>
public sealed class LostUpdateException(string message, Exception? innerException = null) : DataConflictException(message, innerException);
