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
        _types = Array.ConvertAll(Array.FindAll(scope.Root.Registry.Modules(), module => module.Type is not null), module => module.Type!);
    }

    /// <inheritdoc/>
    public int Count => _types.Length;

    /// <summary>A module. One that wasn't passed is created when it is first read.</summary>
    public IModule this[int index] => (IModule)_scope.Get(_types[index], null)!;

    /// <inheritdoc/>
    public IEnumerator<IModule> GetEnumerator()
    {
        for (var index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
