namespace Mortise;

/// <summary>A scope of a container that has a parent. It opens a scope of the parent when it first needs one.</summary>
internal sealed class ChildScope(Container root, ScopeFamily? family) : Scope(root)
{
    private ScopeFamily? _family = family;

    internal override IServiceProvider ScopeOf(IServiceProvider parent) =>
        parent == Root ? this : (_family ?? LazyInitializer.EnsureInitialized(ref _family, () => new(this))).ScopeOf(parent);
}
