using System.Globalization;
using Microsoft.AspNetCore.Http;
using Mortise.Web;

namespace Mortise.CompilerServices;

public readonly partial struct Field
{
    /// <summary>Whether it is an object. If not, that is recorded.</summary>
    public bool IsObject() => _node is { Kind: NodeKind.Object } || Mismatch<bool>(IsOmitted ? null : _node, "must be an object");

    /// <summary>A list, which is empty when nothing was sent.</summary>
    public List<T> List<T>(Func<Field, T> read)
    {
        var list = new List<T>();
        var key = Key;
        foreach (var (index, node) in Elements())
        {
            list.Add(read(new(Binder, node, key, null) { Index = index }));
        }

        return list;
    }

    /// <summary>The files sent under this name.</summary>
    public FormFileCollection Files()
    {
        var files = new FormFileCollection();
        files.AddRange(List(static item => item.File()));
        return files;
    }

    /// <summary>A dictionary, which is empty when nothing was sent.</summary>
    public Dictionary<TKey, TValue> Dictionary<TKey, TValue>(Func<Field, TKey> readKey, Func<Field, TValue> readValue)
        where TKey : notnull
    {
        var dictionary = new Dictionary<TKey, TValue>();
        if (IsOmitted || !IsObject())
        {
            return dictionary;
        }

        var prefix = Key;
        foreach (var member in _node!.Items)
        {
            var entry = new Field(Binder, member, prefix, member.Name);
            if (readKey(new(Binder, new(NodeKind.String, member.Name), prefix, member.Name)) is { } key && !dictionary.TryAdd(key, readValue(entry)))
            {
                entry.Refuse<bool>("was sent more than once");
            }
        }

        return dictionary;
    }

    /// <summary>The members of this object that none of the given ones takes, as an object. It is absent if there are none.</summary>
    public Field Others(InputMember[] members)
    {
        var json = Binder.Settings.Json;
        var taken = members.SelectMany(member => new[] { member.KeyIn(json), member.SentAs ?? member.Name })
            .Append("__RequestVerificationToken")
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var others = _node!.Items.Where(item => !taken.Contains(item.Name)).Aggregate(new Node(NodeKind.Object), (all, item) => all.Add(item));
        return new(Binder, others.Items.Count == 0 ? null : others, Key, "");
    }

    /// <summary>Records an error for each member of this object that none of the given ones takes.</summary>
    public void RefuseOthers(InputMember[] members)
    {
        foreach (var other in Others(members)._node?.Items ?? [])
        {
            new Field(Binder, other, Key, other.Name).Refuse<bool>("is not known");
        }
    }

    /// <summary>The text or number that tells which derived type this object is, or null if it has none.</summary>
    public string? Discriminator(InputMember member) => this[member]._node?.Text;

    private IEnumerable<(int Index, Node Node)> Elements() => _node switch
    {
        null or { Kind: NodeKind.Text, Text.Length: 0 } => [],
        { Kind: NodeKind.Text or NodeKind.File } => [(0, _node)],
        { Kind: NodeKind.Array or NodeKind.Repeated } => _node.Items.Index(),
        { Kind: NodeKind.Object, IsUntyped: true } => Indexed(_node),
        _ => Mismatch<(int, Node)[]>(_node, "must be a list") ?? [],
    };

    /// <summary>Indexes give the order. They may have gaps, as when a script has removed a row from the form.</summary>
    private (int Index, Node Node)[] Indexed(Node list)
    {
        var most = Binder.Settings.Limits.MaxListIndex;
        var elements = new (int Index, Node Node)[list.Items.Count];
        for (var i = 0; i < elements.Length; i++)
        {
            var name = list.Items[i].Name;
            if (!int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var index) || index > most || name is ['0', _, ..] or [.., '\0'])
            {
                Refuse<bool>($"must be a list, with indexes from 0 to {most}");
                return [];
            }

            elements[i] = (index, list.Items[i]);
        }

        Array.Sort(elements, static (one, other) => one.Index.CompareTo(other.Index));
        return elements;
    }
}
