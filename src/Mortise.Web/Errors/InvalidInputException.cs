namespace Mortise.Web;

/// <summary>400 with the errors of each field, as binding and validation report them. An action may throw it too.</summary>
public sealed class InvalidInputException : HttpException
{
    /// <summary>Reports errors by field name.</summary>
    public InvalidInputException(IReadOnlyDictionary<string, string[]> errors)
        : this(400, errors)
    {
    }

    /// <summary>Reports one error in one field.</summary>
    public InvalidInputException(string field, string message)
        : this(400, new Dictionary<string, string[]> { [field] = [message] })
    {
    }

    private InvalidInputException(int status, IReadOnlyDictionary<string, string[]> errors)
        : base(status, Describe(errors), "INVALID_INPUT") => Errors = errors;

    /// <summary>The messages, by the field's name as the client spells it.</summary>
    public IReadOnlyDictionary<string, string[]> Errors { get; }

    internal override HttpException WithStatus(int status) => new InvalidInputException(status, Errors);

    private static string Describe(IReadOnlyDictionary<string, string[]> errors)
    {
        ArgumentNullException.ThrowIfNull(errors);
        return errors.Count == 1 && errors.Values.First() is [var only] ? only : "The input has errors.";
    }
}
