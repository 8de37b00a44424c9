using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json.Serialization;

namespace Mortise.Web;

/// <summary>Reads an enum by name. <c>Enum.TryParse</c> would take any number, and would add up a list of names that aren't flags.</summary>
internal static class EnumNames<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicFields)] T>
    where T : struct, Enum
{
    private static readonly bool IsFlags = typeof(T).IsDefined(typeof(FlagsAttribute), inherit: false);

    private static readonly (string Sent, string Declared)[] Members = [.. Enum.GetNames<T>().Select(name => (SentName(name), name))];

    /// <summary>Null on success, or else the end of a sentence that lists the names.</summary>
    public static string? Parse(string text, out T value)
    {
        value = default;
        var declared = IsFlags ? string.Join(",", text.Split(',', StringSplitOptions.TrimEntries).Select(name => Find(name) ?? "?")) : Find(text);
        return declared is not null && Enum.TryParse(declared, out value) ? null : "must be one of " + string.Join(", ", Members.Select(member => member.Sent));
    }

    private static string SentName(string name) => typeof(T).GetField(name)?.GetCustomAttribute<JsonStringEnumMemberNameAttribute>()?.Name ?? name;

    /// <summary>The member of exactly that name, or else the only one that differs in letter case or word separators.</summary>
    private static string? Find(string name)
    {
        foreach (var member in Members)
        {
            if (member.Sent == name)
            {
                return member.Declared;
            }
        }

        var close = Array.FindAll(Members, member => IsClose(member.Sent, name) || IsClose(member.Declared, name));
        return close.Length == 1 ? close[0].Declared : null;
    }

    private static bool IsClose(string one, string other) => Bare(one).Equals(Bare(other), StringComparison.OrdinalIgnoreCase);

    private static string Bare(string name) => name.Replace("_", "", StringComparison.Ordinal).Replace("-", "", StringComparison.Ordinal);
}
