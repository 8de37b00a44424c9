using System.ComponentModel;
using Mortise.Data;

namespace Mortise.CompilerServices;

/// <summary>What an entity remembers of its row. All states are equal, so that it takes no part in a record's equality.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct EntityState
{
    internal EntityState(Database database, bool isStored) => (Database, IsStored) = (database, isStored);

    internal Database? Database { get; }

    /// <summary>Whether it was read from its row, or saved to it.</summary>
    internal bool IsStored { get; }

    /// <summary>Always true.</summary>
    public bool Equals(EntityState other) => true;

    /// <inheritdoc/>
    public override int GetHashCode() => 0;
}
