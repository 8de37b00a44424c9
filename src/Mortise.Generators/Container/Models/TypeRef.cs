using System.Globalization;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Models;

/// <summary>A type as plain data. It can be compared, closed over type arguments, and stored in a module's manifest.</summary>
internal sealed class TypeRef : IEquatable<TypeRef>
{
    private string? _code;
    private string? _id;
    private string? _definitionId;
    private string? _runtimeName;

    /// <param name="space">The namespace as C# spells it; empty for the global one, and for arrays and type parameters.</param>
    /// <param name="template">The rest of the name, with <c>{0}</c> for each argument: <c>Outer&lt;{0}&gt;.Inner</c>, <c>{0}[]</c>.</param>
    /// <param name="assembly">The declaring assembly where the type isn't public, since two assemblies may then share the name.</param>
    public TypeRef(TypeForm form, string space, string template, string assembly = "", EquatableArray<TypeRef> arguments = default, TypeFacts? facts = null)
    {
        Form = form;
        Namespace = space;
        Template = template;
        Assembly = assembly;
        Arguments = arguments;
        Facts = facts;
    }

    public TypeForm Form { get; }

    public string Namespace { get; }

    public string Template { get; }

    public string Assembly { get; }

    public EquatableArray<TypeRef> Arguments { get; }

    /// <summary>What a generic constraint may ask of this type. Only type arguments carry it.</summary>
    public TypeFacts? Facts { get; }

    /// <summary>The type as generated code names it.</summary>
    public string Code => _code ??= Keyword ?? Prefix + Fill(Arguments.Select(argument => argument.Code));

    /// <summary>Equal for two references exactly when they mean one type.</summary>
    public string Id => _id ??= Arguments.Count == 0 ? DefinitionId : $"{DefinitionId}({string.Join(",", Arguments.Select(argument => argument.Id))})";

    /// <summary>Equal for all closed forms of one generic type.</summary>
    public string DefinitionId => _definitionId ??= $"{Namespace}:{Template}:{Assembly}";

    /// <summary>The <c>FullName</c> of the type, of the generic type that it closes, or of its element.</summary>
    public string RuntimeName => _runtimeName ??= Form == TypeForm.Array
        ? Arguments[0].RuntimeName
        : $"{Namespace}.{string.Join("+", Template.Split('.').Select(WithArity))}".TrimStart('.').Replace("@", "");

    /// <summary>The operand of <c>typeof</c> for the generic type that this one closes.</summary>
    public string UnboundCode => Prefix + Fill(Arguments.Select(_ => "")).Replace(" ", "");

    /// <summary>The type as a message names it.</summary>
    public string Display => Keyword ?? (Arguments.Count == 0 ? Template : Is("System", "Nullable<{0}>") ? Arguments[0].Display + "?" : Fill(Arguments.Select(argument => argument.Display)));

    public bool IsOpen => Form == TypeForm.Parameter || (Arguments.Count > 0 && Arguments.Any(argument => argument.IsOpen));

    public int Depth => Arguments.Count == 0 ? 0 : 1 + Arguments.Max(argument => argument.Depth);

    private string Prefix => Form is TypeForm.Array or TypeForm.Parameter ? "" : Namespace.Length == 0 ? "global::" : $"global::{Namespace}.";

    private string? Keyword => Namespace != "System" ? null : Template switch
    {
        "String" => "string",
        "Object" => "object",
        "Boolean" => "bool",
        "Int32" => "int",
        "Int64" => "long",
        "Double" => "double",
        "Decimal" => "decimal",
        "Byte" => "byte",
        _ => null,
    };

    public bool Is(string space, string template) => Namespace == space && Template == template;

    /// <summary>Whether code in <paramref name="assembly"/> can name the type, leaving <c>InternalsVisibleTo</c> aside.</summary>
    public bool IsVisibleFrom(string assembly) =>
        Form != TypeForm.Hidden && (Assembly.Length == 0 || Assembly == assembly) && Arguments.All(argument => argument.IsVisibleFrom(assembly));

    /// <summary>Replaces type parameters, by name.</summary>
    public TypeRef Close(IReadOnlyDictionary<string, TypeRef> arguments) =>
        Form == TypeForm.Parameter ? (arguments.TryGetValue(Template, out var closed) ? closed : this)
        : !IsOpen ? this
        : new(Form, Namespace, Template, Assembly, Arguments.Select(argument => argument.Close(arguments)).ToEquatableArray(), Facts?.Close(arguments));

    /// <summary>Finds the type arguments that turn this open type into <paramref name="closed"/>.</summary>
    public bool Match(TypeRef closed, Dictionary<string, TypeRef> arguments)
    {
        if (Form != TypeForm.Parameter)
        {
            return DefinitionId == closed.DefinitionId && Arguments.Zip(closed.Arguments, (open, given) => open.Match(given, arguments)).All(fits => fits);
        }

        if (arguments.TryGetValue(Template, out var earlier))
        {
            return earlier.Id == closed.Id;
        }

        arguments[Template] = closed;
        return true;
    }

    public bool Equals(TypeRef? other) => other is not null
        && (Form, Template, Namespace, Assembly) == (other.Form, other.Template, other.Namespace, other.Assembly)
        && Equals(Facts, other.Facts)
        && Arguments.Equals(other.Arguments);

    public override bool Equals(object? obj) => Equals(obj as TypeRef);

    public override int GetHashCode() => Id.GetHashCode();

    public override string ToString() => Display;

    private static string WithArity(string part) => part.Split('<')[0] + (part.Count(letter => letter == '{') is var arity and > 0 ? $"`{arity}" : "");

    private string Fill(IEnumerable<string> arguments) =>
        Arguments.Count == 0 ? Template : string.Format(CultureInfo.InvariantCulture, Template, arguments.ToArray<object>());
}

internal enum TypeForm
{
    Named,

    /// <summary>A private or protected nested type, which only its surroundings can name.</summary>
    Hidden,
    Array,
    Parameter,
}
