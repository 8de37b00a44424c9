using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Mortise.CompilerServices;

/// <summary>For generated code: builds a service.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate object? Factory(Arguments arguments);

/// <summary>For generated code: builds an async singleton, or runs a <c>[Run]</c> method.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate ValueTask<object?> AsyncFactory(Arguments arguments, CancellationToken stop);

/// <summary>For generated code: a factory's dependencies, in the order that it declared them. Each is resolved as it is read.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Arguments
{
    private readonly Node?[] _needs;

    internal Arguments(Node?[] needs, Scope scope)
    {
        _needs = needs;
        Scope = scope;
    }

    /// <summary>The module whose method is called. It is declared as the last dependency.</summary>
    public object Module => this[_needs.Length - 1]!;

    internal Scope Scope { get; }

    /// <summary>A dependency.</summary>
    public object? this[int position]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var node = _needs[position]!;
            return node.Shared ?? node.Resolve(Scope);
        }
    }

    /// <summary>Whether an optional dependency is provided.</summary>
    public bool Has(int position) => _needs[position] is not null;
}
