namespace Mortise.Web;

/// <summary>Gives the app's page for an error. Only a site has one, so an API carries no Razor.</summary>
internal delegate Payload ErrorPageSource(ErrorReport report);

/// <summary>All that a client may be shown of an error: the model of an error page.</summary>
public sealed class ErrorReport
{
    internal ErrorReport(HttpException error, string? traceId, string? exception)
    {
        StatusCode = error.StatusCode;
        Title = error.Title;
        Code = error.Code;
        Message = error.Message;
        Fields = (error as InvalidInputException)?.Errors;
        TraceId = traceId;
        Exception = exception;
    }

    /// <summary>The HTTP status.</summary>
    public int StatusCode { get; }

    /// <summary>The name of the status, such as <c>Not Found</c>.</summary>
    public string Title { get; }

    /// <summary>What went wrong, for a program.</summary>
    public string Code { get; }

    /// <summary>What went wrong, for a person. It equals <see cref="Title"/> when there is no more to say.</summary>
    public string Message { get; }

    /// <summary>The errors of each field, for invalid input; otherwise null.</summary>
    public IReadOnlyDictionary<string, string[]>? Fields { get; }

    /// <summary>The id under which an error of status 500 or more was logged; otherwise null.</summary>
    public string? TraceId { get; }

    /// <summary>The exception with its stack, in Development and for status 500 or more; otherwise null.</summary>
    public string? Exception { get; }
}
