namespace Conduit.Api;

public record ErrorResponse(ErrorList Errors);

public record ErrorList(string[] Body);

/// <summary>Writes every error as <c>{"errors":{"body":[...]}}</c>, and answers bad input with 422.</summary>
public class RealWorldErrors : IErrorHandler
{
    public ValueTask<IResult?> HandleAsync(HttpContext context, HttpException error)
    {
        var messages = error is InvalidInputException invalid
            ? [.. invalid.Errors.SelectMany(field => field.Value.Select(message => field.Key.Length == 0 ? message : $"{field.Key}: {message}"))]
            : new[] { error.Message };
        return new(Payload.Json(error.StatusCode == 400 ? 422 : error.StatusCode, new ErrorResponse(new(messages))));
    }
}
