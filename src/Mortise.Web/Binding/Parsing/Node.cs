using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

internal enum NodeKind
{
    /// <summary>Text with no type of its own, from a form, the URL, a header or a cookie.</summary>
    Text,
    String,
    Number,
    Boolean,
    Null,
    Object,
    Array,
    File,

    /// <summary>The values of a name that was sent several times, or with <c>[]</c>.</summary>
    Repeated,

    /// <summary>Something unreadable. It is an error only if an action asks for it; <see cref="Node.Text"/> ends the sentence that says why.</summary>
    Invalid,
}

/// <summary>One value of a request. JSON, forms and queries are all parsed into these, so that one binder serves them alike.</summary>
internal sealed class Node(NodeKind kind, string? text = null)
{
    private static readonly List<Node> None = [];

    private List<Node>? _items;

    public NodeKind Kind { get; set; } = kind;

    public string Text { get; set; } = text ?? "";

    /// <summary>Its name in the object that holds it.</summary>
    public string Name { get; set; } = "";

    public IFormFile? File { get; set; }

    /// <summary>Whether this object came from a form or query, where a list may be spelled as an object with indexes for names.</summary>
    public bool IsUntyped { get; init; }

    /// <summary>The members or elements. Change them through <see cref="Add"/> alone.</summary>
    public List<Node> Items => _items ?? None;

    public static Node Invalid(string reason) => new(NodeKind.Invalid, reason);

    public Node Add(Node item)
    {
        (_items ??= []).Add(item);
        return this;
    }

    /// <summary>The member that has either name, in any letter case.</summary>
    public Node? Find(string name, string? otherName = null)
    {
        Node? found = null;
        foreach (var item in Items)
        {
            if (item.Name.Equals(name, StringComparison.OrdinalIgnoreCase) || item.Name.Equals(otherName, StringComparison.OrdinalIgnoreCase))
            {
                if (found is not null)
                {
                    return Invalid("was sent more than once");
                }

                found = item;
            }
        }

        return found;
    }
}
