using Microsoft.AspNetCore.Http;

namespace Mortise.Client.Fakes;

/// <summary>Holds a request until the test lets it go, so that a race is run in a known order.</summary>
public sealed class Gate
{
    private readonly TaskCompletionSource _reached = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource _opened = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Task Reached => _reached.Task.WaitAsync(TimeSpan.FromSeconds(60));

    public void Open() => _opened.SetResult();

    public RequestDelegate Then(RequestDelegate answer) => async context =>
    {
        _reached.TrySetResult();
        await _opened.Task.WaitAsync(context.RequestAborted);
        await answer(context);
    };
}
