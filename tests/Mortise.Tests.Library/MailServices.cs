namespace Mortise.Tests.Library;

public interface IClock
{
    DateTimeOffset Now { get; }
}

public interface IMailer
{
    int Pings { get; }

    Task PingAsync(CancellationToken stop);
}

public interface IReadBasket;

public interface IStore<T>
{
    IClock Clock { get; }
}

public sealed class Basket : IReadBasket;

internal sealed class SystemClock : IClock
{
    public DateTimeOffset Now => DateTimeOffset.UtcNow;
}

internal sealed class SmtpMailer(string host, string from, IClock clock) : IMailer
{
    public int Pings { get; private set; }

    public Task PingAsync(CancellationToken stop)
    {
        Pings++;
        return Task.CompletedTask;
    }

    public override string ToString() => $"{from} through {host} by {clock.GetType().Name}";
}

internal sealed class RetryingMailer(IMailer inner) : IMailer
{
    public int Pings => inner.Pings;

    public Task PingAsync(CancellationToken stop) => inner.PingAsync(stop);

    public override string ToString() => $"retrying {inner}";
}

internal sealed class Store<T>(Shelf<T> shelf) : IStore<T>
{
    public IClock Clock => shelf.Stamp.Clock;
}

internal sealed record Shelf<T>(Stamp Stamp);

internal sealed record Stamp(IClock Clock);
