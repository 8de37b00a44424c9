namespace Mortise;

/// <summary>All that provides or extends one closed type, under any name, in load order.</summary>
internal sealed class Candidates(List<Entry> entries)
{
    public static readonly Candidates None = new([]);

    public List<Entry> Entries => entries;

    public static bool IsAnyName(object? name) => name is not null && ReferenceEquals(name, KeyedService.AnyKey);

    /// <summary>The last definition wins. As in Microsoft's container, a closed one beats an open one, and then a name beats the catch-all.</summary>
    public Entry? Winner(object? name)
    {
        Entry? winner = null;
        var best = -1;
        foreach (var entry in entries)
        {
            var own = entry.Definition.Service.Name;
            var isExact = Equals(own, name);
            var rank = (entry.IsFromOpen ? 0 : 2) + (isExact ? 1 : 0);
            if (entry.Definition is not ExtensionDefinition && (isExact || (name is not null && IsAnyName(own))) && rank >= best)
            {
                (winner, best) = (entry, rank);
            }
        }

        return winner;
    }

    /// <summary>The definitions of a name; for the catch-all, those of every name.</summary>
    public List<Entry> All(object? name) => entries.FindAll(entry =>
        entry.Definition is not ExtensionDefinition and { Service.Name: var own } && !IsAnyName(own) && (IsAnyName(name) ? own is not null : Equals(own, name)));

    public List<ExtensionDefinition> Extensions(object? name)
    {
        var found = new List<ExtensionDefinition>();
        foreach (var entry in entries)
        {
            if (entry.Definition is ExtensionDefinition extension && Equals(extension.Service.Name, name))
            {
                found.Add(extension);
            }
        }

        return found;
    }

    /// <summary>The entry of the first extension, which holds the node when there is nothing to extend. An open one alone makes no service.</summary>
    public Entry? FirstExtension(object? name)
    {
        var extensions = entries.FindAll(entry => entry.Definition is ExtensionDefinition && Equals(entry.Definition.Service.Name, name));
        return extensions.Exists(entry => !entry.IsFromOpen || ((ExtensionDefinition)entry.Definition).StandsAlone) ? extensions[0] : null;
    }
}
