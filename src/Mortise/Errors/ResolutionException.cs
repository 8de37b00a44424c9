namespace Mortise;

/// <summary>
/// A service can't be provided: it is unknown, in a cycle, scoped where there is no scope, or not started yet.
/// What a service's own constructor or factory throws is never wrapped in this.
/// </summary>
public sealed class ResolutionException : InvalidOperationException
{
    private const int LongestPathShown = 24;

    private readonly Func<IReadOnlyList<ServiceId>, string, string> _describe;

    /// <summary>Innermost first, since steps are added while the exception travels outwards.</summary>
    private readonly List<ServiceId> _steps = [];
    private Node? _outermost;

    internal ResolutionException(string message, Exception? cause = null)
        : base(null, cause) => _describe = (path, shown) => path.Count > 1 ? $"{message} ({shown})" : message;

    /// <summary><paramref name="describe"/> writes the message, from the path and the path as text.</summary>
    internal ResolutionException(IEnumerable<ServiceId> path, Func<IReadOnlyList<ServiceId>, string, string> describe)
    {
        _steps.AddRange(path.Reverse());
        _describe = describe;
    }

    /// <summary>From the service that was asked for to the one at fault. A cycle ends where it first comes back.</summary>
    public IReadOnlyList<ServiceId> Path
    {
        get
        {
            var path = new List<ServiceId>();
            var seen = new HashSet<ServiceId>();
            lock (_steps)
            {
                for (var i = _steps.Count - 1; i >= 0; i--)
                {
                    path.Add(_steps[i]);
                    if (IsCycle && !seen.Add(_steps[i]))
                    {
                        break;
                    }
                }
            }

            return path;
        }
    }

    /// <inheritdoc/>
    public override string Message
    {
        get
        {
            var path = Path;
            IEnumerable<object> shown = path.Count <= LongestPathShown
                ? path.Cast<object>()
                : [.. path.Take(LongestPathShown / 2).Cast<object>(), "...", .. path.TakeLast(LongestPathShown / 2).Cast<object>()];
            return _describe(path, string.Join(" -> ", shown));
        }
    }

    internal bool IsCycle { get; init; }

    /// <summary>The nearest singleton that the exception has passed through.</summary>
    internal ServiceId? Singleton { get; private set; }

    /// <summary>Records that the exception is leaving a node. It is used as a filter that never catches, which costs nothing until a throw.</summary>
    internal bool Leaving(Node node)
    {
        // An extension and the service that it wraps are one step.
        if (_outermost is null || _outermost.Service != node.Service || Array.IndexOf(node.Needs, _outermost) != 0)
        {
            Leaving(node.Service);
        }

        _outermost = node;
        Singleton ??= node.Lifetime == ServiceLifetime.Singleton ? node.Service : null;
        return false;
    }

    internal bool Leaving(ServiceId service)
    {
        lock (_steps)
        {
            _steps.Add(service);
        }

        return false;
    }
}
