using System.Text;

namespace Mortise.Web;

/// <summary>Reduces a route template to what routing compares.</summary>
internal static class RouteShape
{
    /// <summary>The template without its parameters' names, defaults and optional marks: <c>/books/{id:int}</c> is <c>/books/{:int}</c>.</summary>
    public static string Of(string template)
    {
        var shape = new StringBuilder(template.Length);
        for (var i = 0; i < template.Length; i++)
        {
            shape.Append(template[i]);
            if (template[i] != '{')
            {
                continue;
            }

            if (i + 1 < template.Length && template[i + 1] == '{')
            {
                i++;
                continue;
            }

            shape.Append(i + 1 < template.Length && template[i + 1] == '*' ? "*" : "");
            while (i + 1 < template.Length && template[i + 1] is not (':' or '}'))
            {
                i++;
            }
        }

        return shape.Replace("?}", "}").ToString();
    }
}
