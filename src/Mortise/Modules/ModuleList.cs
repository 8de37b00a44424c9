using System.Collections;

namespace Mortise;

/// <summary>The loaded modules in load order. Every container offers this as a service.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "It is a list, and is named as one.")]
public sealed class ModuleList : IReadOnlyList<IModule>
{
    private readonly Scope _scope;
    private readonly Type[] _types;

    internal ModuleList(Scope scope)
    {
        _scope = scope;
        _types = [.. scope.Root.Registry.Modules().Select(module => module.Type).OfType<Type>()];
    }

    /// <inheritdoc/>
    public int Count => _types.Length;

    /// <summary>A module. One that wasn't passed is created when it is first read.</summary>
    public IModule this[int index] => (IModule)_scope.Get(_types[index], null)!;

    /// <inheritdoc/>
    public IEnumerator<IModule> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
