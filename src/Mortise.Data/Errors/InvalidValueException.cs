namespace Mortise.Data;

/// <summary>
/// A value can't be stored as it is: it is too long, too large or too precise for its column, or is text that the database
/// can't hold. Nothing was written. A web service usually answers it with 400.
/// </summary>
/// <param name="message">What was refused. It doesn't hold the value.</param>
/// <param name="innerException">The driver's own exception.</param>
public sealed class InvalidValueException(string message, Exception? innerException = null) : Exception(message, innerException);
