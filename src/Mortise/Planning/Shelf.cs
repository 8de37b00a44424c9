namespace Mortise;

/// <summary>What the registry has of one type: the definitions that were read so far, and its candidates once they are settled.</summary>
internal sealed class Shelf
{
    private Entry? _last;
    private int _count;

    public Candidates? Candidates { get; set; }

    /// <summary>Modules may be read in any order, so each entry is put in its place.</summary>
    public void Add(Entry entry)
    {
        ref var place = ref _last;
        while (place is not null && place.Order > entry.Order)
        {
            place = ref place.Earlier;
        }

        entry.Earlier = place;
        place = entry;
        _count++;
    }

    /// <summary>In load order.</summary>
    public Entry[] ToArray()
    {
        var entries = new Entry[_count];
        var at = _count;
        for (var entry = _last; entry is not null; entry = entry.Earlier)
        {
            entries[--at] = entry;
        }

        return entries;
    }
}
