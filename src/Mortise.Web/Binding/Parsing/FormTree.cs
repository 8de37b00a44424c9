using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Mortise.Web;

/// <summary>Gathers the fields of a form or query into a tree, by their names.</summary>
internal sealed class FormTree(InputLimits limits)
{
    /// <summary>An object with more members than this gets an index, so that a large form doesn't take quadratic time.</summary>
    private const int MostToScan = 8;

    private readonly List<(string Name, string? Text, IFormFile? File)> _sent = [];
    private Dictionary<Node, Dictionary<string, Node>>? _indexes;
    private int _count;

    public Node Root { get; } = new(NodeKind.Object) { IsUntyped = true };

    /// <summary>Adds a text field. Null stands for text that couldn't be decoded.</summary>
    public void Add(string name, string? text) =>
        Add(name, text is null
            ? Node.Invalid("is not valid text in the request's charset, which is UTF-8 unless the Content-Type names another")
            : new(NodeKind.Text, text));

    public void Add(IFormFile file) => Add(file.Name, new Node(NodeKind.File) { File = file });

    /// <summary>Counts a field against the limit, whether or not it is kept.</summary>
    public void Count()
    {
        if (++_count > limits.MaxFields)
        {
            throw Refusals.TooManyFields(limits.MaxFields);
        }
    }

    /// <summary>The same fields as ASP.NET Core presents a form.</summary>
    public FormCollection ToFormCollection()
    {
        var files = new FormFileCollection();
        var fields = new KeyValueAccumulator();
        foreach (var (name, text, file) in _sent)
        {
            if (file is not null)
            {
                files.Add(file);
            }
            else if (text is not null)
            {
                fields.Append(name, text);
            }
        }

        return new(fields.GetResults(), files);
    }

    private static void Spoil(Node node, string reason) => (node.Kind, node.Text) = (NodeKind.Invalid, reason);

    private static void Repeat(Node node, Node value)
    {
        if (node.Kind is NodeKind.Text or NodeKind.File)
        {
            node.Add(new(node.Kind, node.Text) { File = node.File }).Kind = NodeKind.Repeated;
        }

        if (node.Kind == NodeKind.Repeated)
        {
            node.Add(value);
        }
        else if (node.Kind == NodeKind.Object)
        {
            Spoil(node, "was sent both as a value and with members or indexes");
        }
    }

    private void Add(string name, Node value)
    {
        Count();
        _sent.Add((name, value.Kind == NodeKind.Text ? value.Text : null, value.File));
        if (name.AsSpan().IndexOfAny('.', '[') < 0)
        {
            Put(Root, name, value);
            return;
        }

        var steps = FieldName.Split(name, limits.MaxDepth);
        var last = steps is [_, .., ""] ? steps.Count - 2 : steps.Count - 1;
        var parent = Root;
        for (var i = 0; i < last; i++)
        {
            parent = Find(parent, steps[i]) ?? Attach(parent, steps[i], new(NodeKind.Object) { IsUntyped = true });
            if (parent.Kind != NodeKind.Object || steps[i + 1].Length == 0)
            {
                // PHP starts a new element at each field of items[][qty], and Rails only when a name repeats.
                Spoil(parent, parent.Kind == NodeKind.Object ? "needs an index for each element, as in items[0][qty]"
                    : parent.Kind == NodeKind.Invalid ? parent.Text
                    : "was sent both as a value and with members or indexes");
                return;
            }
        }

        Put(parent, steps[last], value);
    }

    private void Put(Node parent, string name, Node value)
    {
        if (Find(parent, name) is { } earlier)
        {
            Repeat(earlier, value);
        }
        else
        {
            Attach(parent, name, value);
        }
    }

    private Node Attach(Node parent, string name, Node child)
    {
        child.Name = name;
        parent.Add(child);
        if (parent.Items.Count == MostToScan + 1)
        {
            (_indexes ??= [])[parent] = parent.Items.ToDictionary(item => item.Name, StringComparer.OrdinalIgnoreCase);
        }
        else if (parent.Items.Count > MostToScan)
        {
            _indexes![parent][name] = child;
        }

        return child;
    }

    private Node? Find(Node parent, string name) => parent.Items.Count > MostToScan ? _indexes![parent].GetValueOrDefault(name) : parent.Find(name);
}
