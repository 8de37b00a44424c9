using System.Globalization;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>Presents the other parts of a request as nodes.</summary>
internal static class RequestTrees
{
    private static readonly Node Nothing = new(NodeKind.Object) { IsUntyped = true };

    public static Node OfQuery(HttpRequest request, InputLimits limits) =>
        request.QueryString.Value is { Length: > 1 } query ? UrlEncodedParser.Parse(Encoding.UTF8.GetBytes(query).AsSpan(1), null, limits).Root : Nothing;

    public static Node OfCookies(HttpRequest request) => Of(request.Cookies);

    public static Node OfRoute(HttpRequest request) => Of(request.RouteValues.Keys.Select(name => KeyValuePair.Create(name, RouteValue(request, name)!)));

    /// <summary>A name that occurs twice gives the segment after its first place.</summary>
    public static Node OfSegments(string[] segments) =>
        Of(segments.Zip(segments.Skip(1), KeyValuePair.Create).DistinctBy(pair => pair.Key, StringComparer.OrdinalIgnoreCase));

    public static string? RouteValue(HttpRequest request, string name) =>
        request.RouteValues[name] is { } value ? value as string ?? Convert.ToString(value, CultureInfo.InvariantCulture) : null;

    public static Node? OfHeader(HttpRequest request, string name, bool isList)
    {
        var values = isList ? new(request.Headers.GetCommaSeparatedValues(name)) : request.Headers[name];
        if (values.Count < 2)
        {
            return values.Count == 0 ? null : new(NodeKind.Text, values[0]);
        }

        return values.Aggregate(new Node(NodeKind.Repeated), (all, value) => all.Add(new(NodeKind.Text, value)));
    }

    /// <summary>A form that middleware has read before the action.</summary>
    public static FormTree OfForm(IFormCollection form, InputLimits limits)
    {
        var tree = new FormTree(limits);
        foreach (var (name, values) in form)
        {
            foreach (var value in values)
            {
                tree.Add(name, value ?? "");
            }
        }

        foreach (var file in form.Files)
        {
            tree.Add(file);
        }

        return tree;
    }

    private static Node Of(IEnumerable<KeyValuePair<string, string>> pairs) => pairs
        .Where(pair => pair.Value is not null)
        .Aggregate(new Node(NodeKind.Object) { IsUntyped = true }, (all, pair) => all.Add(new(NodeKind.Text, pair.Value) { Name = pair.Key }));
}
