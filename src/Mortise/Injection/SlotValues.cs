using Mortise.CompilerServices;

namespace Mortise;

/// <summary>The values for a row of slots: what was given, and the services for the rest.</summary>
internal sealed class SlotValues
{
    private readonly object?[] _values;

    /// <summary>For each slot, its position among <see cref="Needs"/>, or -1.</summary>
    private readonly int[] _positions;

    /// <summary>References that were given come first among the needs.</summary>
    public SlotValues(Slot[] slots)
    {
        _values = new object?[slots.Length];
        _positions = new int[slots.Length];
        var needs = new List<Dependency>(slots.Length);
        foreach (var given in (ReadOnlySpan<bool>)[true, false])
        {
            for (var i = 0; i < slots.Length; i++)
            {
                if (slots[i].IsGiven == given)
                {
                    _values[i] = slots[i].Value;
                    _positions[i] = slots[i].Need is null ? -1 : needs.Count;
                    if (slots[i].Need is { } need)
                    {
                        needs.Add(need);
                    }
                }
            }
        }

        Needs = [.. needs];
    }

    public Dependency[] Needs { get; }

    public int Count => _values.Length;

    /// <summary>One slot's value. <paramref name="offset"/> is where this row's needs start among the arguments.</summary>
    public object? Get(int slot, Arguments arguments, int offset = 0) =>
        _positions[slot] is var position and >= 0 && arguments.Has(offset + position) ? arguments[offset + position] : _values[slot];

    public object?[] GetAll(Arguments arguments, int offset = 0)
    {
        var values = new object?[Count];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = Get(i, arguments, offset);
        }

        return values;
    }
}
