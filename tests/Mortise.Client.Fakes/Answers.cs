using System.Text;
using Microsoft.AspNetCore.Http;

namespace Mortise.Client.Fakes;

/// <summary>Ways for a <see cref="LoopbackServer"/> to answer.</summary>
public static class Answers
{
    /// <summary>What the server would have said by itself.</summary>
    public static RequestDelegate Usual { get; } = context => context.Features.Get<RequestDelegate>()!(context);

    /// <summary>The call takes effect, but the caller gets a gateway's time-out.</summary>
    public static RequestDelegate LostOnTheWayBack { get; } = async context =>
    {
        await context.Features.Get<RequestDelegate>()!(new DefaultHttpContext());
        await Status(504)(context);
    };

    /// <summary>Drops the connection in the middle of the reply.</summary>
    public static RequestDelegate CutOff { get; } = context =>
    {
        context.Response.ContentLength = 100;
        return context.Response.WriteAsync("{\"na");
    };

    public static RequestDelegate Text(string body, int status = 200, string? type = "application/json") => Bytes(Encoding.UTF8.GetBytes(body), status, type);

    public static RequestDelegate Status(int status) => Text("", status, type: null);

    public static RequestDelegate Bytes(byte[] body, int status = 200, string? type = "application/octet-stream") => async context =>
    {
        context.Response.StatusCode = status;
        context.Response.ContentType = type;
        if (body.Length > 0)
        {
            context.Response.ContentLength = body.Length;
            await context.Response.Body.WriteAsync(body);
        }
    };

    public static RequestDelegate WithHeader(this RequestDelegate answer, string name, string value) => context =>
    {
        context.Response.Headers[name] = value;
        return answer(context);
    };
}
