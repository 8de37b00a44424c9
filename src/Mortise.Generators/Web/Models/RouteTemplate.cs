using System.Text;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Web.Models;

/// <summary>An ASP.NET Core route template.</summary>
/// <param name="Shape">What routing compares: the text without the parameters' names, in lower case.</param>
/// <param name="Problem">Why routing would refuse it at start-up, if it would.</param>
internal sealed record RouteTemplate(string Text, string Shape, EquatableArray<RouteHole> Holes, string? Problem)
{
    public RouteHole? Find(string? name) => Holes.FirstOrDefault(hole => hole.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static RouteTemplate Join(string prefix, string relative)
    {
        var parts = relative.StartsWith("/", StringComparison.Ordinal) || relative.StartsWith("~/", StringComparison.Ordinal)
            ? [relative.TrimStart('~')]
            : new[] { prefix, relative };
        return Parse("/" + string.Join("/", parts.Select(part => part.Trim('/')).Where(part => part.Length > 0)));
    }

    private static RouteTemplate Parse(string text)
    {
        var shape = new StringBuilder();
        var holes = new List<RouteHole>();
        string? problem = null;
        for (var i = 0; i < text.Length && problem is null; i++)
        {
            if (IsDoubled(text, i))
            {
                shape.Append(text, i++, 2);
            }
            else if (text[i] != '{')
            {
                shape.Append(char.ToLowerInvariant(text[i]));
                problem = LiteralProblem(text, i);
            }
            else if (EndOfHole(text, i) is var end && end < 0)
            {
                problem = "a '{' is never closed";
            }
            else
            {
                var hole = RouteHole.Parse(text.Substring(i + 1, end - i - 1));
                problem = HoleProblem(hole, holes, text[i - 1], text.Substring(end + 1));
                holes.Add(hole);
                shape.Append('{').Append(hole.IsCatchAll ? "*" : "").Append(hole.Constraints).Append('}');
                i = end;
            }
        }

        return new(text, shape.ToString(), holes.ToEquatableArray(), problem);
    }

    private static bool IsDoubled(string text, int i) => text[i] is '{' or '}' && i + 1 < text.Length && text[i + 1] == text[i];

    private static int EndOfHole(string text, int start)
    {
        for (var i = start + 1; i < text.Length; i++)
        {
            if (IsDoubled(text, i))
            {
                i++;
            }
            else if (text[i] is '{' or '}')
            {
                return text[i] == '}' ? i : -1;
            }
        }

        return -1;
    }

    private static string? LiteralProblem(string text, int i) => text[i] switch
    {
        '}' => "a '}' closes nothing",
        '?' => "a route has no query; take the query's values as parameters",
        '/' when i > 0 && text[i - 1] == '/' => "it has an empty segment",
        '[' when text.Substring(i).StartsWith("[controller]", StringComparison.Ordinal) || text.Substring(i).StartsWith("[action]", StringComparison.Ordinal) =>
            "MVC's tokens aren't replaced; write the name itself",
        _ => null,
    };

    private static string? HoleProblem(RouteHole hole, List<RouteHole> earlier, char before, string after) =>
        hole.Name.Length == 0 || hole.Name.IndexOfAny(['/', '*', '?', '{', '}']) >= 0 ? "a parameter has no usable name"
        : earlier.Any(other => other.Name.Equals(hole.Name, StringComparison.OrdinalIgnoreCase)) ? $"it names '{hole.Name}' twice"
        : hole.IsCatchAll && (before != '/' || after.Length > 0) ? "a catch-all must be the whole last segment"
        : hole.IsOptional && (hole.IsCatchAll || hole.HasDefault) ? "a catch-all, or a parameter with a default, is optional already"
        : hole.IsOptional && (before is not ('/' or '.') || (after.Length > 0 && after[0] != '/'))
            ? "an optional parameter must be a whole segment, or end one after a period"
        : before == '}' && earlier.Count > 0 ? "two parameters need a literal between them"
        : null;
}

/// <summary>A <c>{name}</c> in a route template.</summary>
internal sealed record RouteHole(string Name, string Constraints, bool IsCatchAll, bool IsOptional, bool HasDefault)
{
    public bool CanBeAbsent => IsCatchAll || IsOptional || HasDefault;

    public static RouteHole Parse(string text)
    {
        var isOptional = text.EndsWith("?", StringComparison.Ordinal);
        var bare = text.Substring(0, text.Length - (isOptional ? 1 : 0)).TrimStart('*');
        var equals = bare.IndexOf('=', bare.LastIndexOf(')') + 1);
        bare = equals < 0 ? bare : bare.Substring(0, equals);
        var colon = bare.IndexOf(':') is >= 0 and var found ? found : bare.Length;
        return new(bare.Substring(0, colon), bare.Substring(colon), text.StartsWith("*", StringComparison.Ordinal), isOptional, equals >= 0);
    }
}
