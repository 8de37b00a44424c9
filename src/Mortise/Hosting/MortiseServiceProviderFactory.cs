namespace Mortise;

/// <summary>Makes Mortise a host's service provider, for <c>UseServiceProviderFactory</c> or <c>ConfigureContainer</c>. The host starts its modules.</summary>
/// <param name="options">What to validate. The default is nothing.</param>
public sealed class MortiseServiceProviderFactory(ServiceProviderOptions? options = null) : IServiceProviderFactory<IServiceCollection>
{
    /// <inheritdoc/>
    public IServiceCollection CreateBuilder(IServiceCollection services) => services;

    /// <inheritdoc/>
    [DynamicDependency(nameof(HostOptionForms.All), typeof(HostOptionForms))]
    public IServiceProvider CreateServiceProvider(IServiceCollection containerBuilder)
    {
        ArgumentNullException.ThrowIfNull(containerBuilder);
        containerBuilder.StartWithHost();
        var container = CollectionModules.CreateContainer(containerBuilder, new(ValidatesScopes: options?.ValidateScopes == true));
        if (options?.ValidateOnBuild == true)
        {
            // What the modules lack is reported at start, together with their missing settings.
            BuildValidation.Run(container, definition => definition is DescriptorDefinition);
        }

        return container;
    }
}
