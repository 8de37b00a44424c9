using System.Globalization;

namespace Mortise.Web;

/// <summary>Splits a form field's name, in ASP.NET's spelling or PHP's: <c>items[0].qty</c>, <c>items[0][qty]</c>, <c>tags[]</c>.</summary>
internal static class FieldName
{
    /// <summary>The node that a name leads to, such as <c>filter[year]</c> or <c>items[0].qty</c>.</summary>
    public static Node? Follow(Node? root, string name, int maxDepth) =>
        root?.Find(name) ?? (name.Length == 0 ? null : Split(name, maxDepth).Aggregate(root, static (node, step) => node?.Kind switch
        {
            _ when step.Length == 0 => node,
            NodeKind.Object => node.Find(step),
            NodeKind.Array or NodeKind.Repeated when int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out var index) =>
                node.Items.ElementAtOrDefault(index),
            NodeKind.Invalid => node,
            _ => null,
        }));

    /// <summary>The steps of the name, where an empty one stands for <c>[]</c>. A name that follows neither spelling is one step.</summary>
    public static List<string> Split(string name, int maxDepth)
    {
        var steps = new List<string>();
        var rest = name.AsSpan();
        while (!rest.IsEmpty)
        {
            var bracketed = rest[0] == '[';
            if (bracketed || (steps.Count > 0 && rest[0] == '.'))
            {
                rest = rest[1..];
            }
            else if (steps.Count > 0)
            {
                return [name];
            }

            var end = bracketed ? rest.IndexOf(']') : rest.IndexOfAny('.', '[');
            if (bracketed ? end < 0 : end == 0 || rest.IsEmpty)
            {
                return [name];
            }

            end = end < 0 ? rest.Length : end;
            steps.Add(rest[..end].ToString());
            rest = rest[(bracketed ? end + 1 : end)..];
            if (steps.Count > maxDepth)
            {
                throw Refusals.TooDeep(maxDepth);
            }
        }

        return steps;
    }
}
