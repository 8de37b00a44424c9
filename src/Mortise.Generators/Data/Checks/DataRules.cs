using Microsoft.CodeAnalysis;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data.Checks;

/// <summary>The diagnostics of Mortise.Data. Each has an entry in docs/diagnostics/data.md.</summary>
internal static class DataRules
{
    public static readonly DiagnosticDescriptor NotPartial = Finding.Describe(
        "MOR0201", "An entity must be partial", "{0} is an entity, so the generator adds to it. Add 'partial' to {1}.");

    public static readonly DiagnosticDescriptor Unmappable = Finding.Describe(
        "MOR0202", "A type can't be made from a row", "{0} can't be made from a row: {1}.");

    public static readonly DiagnosticDescriptor NoKey = Finding.Describe(
        "MOR0203", "An entity has no key", "{0} has no key. Add a property named Id, or mark one or more with [Key].");

    public static readonly DiagnosticDescriptor NoColumnType = Finding.Describe(
        "MOR0204", "No column holds this type",
        "{0} is of type {1}, which no column holds. Use a number, string, bool, byte[], Guid, date, time or enum, or mark it [NotMapped].");

    public static readonly DiagnosticDescriptor BadMember = Finding.Describe(
        "MOR0205", "A member can't do its job", "{0} {1}.");

    public static readonly DiagnosticDescriptor NotAnEntity = Finding.Describe(
        "MOR0206", "A repository needs an entity", "{0} is not an entity, so it has no repository. Mark it [Entity] and make it partial.");

    public static readonly DiagnosticDescriptor QuotedHole = Finding.Describe(
        "MOR0207", "A hole stands inside quotes or a comment",
        "This hole becomes a parameter, which SQL doesn't see inside {0}. Take it out, and build any text in C#, as in like {{\"%\" + text + \"%\"}}.");

    public static readonly DiagnosticDescriptor BadHole = Finding.Describe(
        "MOR0208", "A hole's value can't be a parameter",
        "A value of type {0} can't be an SQL parameter. Pass a number, string, bool, byte[], Guid, date, time or enum, a list of those after 'in', or a Sql.");

    public static readonly DiagnosticDescriptor BadFileName = Finding.Describe(
        "MOR0209", "A migration is misnamed", "{0} {1}.");

    public static readonly DiagnosticDescriptor UnclearOwner = Finding.Describe(
        "MOR0210", "Migrations have no clear owner", "{0}.");

    public static readonly DiagnosticDescriptor OwnTransaction = Finding.Describe(
        "MOR0211", "A migration has a transaction of its own",
        "{0} begins or ends a transaction, but each migration already runs in one with its journal entry. Remove '{1}'.");
}
