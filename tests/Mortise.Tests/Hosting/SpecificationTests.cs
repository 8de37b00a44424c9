using Microsoft.Extensions.DependencyInjection.Specification;

namespace Mortise.Tests.Hosting;

public sealed class SpecificationTests : DependencyInjectionSpecificationTests
{
    protected override IServiceProvider CreateServiceProvider(IServiceCollection serviceCollection) => serviceCollection.BuildMortiseProvider();
}

public sealed class KeyedSpecificationTests : KeyedDependencyInjectionSpecificationTests
{
    protected override IServiceProvider CreateServiceProvider(IServiceCollection collection) => collection.BuildMortiseProvider();
}

public sealed class FactorySpecificationTests : DependencyInjectionSpecificationTests
{
    protected override IServiceProvider CreateServiceProvider(IServiceCollection serviceCollection) => ThroughFactory(serviceCollection);

    internal static IServiceProvider ThroughFactory(IServiceCollection services)
    {
        var factory = new MortiseServiceProviderFactory();
        return factory.CreateServiceProvider(factory.CreateBuilder(services));
    }
}

public sealed class KeyedFactorySpecificationTests : KeyedDependencyInjectionSpecificationTests
{
    protected override IServiceProvider CreateServiceProvider(IServiceCollection collection) => FactorySpecificationTests.ThroughFactory(collection);
}
