using System.Globalization;
using System.Text;
using Mortise.Generators.Container.Models;

namespace Mortise.Generators.Container.Manifests;

/// <summary>
/// Writes what another project's generator must know of a module, so that it never needs the module's source or its
/// internal members. docs/architecture.md gives the format; <see cref="ManifestReader"/> is its mirror.
/// </summary>
internal sealed class ManifestWriter
{
    public const int Version = 1;

    private readonly StringBuilder _text = new();
    private readonly Dictionary<TypeRef, int> _types = [];

    public static string OfModule(ModuleModel module)
    {
        var writer = new ManifestWriter();
        writer.Line("mortise", Version);
        writer.Line("module", module.Type, module.Assembly, module.Instance);
        foreach (var (use, isFoundation) in module.Needs.Select(use => (use, false)).Concat(module.Foundations.Select(use => (use, true))))
        {
            writer.Line(isFoundation ? "foundation" : "needs", use.Type);
        }

        foreach (var import in module.Imports)
        {
            writer.Line("import", import.Type, import.Name);
        }

        foreach (var member in module.Members)
        {
            writer.Line("member", member.Kind, member.Service?.Type, member.Service?.Name, member.Lifetime, member.Maker, member.Flag);
            writer.Needs(member.Needs);
            if (member.Template is { } template)
            {
                writer.Line(["template", template.Name, template.IsPublic, .. template.Parameters]);
                writer.Classes(template.OpenClasses);
            }
        }

        return writer._text.ToString();
    }

    public static string OfClasses(IEnumerable<ImplicitClass> classes)
    {
        var writer = new ManifestWriter();
        writer.Line("mortise", Version);
        writer.Classes(classes);
        return writer._text.ToString();
    }

    private static string Escape(string text) => text.Replace("%", "%25").Replace("|", "%7C").Replace("\n", "%0A");

    private void Classes(IEnumerable<ImplicitClass> classes)
    {
        foreach (var found in classes)
        {
            Line("class", found.Class.Type, found.Assembly, found.Obstacle);
            Needs(found.Call?.Needs ?? []);
        }
    }

    private void Needs(IEnumerable<Need> needs)
    {
        foreach (var need in needs)
        {
            Line("need", need.Service.Type, need.Service.Name, need.IsOptional);
        }
    }

    /// <summary>A type is written as its number; its own line comes before its first use.</summary>
    private void Line(params object?[] fields)
    {
        var line = string.Join("|", fields.Select(field => field switch
        {
            TypeRef type => NumberOf(type).ToString(CultureInfo.InvariantCulture),
            IEnumerable<TypeRef> types => string.Join(",", types.Select(NumberOf)),
            bool flag => flag ? "1" : "",
            _ => Escape(Convert.ToString(field, CultureInfo.InvariantCulture) ?? ""),
        }));
        _text.Append(line.TrimEnd('|')).Append('\n');
    }

    private int NumberOf(TypeRef type)
    {
        if (!_types.TryGetValue(type, out var number))
        {
            Line("type", type.Form, type.Namespace, type.Template, type.Assembly, type.Arguments, (int?)type.Facts?.Traits, type.Facts?.Supertypes);
            _types[type] = number = _types.Count;
        }

        return number;
    }
}
