using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Container.Reading;
using Mortise.Generators.Data.Checks;
using Mortise.Generators.Data.Emitting;
using Mortise.Generators.Data.Models;
using Mortise.Generators.Data.Reading;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data;

/// <summary>Generates the parts of entities, the maps of the rows that queries read, and each module's migrations.</summary>
internal static class DataPipeline
{
    public static IncrementalValuesProvider<Contribution> Register(IncrementalGeneratorInitializationContext context)
    {
        RegisterEntities(context);
        RegisterRows(context);
        return RegisterMigrations(context);
    }

    private static void RegisterEntities(IncrementalGeneratorInitializationContext context)
    {
        var entities = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                "Mortise.Data.EntityAttribute",
                static (node, _) => node is TypeDeclarationSyntax,
                static (found, _) => found.TargetSymbol is INamedTypeSymbol { TypeKind: TypeKind.Class } type
                    ? EntityReader.Read(type, found.SemanticModel.Compilation)
                    : new(null))
            .WithTrackingName("Data.Entities");
        context.Report(entities.Where(static entity => entity.Finding is not null).Select(static (entity, _) => entity.Finding!));
        context.RegisterSourceOutput(
            entities.Where(static entity => entity.Model is not null).Select(static (entity, _) => entity.Model!),
            static (output, entity) => output.AddSource($"{entity.Declaration.FileName}.Entity.g.cs", EntityEmitter.Emit(entity)));
    }

    private static void RegisterRows(IncrementalGeneratorInitializationContext context)
    {
        var queries = context.SyntaxProvider.CreateSyntaxProvider(static (node, _) => QueryReader.MayBeQuery(node), QueryReader.Read)
            .Where(static query => query is not null)
            .Collect();
        context.Report(queries.SelectMany(static (all, _) => all.Select(query => query!.Finding).OfType<Finding>().Distinct()));

        var rows = queries
            .Select(static (all, _) =>
                all.Select(query => query!.Model).OfType<RowModel>().Distinct().OrderBy(row => row.Type, StringComparer.Ordinal).ToEquatableArray())
            .WithTrackingName("Data.Rows");
        context.RegisterSourceOutput(rows, static (output, all) =>
        {
            if (all.Count > 0)
            {
                output.AddSource("Mortise.RowMaps.g.cs", RowEmitter.Emit(all));
            }
        });
    }

    private static IncrementalValuesProvider<Contribution> RegisterMigrations(IncrementalGeneratorInitializationContext context)
    {
        var files = context.AdditionalTextsProvider.Where(MigrationReader.IsMigration).Select(MigrationReader.ReadFile).Collect();
        var modules = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                "Mortise.ModuleAttribute", static (node, _) => node is TypeDeclarationSyntax, static (found, _) => MigrationReader.ReadOwner(found))
            .Collect();
        var project = context.CompilationProvider.Select(static (compilation, _) => Project.Of(compilation));
        var plan = files.Combine(modules).Combine(project)
            .Select(static (input, _) =>
                input.Right is null ? new(default, default) : MigrationPlanner.Plan(input.Left.Left, input.Left.Right, input.Right.Assembly))
            .WithTrackingName("Data.Migrations");
        context.Report(plan.SelectMany(static (planned, _) => planned.Findings));

        var sets = plan.Select(static (planned, _) => planned.Sets).Combine(project);
        context.RegisterSourceOutput(sets, static (output, input) =>
        {
            if (input.Left.Count > 0)
            {
                output.AddSource("Mortise.Migrations.g.cs", MigrationEmitter.Emit(input.Left, input.Right!.Assembly));
            }
        });

        // DataModule is loaded ahead of all other modules, so its [Run] method migrates before any of theirs can seed rows.
        return sets.SelectMany(static (input, _) => input.Left.Select(set => new Contribution(
            set.Owner.Namespace,
            $"the migrations of {set.Owner.Name}",
            set.Owner.Place,
            input.Right!.MigrationSet,
            $"global::Mortise.Generated.{MigrationEmitter.ClassOf(input.Right.Assembly)}.{set.Method}",
            Foundations: EquatableArray.Of(input.Right.DataModule))));
    }

    /// <summary>What migrations need of the compilation; null for one that doesn't reference Mortise.Data.</summary>
    private sealed record Project(string Assembly, TypeRef MigrationSet, ModuleUse DataModule)
    {
        public static Project? Of(Compilation compilation) =>
            compilation.GetTypeByMetadataName("Mortise.Data.DataModule") is { } module
            && module.ContainingAssembly.GetTypeByMetadataName("Mortise.CompilerServices.MigrationSet") is { } set
                ? new(compilation.AssemblyName ?? "App", TypeReader.Read(set), ModuleUseReader.Read(module, null))
                : null;
    }
}
