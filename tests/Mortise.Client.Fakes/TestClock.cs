using System.Threading.Channels;
using Microsoft.Extensions.Time.Testing;

namespace Mortise.Client.Fakes;

/// <summary>A clock that stands still, and can tell when the code under test has begun to wait.</summary>
public sealed class TestClock() : FakeTimeProvider(DateTimeOffset.FromUnixTimeSeconds(1414587457))
{
    private readonly Channel<TimeSpan> _waits = Channel.CreateUnbounded<TimeSpan>();

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var timer = base.CreateTimer(callback, state, dueTime, period);
        _waits.Writer.TryWrite(dueTime);
        return timer;
    }

    public void Advance(double seconds) => Advance(TimeSpan.FromSeconds(seconds));

    /// <summary>The length of the next wait that is shorter than the default time-out.</summary>
    public async Task<TimeSpan> NextPauseAsync()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(60));
        while (true)
        {
            if (await _waits.Reader.ReadAsync(patience.Token) is { TotalSeconds: < 30 } pause)
            {
                return pause;
            }
        }
    }
}
