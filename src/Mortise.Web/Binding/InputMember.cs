using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json;

namespace Mortise.CompilerServices;

/// <summary>A parameter of an action, or a member of an input.</summary>
/// <param name="name">Its name in C#.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InputMember(string name)
{
    private Tuple<JsonNamingPolicy, string>? _converted;

    /// <summary>The name that an attribute gives it in requests.</summary>
    public string? SentAs { get; init; }

    /// <summary>What messages call it, if not by its name.</summary>
    public DisplayAttribute? Display { get; init; }

    /// <summary>Its validation attributes.</summary>
    public ValidationAttribute[] Rules { get; init; } = [];

    internal string Name => name;

    internal string Label => Display?.GetName() ?? name;

    /// <summary>Its name in requests and in errors.</summary>
    internal string KeyIn(JsonSerializerOptions options)
    {
        if (SentAs is not null || options.PropertyNamingPolicy is not { } policy)
        {
            return SentAs ?? name;
        }

        var converted = _converted;
        return (converted?.Item1 == policy ? converted : _converted = new(policy, policy.ConvertName(name))).Item2;
    }
}
