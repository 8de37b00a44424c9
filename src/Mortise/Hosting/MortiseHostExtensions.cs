using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;
using Mortise.CompilerServices;

namespace Mortise;

/// <summary>Puts Mortise into a generic host or a web application.</summary>
public static class MortiseHostExtensions
{
    private const string Suffix = "Module";

    /// <summary>
    /// Makes the container the host's one service provider. Its modules override what is registered by now, a later
    /// <c>TryAdd</c> yields to them, and a later <c>Add</c> or <c>Replace</c> overrides them. The host starts them before
    /// any hosted service. In Development, scopes and the host's own registrations are validated.
    /// </summary>
    /// <typeparam name="TContainer">A class marked <see cref="ContainerAttribute">[Container]</see>.</typeparam>
    /// <param name="builder">The host's builder.</param>
    /// <param name="modules">
    /// Instances of its modules; the others are created from configuration. A module that the container doesn't list,
    /// such as a plug-in, is loaded on top.
    /// </param>
    public static IHostApplicationBuilder UseMortise<TContainer>(this IHostApplicationBuilder builder, params IModule[] modules)
        where TContainer : ICompiledContainer
    {
        ArgumentNullException.ThrowIfNull(builder);
        CollectionModules.Of(builder.Services).Add(builder.Services, builder.Configuration, container => container.Load<TContainer>(modules));
        var validates = builder.Environment.IsDevelopment();
        builder.ConfigureContainer(new MortiseServiceProviderFactory(new() { ValidateScopes = validates, ValidateOnBuild = validates }));
        return builder;
    }

    /// <summary>A module's configuration section: <c>Mail</c> for <c>MailModule</c>, or <c>MailModule</c> if the settings are there.</summary>
    /// <exception cref="InvalidOperationException">Both sections have settings, so one would be ignored.</exception>
    public static IConfigurationSection GetModuleSection(this IConfiguration configuration, Type moduleType)
    {
        ArgumentNullException.ThrowIfNull(configuration);
        ArgumentNullException.ThrowIfNull(moduleType);
        var name = moduleType.Name;
        var full = configuration.GetSection(name);
        if (name == Suffix || !name.EndsWith(Suffix, StringComparison.Ordinal))
        {
            return full;
        }

        var brief = configuration.GetSection(name[..^Suffix.Length]);
        return !full.GetChildren().Any() ? brief
            : !brief.GetChildren().Any() ? full
            : throw new InvalidOperationException($"The configuration has settings for {name} under both {brief.Path} and {full.Path}. Move them all to {brief.Path}.");
    }
}
