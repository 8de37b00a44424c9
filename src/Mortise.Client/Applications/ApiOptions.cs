namespace Mortise.Client;

/// <summary>The settings that every API client has. An SDK derives from this class to add its credentials.</summary>
public class ApiOptions
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromDays(1);

    /// <summary>The address that paths are relative to. Tokens are sent to its scheme, host and port, and nowhere else.</summary>
    public Uri? BaseAddress { get; init; }

    /// <summary>How long one attempt, one token fetch, or one read of a download may take. The default is 30 seconds.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>How often an idempotent call is tried again after a time-out, a network fault or a busy reply. The default is 2; 0 turns it off.</summary>
    public int Retries { get; init; } = 2;

    /// <summary>The usual wait before the first retry. It doubles each time, with jitter. The default is 500 ms.</summary>
    public TimeSpan RetryDelay { get; init; } = TimeSpan.FromMilliseconds(500);

    /// <summary>How often a call is replayed with a new token after its token was refused. The default is 1; 0 turns it off.</summary>
    public int TokenReplays { get; init; } = 1;

    /// <summary>The wait between getting the new token and the replay. The default is 500 ms.</summary>
    public TimeSpan TokenReplayDelay { get; init; } = TimeSpan.FromMilliseconds(500);

    /// <summary>How long before its expiry a token is refreshed, though never before half its lifetime. The default is 60 seconds.</summary>
    public TimeSpan RefreshMargin { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>The largest reply that is read into memory. Downloads have no limit. The default is 16 MiB.</summary>
    public int MaxReplyBytes { get; init; } = 16 * 1024 * 1024;

    /// <summary>Says what is wrong with these settings, a sentence for each fault. An application refuses to be created if there is any.</summary>
    protected internal virtual IEnumerable<string> FindFaults()
    {
        if (BaseAddress is not { IsAbsoluteUri: true, Scheme: "http" or "https", Query: "", Fragment: "", UserInfo: "" })
        {
            yield return $"{nameof(BaseAddress)} must be an absolute http or https address with no user name, query or fragment.";
        }

        if (Timeout < TimeSpan.FromMilliseconds(1) || Timeout > LongestWait)
        {
            yield return $"{nameof(Timeout)} must be between a millisecond and a day.";
        }

        (string Name, TimeSpan Value)[] waits =
            [(nameof(RetryDelay), RetryDelay), (nameof(TokenReplayDelay), TokenReplayDelay), (nameof(RefreshMargin), RefreshMargin)];
        foreach (var (name, _) in waits.Where(wait => wait.Value < TimeSpan.Zero || wait.Value > LongestWait))
        {
            yield return $"{name} must be between zero and a day.";
        }

        (string Name, int Value, int Least)[] counts =
            [(nameof(Retries), Retries, 0), (nameof(TokenReplays), TokenReplays, 0), (nameof(MaxReplyBytes), MaxReplyBytes, 1)];
        foreach (var (name, _, least) in counts.Where(count => count.Value < count.Least))
        {
            yield return $"{name} must be {least} or more.";
        }
    }
}
