using System.Globalization;
using System.Text;

namespace Mortise;

/// <summary>Writes types and service names for messages, as a C# programmer would.</summary>
internal static class Names
{
    public static string Of(Type type)
    {
        if (type.IsArray)
        {
            return $"{Of(type.GetElementType()!)}[{new string(',', type.GetArrayRank() - 1)}]";
        }

        if (Nullable.GetUnderlyingType(type) is { } underlying)
        {
            return Of(underlying) + "?";
        }

        return Keyword(type) ?? (type.IsGenericType ? $"{Bare(type)}<{string.Join(", ", type.GetGenericArguments().Select(Of))}>" : type.Name);
    }

    /// <summary>The type's own name, without its generic arity.</summary>
    public static string Bare(Type type) => type.Name.IndexOf('`') is var tick and >= 0 ? type.Name[..tick] : type.Name;

    /// <summary>Only the type of a value is ever shown, since the value may be a secret.</summary>
    public static string OfValue(object? value) => value switch
    {
        null => "null",
        ServiceId reference => $"a reference to {reference}",
        _ => $"a value of type {Of(value.GetType())}",
    };

    /// <summary>A name may be a user's text, so it can't carry a line break into a log.</summary>
    public static string OfKey(object name)
    {
        var text = new StringBuilder();
        foreach (var letter in Convert.ToString(name, CultureInfo.InvariantCulture) ?? "")
        {
            _ = char.IsControl(letter) ? text.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}") : text.Append(letter);
        }

        return name switch
        {
            string => $"\"{text}\"",
            Enum => $"{name.GetType().Name}.{text}",
            _ => text.ToString(),
        };
    }

    private static string? Keyword(Type type) => type.IsEnum ? null : Type.GetTypeCode(type) switch
    {
        TypeCode.String => "string",
        TypeCode.Boolean => "bool",
        TypeCode.Byte => "byte",
        TypeCode.Int32 => "int",
        TypeCode.Int64 => "long",
        TypeCode.Double => "double",
        TypeCode.Decimal => "decimal",
        _ => type == typeof(object) ? "object" : null,
    };
}
