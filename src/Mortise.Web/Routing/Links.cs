using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Template;
using Microsoft.Extensions.DependencyInjection;

namespace Mortise.Web;

/// <summary>
/// Makes links to actions. The generator gives it a property for each controller and a method for each action,
/// so <c>Links.Book.Get(7)</c> is <c>/books/7</c>, under the path base and the app's root.
/// </summary>
public sealed class Links
{
    private Links(string root) => Root = root;

    internal string Root { get; }

    /// <summary>Links as the client of this request must follow them.</summary>
    /// <param name="context">Any request of the app, whether or not an action answers it.</param>
    public static Links For(HttpContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        var source = context.GetEndpoint()?.Metadata.GetMetadata<ActionIdentity>()?.Source ?? context.RequestServices?.GetService<RouteTable>()?.FirstMapped;
        return new(context.Request.PathBase.ToUriComponent().TrimEnd('/') + RootOf(source, context).TrimEnd('/'));
    }

    private static string RootOf(ControllerEndpoints? source, HttpContext context)
    {
        if (source?.Root is not { RawText: { } text } root)
        {
            return "";
        }

        if (root.Parameters.Count == 0)
        {
            return new PathString("/" + text.TrimStart('/')).ToUriComponent();
        }

        var values = new RouteValueDictionary();
        foreach (var parameter in root.Parameters)
        {
            values[parameter.Name] = context.GetRouteValue(parameter.Name);
        }

        return context.RequestServices.GetRequiredService<TemplateBinderFactory>().Create(root).BindValues(values)
            ?? throw new InvalidOperationException($"A link needs values for the root '{text}', and this request's route has none.");
    }
}
