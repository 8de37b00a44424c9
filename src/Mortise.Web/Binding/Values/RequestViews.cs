using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>The query string, as an action's parameter.</summary>
public sealed class QueryValues : RequestValues
{
    internal QueryValues(Controller controller, Node root)
        : base(controller, root)
    {
    }
}

/// <summary>The body, be it JSON or a form, as an action's parameter.</summary>
public sealed class BodyValues : RequestValues
{
    internal BodyValues(Controller controller, Node? root)
        : base(controller, root)
    {
    }
}

/// <summary>A URL-encoded or multipart body, as an action's parameter. Any other body is 415.</summary>
public sealed class FormValues : RequestValues
{
    private readonly FormTree? _form;

    internal FormValues(Controller controller, FormTree? form)
        : base(controller, form?.Root) => _form = form;

    /// <summary>Every uploaded file, whatever its field.</summary>
    public IFormFileCollection Files => field ??= (_form?.ToFormCollection() ?? FormCollection.Empty).Files;
}

/// <summary>A JSON body, as an action's parameter. Any other body is 415.</summary>
public sealed class JsonValues : RequestValues
{
    internal JsonValues(Controller controller, Node? root)
        : base(controller, root)
    {
    }

    /// <summary>The whole body. It is undefined when the request has none.</summary>
    public JsonElement ToElement() => Root is null ? default : JsonElement.Parse(JsonParser.Write(Root).Span, new() { MaxDepth = int.MaxValue });
}

/// <summary>The segments of the path below the app's root. By name, a segment gives the one after it: in <c>/post/show/123</c>, <c>show</c> is <c>123</c>.</summary>
public sealed class SegmentValues : RequestValues
{
    private readonly string[] _segments;

    private SegmentValues(Controller controller, string[] segments)
        : base(controller, RequestTrees.OfSegments(segments)) => _segments = segments;

    /// <summary>How many segments there are.</summary>
    public int Count => _segments.Length;

    /// <summary>A segment, or null if the path has none there.</summary>
    /// <param name="position">Its position, counted from 1.</param>
    public string? this[int position] => position >= 1 && position <= _segments.Length ? _segments[position - 1] : null;

    internal static SegmentValues Of(Controller controller)
    {
        var segments = (controller.HttpContext.Request.Path.Value ?? "").Split('/', StringSplitOptions.RemoveEmptyEntries);
        return new(controller, [.. segments.Skip(controller.Action?.Source.Root?.PathSegments.Count ?? 0)]);
    }
}
