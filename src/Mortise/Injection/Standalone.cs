namespace Mortise;

/// <summary>Creates a class from the modules that it names with <see cref="NeedsAttribute{TModule}">[Needs]</see>, with no container at hand.</summary>
public static class Standalone
{
    /// <summary>Loads the modules of <typeparamref name="T"/>, those of its base classes first, starts them, and creates it as <see cref="Scope.Create{T}"/> does.</summary>
    /// <param name="arguments">Arguments for the constructor. An instance of one of the modules is used as that module instead.</param>
    /// <returns>The instance with its own container. Dispose it to dispose both.</returns>
    public static async Task<Standalone<T>> CreateAsync<[DynamicallyAccessedMembers(InstancePlan.Members)] T>(params object?[] arguments)
    {
        arguments ??= [null];
        var container = new ContainerBuilder().Load(ModulesNamedBy(typeof(T))).Load([.. arguments.OfType<IModule>()]).Build();
        try
        {
            await container.StartAsync().ConfigureAwait(false);
            var scope = container.CreateScope();
            container.Own(scope, Ownership.New);
            var instance = scope.Create<T>([.. arguments.Where(argument => argument is not IModule)]);
            if (instance is IDisposable or IAsyncDisposable)
            {
                scope.Own(instance, Ownership.New);
            }

            return new(instance, scope);
        }
        catch
        {
            await container.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    internal static IModule[] ModulesNamedBy(Type? type) => type is null
        ? []
        : [.. ModulesNamedBy(type.BaseType), .. Array.ConvertAll(INamesModule.On(type, inherit: false), module => new ModuleByType(module))];
}

/// <summary>An instance that <see cref="Standalone.CreateAsync"/> made, with the container that serves it.</summary>
/// <typeparam name="T">Its class.</typeparam>
public sealed class Standalone<T> : IAsyncDisposable
{
    private readonly Scope _scope;

    internal Standalone(T instance, Scope scope) => (Instance, _scope) = (instance, scope);

    /// <summary>The instance.</summary>
    public T Instance { get; }

    /// <summary>Disposes the instance, and then its services.</summary>
    public async ValueTask DisposeAsync()
    {
        await using (_scope.Root.ConfigureAwait(false))
        {
            await _scope.DisposeAsync().ConfigureAwait(false);
        }
    }
}
