using Microsoft.Extensions.Logging;

namespace Mortise.Client;

/// <summary>Calls the listeners, and keeps one's fault from the others and from the caller.</summary>
internal sealed partial class ApiEvents(Lazy<IEnumerable<IApiListener>> listeners, ILogger<ApiApplication> logger)
{
    public void Raise(Action<IApiListener> tell)
    {
        // Lazy, so that a listener may itself depend on the tokens or the client.
        foreach (var listener in listeners.Value)
        {
            try
            {
                tell(listener);
            }
            catch (Exception fault)
            {
                LogFault(logger, fault, listener.GetType());
            }
        }
    }

    [LoggerMessage(20, LogLevel.Error, "The listener {Listener} threw")]
    private static partial void LogFault(ILogger logger, Exception fault, Type listener);
}
