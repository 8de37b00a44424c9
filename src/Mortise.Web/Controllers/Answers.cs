using System.ComponentModel;
using Microsoft.AspNetCore.Http;
using Mortise.Web;

namespace Mortise.CompilerServices;

/// <summary>Turns what an action returns into its answer. Null stays null, which is "not found".</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Answers
{
    private static readonly IResult NoContent = Payload.Status(StatusCodes.Status204NoContent);

    /// <summary>The answer of an action that returns nothing: 204, unless the action has set the status or written the response itself.</summary>
    public static IResult Nothing(HttpContext context) =>
        context.Response is { HasStarted: false, StatusCode: StatusCodes.Status200OK } ? NoContent : Payload.Status(context.Response.StatusCode);

    /// <summary>Plain text.</summary>
    public static IResult? Text(string? text) => text is null ? null : Payload.Text(text);

    /// <summary>JSON.</summary>
    public static IResult? Json<T>(T value) => value is null ? null : Payload.Json(value);

    /// <summary>Whichever of the others suits the value.</summary>
    public static IResult? Any(object? value) => value as IResult ?? (value is string text ? Text(text) : Json(value));
}
