using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>Knows which exceptions are expected, and the error that each stands for.</summary>
internal sealed class ErrorCatalog
{
    private readonly Dictionary<Type, ErrorMapping> _mappings = [];

    public ErrorCatalog(IEnumerable<ErrorMapping> mappings)
    {
        foreach (var mapping in mappings)
        {
            _mappings[mapping.ExceptionType] = mapping;
        }
    }

    /// <summary>The error for an exception, or null for one that nobody expected.</summary>
    public HttpException? Find(Exception exception)
    {
        // A mapping for Exception itself is meant for the unexpected, and must not swallow a 404.
        for (var type = exception.GetType(); type is not null; type = type.BaseType)
        {
            if (_mappings.TryGetValue(type, out var mapping))
            {
                return mapping.Map(exception);
            }

            if (type == typeof(HttpException))
            {
                return (HttpException)exception;
            }

            if (type == typeof(BadHttpRequestException))
            {
                return HttpException.For(((BadHttpRequestException)exception).StatusCode, exception.Message, cause: exception);
            }
        }

        // Data Protection wraps whatever the store of its keys throws.
        return exception is CryptographicException or AggregateException { InnerExceptions.Count: 1 } && exception.InnerException is { } cause
            ? Find(cause)
            : null;
    }
}
