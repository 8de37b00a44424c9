using System.Globalization;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Manifests;

/// <summary>Reads what <see cref="ManifestWriter"/> wrote. It passes over lines and trailing fields that it doesn't know, so the format can grow.</summary>
internal sealed class ManifestReader
{
    private readonly List<TypeRef> _types = [];
    private readonly Queue<string[]> _lines = new();

    private ManifestReader(string manifest)
    {
        foreach (var line in manifest.Split('\n'))
        {
            var fields = Array.ConvertAll(line.Split('|'), field => field.Replace("%0A", "\n").Replace("%7C", "|").Replace("%25", "%"));
            if (fields[0] != "type")
            {
                _lines.Enqueue(fields);
                continue;
            }

            var facts = At(fields, 6) is { } traits ? new TypeFacts((TypeTraits)Number(traits), Types(At(fields, 7))) : null;
            _types.Add(new(Parse<TypeForm>(fields[1]), fields[2], fields[3], At(fields, 4) ?? "", Types(At(fields, 5)), facts));
        }
    }

    /// <summary>False for a manifest of a later version of the format.</summary>
    public static bool CanRead(string manifest) => manifest.StartsWith($"mortise|{ManifestWriter.Version}\n", StringComparison.Ordinal);

    /// <summary>The module, if it is a module's manifest; and the assembly's concrete classes, if it is an assembly's.</summary>
    public static (ModuleModel? Module, List<ImplicitClass> Classes) Read(string manifest) => new ManifestReader(manifest).Read();

    private static string? At(string[] fields, int position) => position < fields.Length && fields[position].Length > 0 ? fields[position] : null;

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static T Parse<T>(string name) => (T)Enum.Parse(typeof(T), name);

    private (ModuleModel?, List<ImplicitClass>) Read()
    {
        ModuleModel? module = null;
        List<ModuleUse> needs = [], foundations = [];
        List<ServiceRef> imports = [];
        List<Member> members = [];
        List<ImplicitClass> classes = [];
        while (_lines.Count > 0)
        {
            var line = _lines.Dequeue();
            switch (line[0])
            {
                case "module":
                    module = new(TypeAt(line, 1), line[2]) { Instance = Parse<InstanceUse>(line[3]) };
                    break;
                case "needs" or "foundation":
                    (line[0] == "needs" ? needs : foundations).Add(new(TypeAt(line, 1)));
                    break;
                case "import":
                    imports.Add(new(TypeAt(line, 1), At(line, 2)));
                    break;
                case "member":
                    members.Add(ReadMember(line));
                    break;
                case "class":
                    classes.Add(ReadClass(line));
                    break;
            }
        }

        return (
            module is null ? null : module with
            {
                Needs = needs.ToEquatableArray(),
                Foundations = foundations.ToEquatableArray(),
                Imports = imports.ToEquatableArray(),
                Members = members.ToEquatableArray(),
            },
            classes);
    }

    private Member ReadMember(string[] line)
    {
        var service = At(line, 2) is null ? null : new ServiceRef(TypeAt(line, 2), At(line, 3));
        var member = new Member(Parse<MemberKind>(line[1]), service, Parse<Lifetime>(line[4]), line[5], ReadNeeds(), null) { Flag = At(line, 6) is not null };
        return Take("template").FirstOrDefault() is not { } template ? member : member with
        {
            Template = new(template[1], At(template, 2) is not null, template.Skip(3).Select(number => _types[Number(number)]).ToEquatableArray())
            {
                OpenClasses = Take("class").Select(ReadClass).ToEquatableArray(),
            },
        };
    }

    private ImplicitClass ReadClass(string[] line)
    {
        var call = ReadNeeds();
        return new(new(TypeAt(line, 1), "", CanBeNamed: false), line[2], At(line, 3) is null ? call : null, At(line, 3));
    }

    private Call ReadNeeds() => Call.Taking(Take("need").Select(line => new Need(new(TypeAt(line, 1), At(line, 2)), At(line, 3), null)));

    private IEnumerable<string[]> Take(string kind)
    {
        while (_lines.Count > 0 && _lines.Peek()[0] == kind)
        {
            yield return _lines.Dequeue();
        }
    }

    private TypeRef TypeAt(string[] fields, int position) => _types[Number(fields[position])];

    private EquatableArray<TypeRef> Types(string? numbers) => (numbers?.Split(',') ?? []).Select(number => _types[Number(number)]).ToEquatableArray();
}
