namespace Mortise;

/// <summary>All that provides or extends one closed type, under any name, in load order.</summary>
internal sealed class Candidates
{
    public static readonly Candidates None = new([]);

    private readonly List<Entry> _unnamed;
    private readonly Dictionary<object, List<Entry>>? _named;

    public Candidates(List<Entry> entries)
    {
        Entries = entries;
        _unnamed = [];
        foreach (var entry in entries)
        {
            var list = _unnamed;
            if (entry.Definition.Service.Name is { } name && !(_named ??= []).TryGetValue(name, out list))
            {
                _named[name] = list = [];
            }

            list.Add(entry);
        }
    }

    public List<Entry> Entries { get; }

    public static bool IsAnyName(object? name) => name is not null && ReferenceEquals(name, KeyedService.AnyKey);

    /// <summary>The last definition wins. As in Microsoft's container, a closed one beats an open one, and then a name beats the catch-all.</summary>
    public Entry? Winner(object? name)
    {
        var own = Last(Named(name));
        if (name is null || own is { IsFromOpen: false })
        {
            return own;
        }

        var any = Last(Named(KeyedService.AnyKey));
        return any is { IsFromOpen: false } ? any : own ?? any;
    }

    /// <summary>The definitions of a name; for the catch-all, those of every name.</summary>
    public List<Entry> All(object? name) => IsAnyName(name)
        ? Entries.FindAll(entry => entry.Definition is not ExtensionDefinition and { Service.Name: { } own } && !IsAnyName(own))
        : Named(name).FindAll(entry => entry.Definition is not ExtensionDefinition);

    public List<ExtensionDefinition> Extensions(object? name)
    {
        var found = new List<ExtensionDefinition>();
        foreach (var entry in Named(name))
        {
            if (entry.Definition is ExtensionDefinition extension)
            {
                found.Add(extension);
            }
        }

        return found;
    }

    /// <summary>The entry of the first extension, which holds the node when there is nothing to extend. An open one alone makes no service.</summary>
    public Entry? FirstExtension(object? name)
    {
        var extensions = Named(name).FindAll(entry => entry.Definition is ExtensionDefinition);
        return extensions.Exists(entry => !entry.IsFromOpen || ((ExtensionDefinition)entry.Definition).StandsAlone) ? extensions[0] : null;
    }

    public List<Entry> Named(object? name) => name is null ? _unnamed : _named?.GetValueOrDefault(name) ?? None.Entries;

    private static Entry? Last(List<Entry> entries)
    {
        Entry? last = null;
        foreach (var entry in entries)
        {
            last = entry.Definition is ExtensionDefinition || (entry.IsFromOpen && last is { IsFromOpen: false }) ? last : entry;
        }

        return last;
    }
}
