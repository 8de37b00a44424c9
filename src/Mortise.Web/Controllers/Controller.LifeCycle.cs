using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

// Both forms of a hook run, the plain one first, so overriding one never switches off a base class's other.
public abstract partial class Controller
{
    /// <summary>The controller's name without the word Controller: <c>Book</c>.</summary>
    protected string ControllerName => Action?.ControllerName ?? GetType().Name;

    /// <summary>The name of the action that answers this request.</summary>
    protected string ActionName => Action?.ActionName ?? "";

    /// <summary>Values that last for this request, shared with middleware and with actions that it is forwarded to.</summary>
    protected IDictionary<object, object?> State => HttpContext.Items;

    /// <summary>Links to actions: <c>Links.Book.Get(7)</c>.</summary>
    protected Links Links => field ??= Links.For(HttpContext);

    /// <summary>Answers that hand the request to another action: <c>return Forward.Book.Get(7);</c></summary>
    protected static Forwarder Forward => Forwarder.Instance;

    /// <summary>Null in a controller that a unit test made.</summary>
    internal ActionIdentity? Action { get; set; }

    /// <summary>Runs first, as soon as the controller has its request.</summary>
    protected internal virtual void Init()
    {
    }

    /// <summary>Runs after <see cref="Init"/>, for work that must be awaited.</summary>
    protected internal virtual ValueTask InitAsync() => default;

    /// <summary>Runs before the parameters are bound.</summary>
    /// <returns>Null to go on, or an answer, in which case neither the action nor <see cref="After"/> runs.</returns>
    protected internal virtual IResult? Before() => null;

    /// <summary>Runs after <see cref="Before"/> unless that answered, for work that must be awaited.</summary>
    /// <returns>Null to go on, or an answer.</returns>
    protected internal virtual ValueTask<IResult?> BeforeAsync() => default;

    /// <summary>Runs after the action, before anything is written.</summary>
    /// <param name="answer">What the action answered.</param>
    /// <returns>The answer to send.</returns>
    protected internal virtual IResult After(IResult answer) => answer;

    /// <summary>Runs after <see cref="After"/>, for work that must be awaited.</summary>
    /// <param name="answer">The answer so far.</param>
    /// <returns>The answer to send.</returns>
    protected internal virtual ValueTask<IResult> AfterAsync(IResult answer) => new(answer);

    /// <summary>Runs when a hook, binding, the action or its answer throws, unless the response has started.</summary>
    /// <param name="exception">What was thrown.</param>
    /// <returns>An answer, or null to leave the exception to the app's handler.</returns>
    protected internal virtual IResult? Error(Exception exception) => null;

    /// <summary>Runs after <see cref="Error"/> unless that answered, for work that must be awaited.</summary>
    /// <param name="exception">What was thrown.</param>
    /// <returns>An answer, or null to leave the exception to the app's handler.</returns>
    protected internal virtual ValueTask<IResult?> ErrorAsync(Exception exception) => default;
}
