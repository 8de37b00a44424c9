namespace Mortise;

/// <summary>Something that adds its part to a <typeparamref name="TConsumer"/>.</summary>
/// <typeparam name="TConsumer">What is added to, such as a <see cref="ContainerBuilder"/> or an <c>IServiceCollection</c>.</typeparam>
public interface IProvider<in TConsumer>
{
    /// <summary>Adds this provider's part. It should only describe, and have no other effect.</summary>
    void Provide(TConsumer consumer);
}
