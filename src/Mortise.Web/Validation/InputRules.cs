using System.Collections.Concurrent;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Text.RegularExpressions;
using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>Applies DataAnnotations attributes one at a time, without <see cref="Validator"/> and its reflection.</summary>
internal static class InputRules
{
    /// <summary>Remembered, because under Native AOT asking for a type's assembly takes microseconds.</summary>
    private static readonly ConcurrentDictionary<Type, bool> IsBuiltIn = new();

    /// <summary>The rule's message, or null if the value passes.</summary>
    public static string? Check(ValidationAttribute rule, object? value, object owner, InputMember member, RequestBinder binder)
    {
        try
        {
            if (IsBuiltIn.GetOrAdd(rule.GetType(), static type => type.Assembly == typeof(RequiredAttribute).Assembly) && !rule.RequiresValidationContext)
            {
                return rule.IsValid(value) ? null : Message(rule, member.Label);
            }

            var context = new ValidationContext(owner, member.Label, binder.Context.RequestServices, null) { MemberName = member.Name };
            return rule.GetValidationResult(value, context)?.ErrorMessage;
        }
        catch (Exception exception)
            when (exception is RegexMatchTimeoutException or OverflowException or FormatException || exception.InnerException is FormatException)
        {
            return Message(rule, member.Label);
        }
        catch (Exception exception) when (binder.HasErrors && IsStumble(exception))
        {
            return null;
        }
    }

    public static string RequiredMessage(InputMember? member, string label) =>
        member?.Rules is [RequiredAttribute own, ..] ? Message(own, label)
        : label.Length == 0 ? "The request needs a body."
        : $"The {label} field is required.";

    /// <summary>Whether the exception is one that code throws to refuse a value.</summary>
    public static bool IsRefusal(Exception exception) => exception is ArgumentException or FormatException or OverflowException or ValidationException;

    /// <summary>Whether the exception is one that code throws on meeting a null, an empty list or a zero where it relied on a value.</summary>
    public static bool IsStumble(Exception exception) =>
        exception is NullReferenceException or ArgumentException or InvalidOperationException or IndexOutOfRangeException or ArithmeticException;

    /// <summary>Bounds are written as they must be sent. In a German culture the message would ask for 0,01, which is refused.</summary>
    private static string Message(ValidationAttribute rule, string label)
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return rule.FormatErrorMessage(label);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
