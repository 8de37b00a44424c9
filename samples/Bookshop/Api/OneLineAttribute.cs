using System.ComponentModel.DataAnnotations;

namespace Bookshop.Api;

/// <summary>Text with no line break or other control character.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class OneLineAttribute() : ValidationAttribute("The {0} field must be one line of plain text.")
{
    public override bool IsValid(object? value) => value is not string text || !text.Any(char.IsControl);
}
