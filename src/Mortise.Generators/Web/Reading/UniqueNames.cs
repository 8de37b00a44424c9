namespace Mortise.Generators.Web.Reading;

/// <summary>Hands out identifiers that differ from one another.</summary>
internal sealed class UniqueNames
{
    private readonly HashSet<string> _taken = [];

    public static string Camel(string name) => name.Length == 0 ? name : char.ToLowerInvariant(name[0]) + name.Substring(1);

    public static string Pascal(string name) => name.Length == 0 ? name : char.ToUpperInvariant(name[0]) + name.Substring(1);

    public string Take(string wanted)
    {
        var name = wanted;
        for (var number = 2; !_taken.Add(name); number++)
        {
            name = wanted + number;
        }

        return name;
    }
}
