using System.Net;

namespace Mortise.Client;

/// <summary>An API answered with an error, or with something unreadable, or no token could be had. It holds no secret.</summary>
public sealed class ApiException : Exception
{
    /// <summary>Makes an exception for an error that the SDK found by itself.</summary>
    public ApiException(ApiErrorKind kind, string message)
        : base(message)
    {
        Kind = kind;
        ApiMessage = message;
    }

    internal ApiException(ApiRequest request, HttpStatusCode status, ApiError error, string? advice = null)
        : base($"{request} failed ({error}, HTTP {(int)status}): {error.Message}{(advice is null ? "" : $" ({advice})")}")
    {
        Kind = error.Kind;
        Code = error.Code;
        ApiMessage = error.Message;
        StatusCode = status;
    }

    /// <summary>The kind of error.</summary>
    public ApiErrorKind Kind { get; }

    /// <summary>The API's own code, such as <c>40013</c> or <c>invalid_client</c>, if it gave one.</summary>
    public string? Code { get; }

    /// <summary>The API's own message, on one line and cut at 500 characters.</summary>
    public string ApiMessage { get; }

    /// <summary>The reply's HTTP status, if there was a reply.</summary>
    public HttpStatusCode? StatusCode { get; }
}
