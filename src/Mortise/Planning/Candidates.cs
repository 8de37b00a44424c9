namespace Mortise;

/// <summary>All that provides or extends one closed type, under any name, in load order.</summary>
internal sealed class Candidates
{
    private readonly Entry[] _unnamed;
    private readonly Dictionary<object, Entry[]>? _named;

    public Candidates(Entry[] entries)
    {
        Entries = _unnamed = entries;
        var hasNames = false;
        foreach (var entry in entries)
        {
            hasNames |= entry.Definition.Service.Name is not null;
            HasExtensions |= entry.Definition is ExtensionDefinition;
        }

        if (hasNames)
        {
            _named = ByName(entries, out _unnamed);
        }
    }

    public Entry[] Entries { get; }

    public bool HasExtensions { get; }

    public static bool IsAnyName(object? name) => name is not null && ReferenceEquals(name, KeyedService.AnyKey);

    /// <summary>The last definition wins. As in Microsoft's container, a closed one beats an open one, and then a name beats the catch-all.</summary>
    public Entry? Winner(object? name)
    {
        // Calling Named would load the dictionary's assembly, which a container with no names can start without.
        var own = Last(name is null ? _unnamed : Named(name));
        if (name is null || own is { IsFromOpen: false })
        {
            return own;
        }

        var any = Last(Named(KeyedService.AnyKey));
        return any is { IsFromOpen: false } ? any : own ?? any;
    }

    /// <summary>The definitions of a name; for the catch-all, those of every name.</summary>
    public Entry[] All(object? name) => IsAnyName(name)
        ? Array.FindAll(Entries, entry => entry.Definition is not ExtensionDefinition and { Service.Name: { } own } && !IsAnyName(own))
        : Array.FindAll(Named(name), entry => entry.Definition is not ExtensionDefinition);

    public ExtensionDefinition[] Extensions(object? name) => Array.ConvertAll(ExtensionEntries(name), entry => (ExtensionDefinition)entry.Definition);

    /// <summary>The entry of the first extension, which holds the node when there is nothing to extend. An open one alone makes no service.</summary>
    public Entry? FirstExtension(object? name) =>
        HasExtensions && ExtensionEntries(name) is var extensions && Array.Exists(extensions, entry => !entry.IsFromOpen || ((ExtensionDefinition)entry.Definition).StandsAlone)
            ? extensions[0]
            : null;

    public Entry[] Named(object? name) => name is null ? _unnamed : _named?.GetValueOrDefault(name) ?? [];

    private static Dictionary<object, Entry[]> ByName(Entry[] entries, out Entry[] unnamed)
    {
        unnamed = Array.FindAll(entries, entry => entry.Definition.Service.Name is null);
        var named = new Dictionary<object, Entry[]>();
        foreach (var entry in entries)
        {
            if (entry.Definition.Service.Name is { } name)
            {
                named[name] = named.TryGetValue(name, out var earlier) ? [.. earlier, entry] : [entry];
            }
        }

        return named;
    }

    private static Entry? Last(Entry[] entries)
    {
        Entry? last = null;
        foreach (var entry in entries)
        {
            last = entry.Definition is ExtensionDefinition || (entry.IsFromOpen && last is { IsFromOpen: false }) ? last : entry;
        }

        return last;
    }

    private Entry[] ExtensionEntries(object? name) => Array.FindAll(Named(name), entry => entry.Definition is ExtensionDefinition);
}
