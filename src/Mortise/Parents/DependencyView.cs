namespace Mortise;

/// <summary>A scope as its own factories see it: what they ask for is a dependency, so a parent comes first.</summary>
internal sealed class DependencyView(Scope viewed) : Scope(viewed.Root)
{
    public Scope Viewed { get; } = viewed;
}
