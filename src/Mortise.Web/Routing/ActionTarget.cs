using System.Collections;
using System.ComponentModel;
using System.Globalization;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Mortise.Web;

namespace Mortise.CompilerServices;

/// <summary>An action as the target of generated links and forwards.</summary>
/// <param name="controller">The controller's class.</param>
/// <param name="action">The action's name.</param>
/// <param name="template">Its route template, from the app's root.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ActionTarget(Type controller, string action, string template)
{
    private RoutePattern Pattern => field ??= RoutePatternFactory.Parse(template);

    /// <summary>The link. Values that the template doesn't name go in the query, unless they are null.</summary>
    public string Link(Links links, params ReadOnlySpan<(string Name, object? Value)> values)
    {
        var link = new StringBuilder(links.Root);
        foreach (var segment in Pattern.PathSegments)
        {
            var start = link.Length;
            foreach (var part in segment.Parts)
            {
                Append(link, part, values);
            }

            if (link.Length > start)
            {
                link.Insert(start, '/');
            }
        }

        if (link.Length == 0)
        {
            link.Append('/');
        }

        AppendQuery(link, values);
        return link.ToString();
    }

    /// <summary>An answer that runs the action with these route values.</summary>
    public IResult Forward(params ReadOnlySpan<(string Name, object? Value)> values)
    {
        var route = new RouteValueDictionary();
        foreach (var (name, value) in values)
        {
            route[name] = Text(value);
        }

        return new ForwardResult(controller, template, action, route);
    }

    /// <summary>A value as the binder reads it back.</summary>
    private static string? Text(object? value) => value switch
    {
        null => null,
        bool flag => flag ? "true" : "false",
        DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        byte[] bytes => Convert.ToBase64String(bytes),
        Uri address => address.OriginalString,
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    private void Append(StringBuilder link, RoutePatternPart part, ReadOnlySpan<(string Name, object? Value)> values)
    {
        if (part is not RoutePatternParameterPart parameter)
        {
            link.Append(Uri.EscapeDataString(part is RoutePatternLiteralPart literal ? literal.Content : ((RoutePatternSeparatorPart)part).Content));
            return;
        }

        var text = Text(parameter.Default);
        foreach (var (name, value) in values)
        {
            text = value is not null && name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase) ? Text(value) : text;
        }

        if (string.IsNullOrEmpty(text) && !parameter.IsOptional && !parameter.IsCatchAll)
        {
            throw new ArgumentException($"A link to {controller.Name}.{action} needs a value for '{parameter.Name}'.");
        }

        if (string.IsNullOrEmpty(text) && parameter.IsOptional && link is [.., '.'])
        {
            link.Length--;
        }

        // Empty segments are dropped, since a link that starts with two slashes names another host.
        var segments = parameter.IsCatchAll ? (text ?? "").Split('/', StringSplitOptions.RemoveEmptyEntries) : [text ?? ""];
        link.AppendJoin('/', segments.Select(segment => segment is "." or ".."
            ? throw new ArgumentException($"'{segment}' can't be the '{parameter.Name}' of a link, because clients would resolve it to another path.")
            : Uri.EscapeDataString(segment)));
    }

    private void AppendQuery(StringBuilder link, ReadOnlySpan<(string Name, object? Value)> values)
    {
        var separator = '?';
        foreach (var (name, value) in values)
        {
            if (Pattern.GetParameter(name) is not null)
            {
                continue;
            }

            foreach (var item in value is IEnumerable items and not (string or byte[]) ? items : new[] { value })
            {
                if (Text(item) is { } text)
                {
                    link.Append(separator).Append(Uri.EscapeDataString(name)).Append('=').Append(Uri.EscapeDataString(text));
                    separator = '&';
                }
            }
        }
    }
}
