namespace Mortise.Web;

/// <summary>
/// Says which error a module's own exception stands for. Register it as a singleton. The mapping for the nearest base class
/// wins, and among those the one loaded last.
/// </summary>
public sealed class ErrorMapping
{
    private readonly Func<Exception, HttpException> _map;

    private ErrorMapping(Type exceptionType, Func<Exception, HttpException> map)
    {
        ExceptionType = exceptionType;
        _map = map;
    }

    internal Type ExceptionType { get; }

    /// <summary>Maps an exception and its subclasses to a status. The exception's own message is not shown, since it may hold secrets.</summary>
    /// <param name="status">From 400 to 599.</param>
    /// <param name="message">Text for a person. By default, the name of the status.</param>
    /// <param name="code">Text for a program. By default, the name of the status in capitals.</param>
    public static ErrorMapping For<TException>(int status, string? message = null, string? code = null)
        where TException : Exception
    {
        HttpException.CheckStatus(status);
        return new(typeof(TException), exception => HttpException.For(status, message, code, exception));
    }

    /// <summary>Maps an exception and its subclasses to the error that <paramref name="map"/> makes of it.</summary>
    public static ErrorMapping For<TException>(Func<TException, HttpException> map)
        where TException : Exception
    {
        ArgumentNullException.ThrowIfNull(map);
        return new(typeof(TException), exception => map((TException)exception));
    }

    internal HttpException Map(Exception exception) => _map(exception);
}
