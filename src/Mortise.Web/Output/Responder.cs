using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Mortise.Web;

/// <summary>Turns what an action returned or threw into the response.</summary>
internal sealed class Responder(IServiceProvider services)
{
    private readonly bool _hasFilters = MayHave<IOutputFilter>(services);

    /// <summary>Looking for a feature that a request lacks is slow enough to measure, so an app with no sessions doesn't.</summary>
    private readonly bool _hasSessions = MayHave<ISessionStore>(services);

    public bool UsesEnvelope { get; } = services.GetRequiredService<IOptions<AnswerOptions>>().Value.Envelope;

    // These are made on first use, which keeps them out of the app's start. Two threads may each make one, and either will do.
    public JsonFormat JsonFormat => field ??= new(services.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions, UsesEnvelope);

    public ErrorWriter Errors => field ??= new(this, services);

    public TimeProvider Clock => field ??= services.GetService<TimeProvider>() ?? TimeProvider.System;

    public static Responder Of(HttpContext context) => context.RequestServices?.GetService<Responder>()
        ?? throw new InvalidOperationException("A Payload needs Mortise.Web's services. Load WebModule in the app's container.");

    /// <summary>Writes an answer; null is 404. The session is saved first, so that a failed save fails the request.</summary>
    public Task Result(HttpContext context, IResult? result) =>
        result is null ? Fail(context, new NotFoundException())
        : _hasSessions && UnsavedWork.Of(context) is { } work ? SaveFirstAsync(work, context, result)
        : result is Payload payload ? payload.WriteAsync(context, this)
        : result.ExecuteAsync(context);

    /// <summary>Hands an exception to the app's error handlers. It never throws.</summary>
    public Task Fail(HttpContext context, Exception exception) => Errors.WriteAsync(context, exception);

    /// <summary>Puts the output filters, if there are any, around an endpoint. That is inside all middleware, and so before compression.</summary>
    public RequestDelegate Wrap(RequestDelegate endpoint) => _hasFilters ? Filtered(endpoint) : endpoint;

    private static bool MayHave<T>(IServiceProvider services) => services.GetService<IServiceProviderIsService>()?.IsService(typeof(T)) ?? true;

    private RequestDelegate Filtered(RequestDelegate endpoint) => context => OutputCapture.RunAsync(context, endpoint, this);

    private async Task SaveFirstAsync(UnsavedWork work, HttpContext context, IResult result)
    {
        await work.SaveAsync();
        await Result(context, result);
    }
}
