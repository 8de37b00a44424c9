using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using Mortise.Generators.Data.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data.Checks;

internal sealed record MigrationPlan(EquatableArray<MigrationModel> Sets, EquatableArray<Finding> Findings);

/// <summary>Gives each <c>Migrations</c> folder to the module whose source is in the nearest folder around it, or else to the app.</summary>
internal static class MigrationPlanner
{
    private static readonly Regex TransactionControl = new(
        @"^(begin(\s+(deferred|immediate|exclusive))?(\s+(transaction|work))?|start\s+transaction|commit(\s+(transaction|work))?)\s*;",
        RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.CultureInvariant);

    public static MigrationPlan Plan(IReadOnlyList<SqlFile> files, IReadOnlyList<MigrationOwner> modules, string assembly)
    {
        var findings = new List<Finding>();
        var app = new MigrationOwner(null, "", "", assembly, null, false, null);
        var owners = files.Select(file => file.Folder).Distinct().ToDictionary(folder => folder, folder => OwnerOf(folder, modules, findings) ?? app);
        var sets = new List<MigrationModel>();
        foreach (var group in files.Distinct().GroupBy(file => owners[file.Folder]).OrderBy(group => group.Key.Name, StringComparer.Ordinal))
        {
            var ordered = group.OrderBy(file => file.Number?.Length).ThenBy(file => file.Number, StringComparer.Ordinal)
                .ThenBy(file => file.FileName, StringComparer.Ordinal).ToList();
            findings.AddRange(ordered.Select((file, i) => Check(file, ordered.Take(i))).OfType<Finding>());

            var method = "Of" + string.Concat(group.Key.Name.Where(char.IsLetterOrDigit));
            sets.Add(new(group.Key, sets.Exists(set => set.Method == method) ? $"{method}_{sets.Count}" : method, ordered.ToEquatableArray()));
        }

        var idle = modules.Where(module => module.IsMarked && findings.Count == 0 && !owners.ContainsValue(module)).ToList();
        findings.AddRange(idle.Select(module => Finding.Of(
            DataRules.UnclearOwner, module.Place,
            $"{module.Name} is marked [Migrations] but has none. Put its .sql files in a folder named Migrations beside it")));
        return new(sets.ToEquatableArray(), findings.ToEquatableArray());
    }

    private static MigrationOwner? OwnerOf(string folder, IReadOnlyList<MigrationOwner> modules, List<Finding> findings)
    {
        var nearest = modules
            .Where(module => module.Folder.Length == 0 || (folder + "/").StartsWith(module.Folder + "/", StringComparison.Ordinal))
            .GroupBy(module => module.Folder.Length)
            .OrderByDescending(level => level.Key)
            .FirstOrDefault()?.ToList() ?? [];
        nearest = nearest.Exists(module => module.IsMarked) ? nearest.FindAll(module => module.IsMarked) : nearest;
        if (nearest.Count > 1)
        {
            findings.Add(Finding.Of(DataRules.UnclearOwner, nearest[0].Place,
                $"{nearest[0].Name} and {nearest[1].Name} could both own the Migrations folder. Mark one of them, and only one, with [Migrations]"));
        }

        return nearest.FirstOrDefault();
    }

    private static Finding? Check(SqlFile file, IEnumerable<SqlFile> earlier)
    {
        var problem = file.Depth > 0 ? "is in a sub-folder of Migrations. Move it up, and put any dialect in its name, as in 001_books.postgres.sql"
            : file.Number is null ? "doesn't start with a number, so it has no place in the order. Name it like 001_create_books.sql"
            : file.Variant.Length > 0 && file.Dialect is null
                ? $"is a variant for '{file.Variant}', which is no dialect. End it in .sqlite.sql, .postgres.sql or .mysql.sql, or take the dot out of its name"
            : earlier.FirstOrDefault(other => other.Number == file.Number && (other.Name != file.Name || other.Variant == file.Variant)) is { } twin
                ? $"has the same number as {twin.FileName}. Give it the next number or, if it is a variant, the same name"
            : null;
        if (problem is not null)
        {
            return Finding.Of(DataRules.BadFileName, PlaceIn(file, default), file.FileName, problem);
        }

        // Only statements at the start of a line count, since a procedure's own are indented.
        return TransactionControl.Match(file.Text) is { Success: true } control
            ? Finding.Of(DataRules.OwnTransaction, PlaceIn(file, new(control.Index, control.Length)), file.FileName, control.Value)
            : null;
    }

    private static SourcePlace PlaceIn(SqlFile file, TextSpan span) => new(file.Path, span, SourceText.From(file.Text).Lines.GetLinePositionSpan(span));
}
