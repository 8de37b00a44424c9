using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>Runs the filters that <c>AddEndpointFilter</c> put on a group. They surround the whole action, and see none of its arguments.</summary>
internal static class EndpointFilters
{
    public static RequestDelegate Around(EndpointBuilder builder, RequestDelegate action, Responder responder)
    {
        EndpointFilterDelegate next = async invocation =>
        {
            await action(invocation.HttpContext);
            return Results.Empty;
        };
        var factoryContext = new EndpointFilterFactoryContext { MethodInfo = action.Method, ApplicationServices = builder.ApplicationServices };
        for (var i = builder.FilterFactories.Count - 1; i >= 0; i--)
        {
            next = builder.FilterFactories[i](factoryContext, next);
        }

        return async context =>
        {
            try
            {
                var answer = await next(new DefaultEndpointFilterInvocationContext(context));
                if (answer is not null && answer != Results.Empty)
                {
                    await responder.Result(context, CompilerServices.Answers.Any(answer));
                }
            }
            catch (Exception exception)
            {
                await responder.Fail(context, exception);
            }
        };
    }
}
