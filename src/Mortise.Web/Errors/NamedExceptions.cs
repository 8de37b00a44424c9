namespace Mortise.Web;

/// <summary>400: the request is malformed.</summary>
public sealed class BadRequestException(string? message = null, string? code = null, Exception? innerException = null)
    : HttpException(400, message, code, innerException);

/// <summary>401: the client has not shown who it is.</summary>
public sealed class UnauthorizedException(string? message = null, string? code = null, Exception? innerException = null)
    : HttpException(401, message, code, innerException);

/// <summary>403: the client may not do this.</summary>
public sealed class ForbiddenException(string? message = null, string? code = null, Exception? innerException = null)
    : HttpException(403, message, code, innerException);

/// <summary>404: there is no such thing.</summary>
public class NotFoundException(string? message = null, string? code = null, Exception? innerException = null)
    : HttpException(404, message, code, innerException);

/// <summary>409: the request clashes with what is stored.</summary>
public sealed class ConflictException(string? message = null, string? code = null, Exception? innerException = null)
    : HttpException(409, message, code, innerException);

/// <summary>410: the thing was here and has been removed for good.</summary>
public sealed class GoneException(string? message = null, string? code = null, Exception? innerException = null)
    : HttpException(410, message, code, innerException);

/// <summary>413: the body is over a limit.</summary>
public sealed class ContentTooLargeException(string? message = null, string? code = null, Exception? innerException = null)
    : HttpException(413, message, code, innerException);

/// <summary>415: the body's content type is not one that the action reads.</summary>
public sealed class UnsupportedMediaTypeException(string? message = null, string? code = null, Exception? innerException = null)
    : HttpException(415, message, code, innerException);

/// <summary>422: the request is well formed but can't be carried out.</summary>
public sealed class UnprocessableContentException(string? message = null, string? code = null, Exception? innerException = null)
    : HttpException(422, message, code, innerException);

/// <summary>429: the client must slow down.</summary>
public sealed class TooManyRequestsException(string? message = null, string? code = null, Exception? innerException = null)
    : HttpException(429, message, code, innerException);

/// <summary>404 because no route matches the path, as the app's error handlers see it.</summary>
public sealed class RouteNotFoundException : NotFoundException
{
    /// <summary>Creates the exception.</summary>
    public RouteNotFoundException()
        : this(hint: "")
    {
    }

    internal RouteNotFoundException(string hint)
        : base($"There is nothing at this address.{hint}", "ROUTE_NOT_FOUND")
    {
    }
}

/// <summary>405: the path has a route, but not for this method.</summary>
public sealed class MethodNotAllowedException : HttpException
{
    /// <summary>Creates the error, with an <c>Allow</c> header that lists <paramref name="allowed"/>.</summary>
    public MethodNotAllowedException(params IEnumerable<string> allowed)
        : base(405, "This address doesn't take this method.")
    {
        Allowed = [.. allowed];
        Headers.Allow = string.Join(", ", Allowed);
    }

    /// <summary>The methods that the path does take.</summary>
    public IReadOnlyList<string> Allowed { get; }
}
