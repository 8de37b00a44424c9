using Microsoft.Extensions.Logging;

namespace Mortise.Client;

/// <summary>A module made of parts that exist already. The application uses them in place of its own, and never disposes them.</summary>
public sealed class ApiParts : IModule
{
    private readonly Action<ContainerBuilder> _provide;

    private ApiParts(Action<ContainerBuilder> provide) => _provide = provide;

    /// <summary>Supplies one part, such as an <see cref="ITokenSource"/>, <see cref="IApiListener"/> or <see cref="HttpMessageHandler"/>.</summary>
    /// <typeparam name="T">The type that the application asks for. For one of the kit's own parts, the part's class will do.</typeparam>
    public static ApiParts Of<T>(T part)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(part);
        return new(builder =>
        {
            builder.Value(part);

            // T is often inferred as the part's own class, which nothing asks for: the part would be ignored without a word.
            AlsoAs<ITokenSource>(builder);
            AlsoAs<ITokenStore>(builder);
            AlsoAs<IApiListener>(builder);
            AlsoAs<ApiProtocol>(builder);
            AlsoAs<TimeProvider>(builder);
            AlsoAs<ILoggerFactory>(builder);
            AlsoAs<DelegatingHandler>(builder);
            if (part is not DelegatingHandler)
            {
                AlsoAs<HttpMessageHandler>(builder);
            }
        });

        void AlsoAs<TRole>(ContainerBuilder builder)
            where TRole : class
        {
            if (typeof(T) != typeof(TRole) && typeof(TRole).IsAssignableFrom(typeof(T)))
            {
                builder.Value((TRole)(object)part);
            }
        }
    }

    /// <summary>Supplies whichever a host has of <see cref="ILoggerFactory"/>, <see cref="TimeProvider"/> and <see cref="ITokenStore"/>.</summary>
    public static ApiParts FromHost(IServiceProvider host)
    {
        ArgumentNullException.ThrowIfNull(host);
        return new(builder =>
        {
            Borrow<ILoggerFactory>(host, builder);
            Borrow<TimeProvider>(host, builder);
            Borrow<ITokenStore>(host, builder);
        });
    }

    void IProvider<ContainerBuilder>.Provide(ContainerBuilder consumer) => _provide(consumer);

    private static void Borrow<T>(IServiceProvider host, ContainerBuilder builder)
        where T : class
    {
        if (host.GetService(typeof(T)) is T part)
        {
            builder.Value(part);
        }
    }
}
