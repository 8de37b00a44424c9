using Microsoft.CodeAnalysis;
using Mortise.Generators.Data.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data.Reading;

/// <summary>Reads migration files, and the modules that may own them.</summary>
internal static class MigrationReader
{
    public static bool IsMigration(AdditionalText file) =>
        file.Path.EndsWith(".sql", StringComparison.OrdinalIgnoreCase) && new SqlFile(Slashed(file.Path), "").Depth is 0 or 1;

    public static SqlFile ReadFile(AdditionalText file, CancellationToken cancellation) =>
        new(Slashed(file.Path), (file.GetText(cancellation)?.ToString() ?? "").TrimStart('\uFEFF').Replace("\r\n", "\n"));

    public static MigrationOwner ReadOwner(GeneratorAttributeSyntaxContext context)
    {
        var module = (INamedTypeSymbol)context.TargetSymbol;
        var mark = module.Attribute("Mortise.Data", "MigrationsAttribute");
        return new(
            module.Code(),
            TypeDeclaration.NamespaceOf(module),
            new SqlFile(Slashed(context.TargetNode.SyntaxTree.FilePath), "").Folder,
            Setting("Name") ?? module.ToDisplayString(),
            Setting("Database"),
            mark is not null,
            SourcePlace.Of(module));

        string? Setting(string name) => mark?.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value as string;
    }

    private static string Slashed(string path) => path.Replace('\\', '/');
}
