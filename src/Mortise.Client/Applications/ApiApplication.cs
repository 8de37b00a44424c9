using Microsoft.Extensions.DependencyInjection;

namespace Mortise.Client;

/// <summary>
/// One account's client of one API: a container of its own, holding the kit's modules, then the SDK's, then the user's.
/// An SDK derives from it and exposes its feature clients. Create it once and share it; it is safe on any number of threads.
/// </summary>
public class ApiApplication : IAsyncDisposable, IDisposable
{
    private readonly Container _container;

    /// <summary>Creates an application. Nothing is sent until the first call.</summary>
    /// <param name="options">The settings.</param>
    /// <param name="modules">Loaded in order after the kit's own, so a later one overrides or extends any part before it.</param>
    /// <exception cref="ArgumentException">The settings are wrong. The message lists every fault.</exception>
    public ApiApplication(ApiOptions options, params IModule[] modules)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (string.Join(' ', options.FindFaults()) is { Length: > 0 } faults)
        {
            throw new ArgumentException($"{options.GetType().Name}: {faults}", nameof(options));
        }

        _container = new ServiceCollection().AddModules(new KitModule(options), new ModuleSequence(modules)).BuildMortiseProvider();
        _container.Get<ApiEvents>().Raise(listener => listener.OnInitialized(this));
    }

    /// <summary>The base client, for calls that have no feature client.</summary>
    public ApiClient Client => Get<ApiClient>();

    /// <summary>The account's token.</summary>
    public TokenCache Tokens => Get<TokenCache>();

    /// <summary>Gets any part of the application, building it on first use.</summary>
    public T Get<T>()
        where T : notnull => _container.Get<T>();

    /// <summary>Runs the modules' async factories and <c>[Run]</c> methods. It is needed only if a module has any.</summary>
    public async Task StartAsync(CancellationToken cancellationToken = default) => await _container.StartAsync(cancellationToken).ConfigureAwait(false);

    /// <summary>Disposes what the application built, such as its connections.</summary>
    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return _container.DisposeAsync();
    }

    /// <inheritdoc cref="DisposeAsync"/>
    public void Dispose()
    {
        GC.SuppressFinalize(this);
        _container.Dispose();
    }
}
