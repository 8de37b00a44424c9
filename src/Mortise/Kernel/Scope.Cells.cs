using System.Runtime.CompilerServices;

namespace Mortise;

// Where a scope keeps its scoped services. The first cell is part of the scope, so a small request allocates nothing else.
public partial class Scope
{
    private Cell _firstCell;
    private Branch? _otherCells;

    /// <summary>Finds a scoped service's cell, or adds one that is claimed for this thread.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ref Cell CellOf(int number, out bool isClaimed)
    {
        var first = _firstCell.Number;
        isClaimed = first == 0 && (first = Interlocked.CompareExchange(ref _firstCell.Number, number, 0)) == 0;
        return ref isClaimed || first == number ? ref _firstCell : ref Branch.Find(ref _otherCells, number, out isClaimed).Cell;
    }

    /// <summary>The other cells form a tree that branches on the bits of their numbers, and grows without a lock.</summary>
    private sealed class Branch(int number)
    {
        public Cell Cell = new() { Number = number };

        private Branch? _even;
        private Branch? _odd;

        public static Branch Find(ref Branch? root, int number, out bool isClaimed)
        {
            ref var place = ref root;
            for (var bits = number; ; bits >>= 1)
            {
                var branch = Volatile.Read(ref place);
                if (branch is null)
                {
                    var mine = new Branch(number);
                    branch = Interlocked.CompareExchange(ref place, mine, null);
                    if (branch is null)
                    {
                        isClaimed = true;
                        return mine;
                    }
                }

                if (branch.Cell.Number == number)
                {
                    isClaimed = false;
                    return branch;
                }

                place = ref (bits & 1) == 0 ? ref branch._even : ref branch._odd;
            }
        }
    }
}
