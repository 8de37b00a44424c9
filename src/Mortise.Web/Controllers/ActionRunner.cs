using Microsoft.AspNetCore.Http;
using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>Takes one action's requests through the life cycle: construct, Init, Before, bind, act, After, answer, dispose.</summary>
internal sealed class ActionRunner(ActionIdentity action, Responder responder)
{
    private readonly ControllerRoutes _routes = action.Routes;
    private readonly int _position = action.Position;

    public RequestDelegate Delegate => _routes.HasLifeCycle || action.Route.Antiforgery ? RunWithHooksAsync : Run;

    /// <summary>The path of a controller with no hooks. While nothing waits, it runs no state machine.</summary>
    private Task Run(HttpContext context)
    {
        try
        {
            var answer = _routes.Invoke(_position, Create(context));
            if (!answer.IsCompletedSuccessfully)
            {
                return AnswerAsync(context, answer);
            }

            var writing = responder.Result(context, answer.Result);
            return writing.IsCompletedSuccessfully ? writing : FinishAsync(context, writing);
        }
        catch (Exception exception)
        {
            return responder.Fail(context, exception);
        }
    }

    private async Task AnswerAsync(HttpContext context, ValueTask<IResult?> answer)
    {
        try
        {
            await responder.Result(context, await answer);
        }
        catch (Exception exception)
        {
            await responder.Fail(context, exception);
        }
    }

    private async Task FinishAsync(HttpContext context, Task writing)
    {
        try
        {
            await writing;
        }
        catch (Exception exception)
        {
            await responder.Fail(context, exception);
        }
    }

    private async Task RunWithHooksAsync(HttpContext context)
    {
        Controller? controller = null;
        try
        {
            if (action.Route.Antiforgery)
            {
                await CheckForgeryAsync(context);
            }

            controller = Create(context);
            controller.Init();
            await controller.InitAsync();
            var answer = controller.Before() ?? await controller.BeforeAsync();
            answer ??= await controller.AfterAsync(controller.After(await _routes.Invoke(_position, controller) ?? Payload.Error(new NotFoundException())));
            await responder.Result(context, answer);
        }
        catch (Exception exception)
        {
            await RecoverAsync(context, controller, exception);
        }

        // The answer may stream from what the controller holds, so it is disposed last.
        if (controller is IAsyncDisposable or IDisposable)
        {
            await FinishAsync(context, DisposeAsync(controller));
        }
    }

    private static async Task DisposeAsync(Controller controller)
    {
        if (controller is IAsyncDisposable disposable)
        {
            await disposable.DisposeAsync();
        }
        else
        {
            ((IDisposable)controller).Dispose();
        }
    }

    private async ValueTask CheckForgeryAsync(HttpContext context)
    {
        // The token may be in the form, which must be read under the binder's limits and kept for the binder.
        RequestBody.GuardForm(context, action.Source.Input);
        await Forgery.CheckAsync(context);
    }

    private async Task RecoverAsync(HttpContext context, Controller? controller, Exception exception)
    {
        try
        {
            if (controller is not null && !context.Response.HasStarted && (controller.Error(exception) ?? await controller.ErrorAsync(exception)) is { } answer)
            {
                await responder.Result(context, answer);
                return;
            }
        }
        catch (Exception second) when (second != exception)
        {
            // An HttpException is Error's way to choose a status. Anything else is a fault, logged with what Error was handling.
            exception = second is HttpException
                ? second
                : new AggregateException($"{action.Controller.Name}.Error threw while handling an exception.", second, exception);
        }
        catch (Exception rethrown)
        {
            exception = rethrown;
        }

        await responder.Fail(context, exception);
    }

    private Controller Create(HttpContext context)
    {
        var controller = _routes.Create(context);
        controller.HttpContext = context;
        controller.Action = action;
        return controller;
    }
}
