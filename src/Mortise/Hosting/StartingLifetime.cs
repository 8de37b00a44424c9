using Microsoft.Extensions.Hosting;

namespace Mortise;

/// <summary>
/// Starts the modules from the host's lifetime. That is the one step that the host awaits before it builds its hosted
/// services, which may need an async singleton; and by then it handles SIGTERM, which cancels the start.
/// </summary>
internal sealed class StartingLifetime(IHostLifetime inner, Container container) : IHostLifetime
{
    public static readonly ExtensionDefinition Extension =
        new(ServiceId.Of<IHostLifetime>(), static (scope, previous) => new StartingLifetime((IHostLifetime)previous!, scope.Root));

    public async Task WaitForStartAsync(CancellationToken cancellationToken)
    {
        await inner.WaitForStartAsync(cancellationToken).ConfigureAwait(false);
        await container.StartAsync(cancellationToken).ConfigureAwait(false);
    }

    public Task StopAsync(CancellationToken cancellationToken) => inner.StopAsync(cancellationToken);
}
