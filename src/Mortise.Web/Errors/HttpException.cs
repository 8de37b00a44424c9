using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Mortise.Web;

/// <summary>Ends a request with an error status. The client is shown its message and code, except in a 500 outside Development.</summary>
public class HttpException : Exception
{
    /// <summary>Creates an error with any status from 400 to 599.</summary>
    /// <param name="statusCode">The HTTP status.</param>
    /// <param name="message">Text for a person. By default, the name of the status.</param>
    /// <param name="code">Text for a program, such as <c>INVALID_CREDENTIALS</c>. By default, the name of the status in that style.</param>
    /// <param name="innerException">The cause, which the client is not shown.</param>
    public HttpException(int statusCode, string? message = null, string? code = null, Exception? innerException = null)
        : base(message ?? TitleOf(statusCode), innerException)
    {
        StatusCode = CheckStatus(statusCode);
        Code = code ?? CodeOf(statusCode);
    }

    /// <summary>The HTTP status.</summary>
    public int StatusCode { get; }

    /// <summary>What went wrong, for a program to test: <c>NOT_FOUND</c>, or the app's own code.</summary>
    public string Code { get; }

    /// <summary>The name of the status, such as <c>Not Found</c>.</summary>
    public string Title => TitleOf(StatusCode);

    /// <summary>Headers to send with the error, whoever writes it.</summary>
    public IHeaderDictionary Headers { get; } = new HeaderDictionary();

    internal static int CheckStatus(int statusCode) => statusCode is >= 400 and <= 599
        ? statusCode
        : throw new ArgumentOutOfRangeException(nameof(statusCode), statusCode, "An error's status is from 400 to 599.");

    /// <summary>The named exception for a status, where there is one, so that handlers can match on its type.</summary>
    internal static HttpException For(int status, string? message = null, string? code = null, Exception? cause = null) => status switch
    {
        400 => new BadRequestException(message, code, cause),
        401 => new UnauthorizedException(message, code, cause),
        403 => new ForbiddenException(message, code, cause),
        404 => new NotFoundException(message, code, cause),
        409 => new ConflictException(message, code, cause),
        410 => new GoneException(message, code, cause),
        413 => new ContentTooLargeException(message, code, cause),
        415 => new UnsupportedMediaTypeException(message, code, cause),
        422 => new UnprocessableContentException(message, code, cause),
        429 => new TooManyRequestsException(message, code, cause),
        _ => new HttpException(status, message, code, cause),
    };

    /// <summary>The same error under another status.</summary>
    internal virtual HttpException WithStatus(int status) => For(status, Message, Code, this);

    private static string TitleOf(int status) => ReasonPhrases.GetReasonPhrase(status) is { Length: > 0 } title ? title : "Error";

    private static string CodeOf(int status) => new StringBuilder(TitleOf(status).ToUpperInvariant()).Replace(' ', '_').Replace("'", "").ToString();
}
