using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Mortise.CompilerServices;

/// <summary>For generated code: takes services by Mortise's rules from whichever container runs the modules.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Services
{
    /// <summary>Gets a required service.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Get<T>(IServiceProvider provider, object? name) => ScopeOver(provider).Get<T>(name);

    /// <summary>Gets an optional service.</summary>
    public static T? GetOrDefault<T>(IServiceProvider provider, object? name, T? fallback)
    {
        var scope = ScopeOver(provider);
        return scope.Root.OptionalLookup.Find(typeof(T), name) is { } node ? (T?)scope.Resolve(node) : fallback;
    }

    private static Scope ScopeOver(IServiceProvider provider) => provider as Scope ?? ForeignHost.ScopeOver(provider);
}
