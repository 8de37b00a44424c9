using System.ComponentModel;
using System.Globalization;
using Microsoft.AspNetCore.Http;
using Mortise.Web;

namespace Mortise.CompilerServices;

/// <summary>
/// One place in a request, whether or not the client sent anything there. A method that can't read it records why and returns
/// a default, so that binding goes on and all errors come back together.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly partial struct Field
{
    private readonly Node? _node;
    private readonly string _prefix;

    /// <summary>Null for an element of a list, which has <see cref="Index"/> instead.</summary>
    private readonly string? _name;

    internal Field(RequestBinder binder, Node? node, string prefix, string? name) => (Binder, _node, _prefix, _name) = (binder, node, prefix, name);

    /// <summary>The binder of the request.</summary>
    public RequestBinder Binder { get; }

    /// <summary>Whether nothing was sent.</summary>
    public bool IsAbsent => _node is null;

    /// <summary>Whether it is JSON's null, or an empty field, which is how a form says null.</summary>
    public bool IsNull => _node is { Kind: NodeKind.Null } or { Kind: NodeKind.Text, Text.Length: 0 };

    /// <summary>Whether it is absent or only white space, which for anything but a string is no value.</summary>
    public bool IsOmitted => _node is null || IsBlank(_node);

    /// <summary>Whether it is a checkbox that a form left out, which means false rather than "keep the default".</summary>
    public bool IsUnchecked => _node is null && Binder.HasForm && !IsKept;

    /// <summary>Whether a PATCH left it out, so that the stored value stays.</summary>
    public bool IsKept => _node is null && HttpMethods.IsPatch(Binder.Context.Request.Method);

    internal InputMember? Member { get; init; }

    internal int Index { get; init; }

    /// <summary>Whether this is an action's whole input, whose members are looked for in the path first.</summary>
    internal bool IsRoot { get; init; }

    internal bool FallsToQuery { get; init; }

    /// <summary>What errors are filed under: <c>items[0].qty</c>.</summary>
    internal string Key => _name is null ? string.Create(CultureInfo.InvariantCulture, $"{_prefix}[{Index}]") : InputErrors.Join(_prefix, _name);

    private string Label => Member?.Label ?? Key;

    /// <summary>A member of this object.</summary>
    public Field this[InputMember member]
    {
        get
        {
            var node = (IsRoot ? Binder.FindInPath(member) : null) ?? Binder.Find(_node, member) ?? (FallsToQuery ? Binder.FindInQuery(member) : null);
            return new(Binder, node, Key, member.KeyIn(Binder.Settings.Json)) { Member = member };
        }
    }

    /// <summary>Records that the field is required, unless it has an error already.</summary>
    public T Missing<T>()
    {
        if (!Binder.Errors.Concerns(Key))
        {
            Binder.Errors.Put(Key, InputRules.RequiredMessage(Member, Label));
        }

        return default!;
    }

    /// <summary>Records an error. The problem is the end of a sentence about the field.</summary>
    public T Refuse<T>(string problem)
    {
        Binder.Errors.Put(Key, Label.Length == 0 ? $"The request body {problem}." : $"The {Label} field {problem}.");
        return default!;
    }

    private static bool IsBlank(Node node) => node.Kind is NodeKind.Text or NodeKind.String && string.IsNullOrWhiteSpace(node.Text);

    /// <summary>Records why the node isn't what was expected.</summary>
    private T Mismatch<T>(Node? node, string expected) =>
        node is null or { Kind: NodeKind.Null } ? Missing<T>() : Refuse<T>(node.Kind == NodeKind.Invalid ? node.Text : expected);
}
