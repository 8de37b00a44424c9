using System.ComponentModel;
using System.Runtime.CompilerServices;
using Mortise.Data;

namespace Mortise.CompilerServices;

/// <summary>A member that a row fills.</summary>
/// <param name="name">Its name in C#; empty for a scalar.</param>
/// <param name="column">The name of its column; null when it is filled by position.</param>
/// <param name="isOptional">Whether the result may lack the column.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct RowMember(string name, string? column, bool isOptional = false)
{
    internal string Name => name;

    internal string? Column => column;

    internal bool IsOptional => isOptional;
}

/// <summary>Makes a <typeparamref name="T"/> from a row. The generator writes one for each entity, and for each type that a query names.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class RowMap<T>
{
    private static RowMap<T>? _registered;
    private RowShape? _shape;

    internal static RowMap<T> Current => _registered ?? Discover();

    internal RowShape Shape => _shape ??= new(typeof(T).Name, Members());

    internal Func<Row, T> Reader => field ??= Read;

    /// <summary>Makes this the map of its type. The maps that two assemblies hold for one type are alike, so either will do.</summary>
    public void Register() => _registered = this;

    /// <summary>Makes a value from the current row.</summary>
    public abstract T Read(Row row);

    /// <summary>The members, in the order that <see cref="Read"/> counts them.</summary>
    protected abstract RowMember[] Members();

    private static RowMap<T> Discover()
    {
        // An assembly registers its maps when its code first runs, and naming one of its types isn't running it.
        RuntimeHelpers.RunModuleConstructor(typeof(T).Module.ModuleHandle);
        return _registered ?? throw new InvalidOperationException(
            $"No row mapping was generated for {typeof(T).Name}. Mark it [Entity], or name it in a query, as in QueryAsync<{typeof(T).Name}>(...): "
            + "the generator can't follow a type parameter.");
    }
}
