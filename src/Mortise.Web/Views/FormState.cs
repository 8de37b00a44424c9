using System.Globalization;
using System.Net;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;

namespace Mortise.Web;

/// <summary>What a view needs to show a form, and to show it again as the user left it. Fields go by their <c>name</c>, in any letter case.</summary>
public sealed class FormState
{
    private readonly HttpContext _context;

    internal FormState(HttpContext context) => _context = context;

    /// <summary>The hidden field with the antiforgery token, which every form that posts needs.</summary>
    public IHtmlContent Antiforgery => new HtmlString(
        $"""<input type="hidden" name="{WebUtility.HtmlEncode(Tokens.FormFieldName)}" value="{WebUtility.HtmlEncode(Token)}">""");

    /// <summary>The antiforgery token alone, for a script to send in the header <c>RequestVerificationToken</c>.</summary>
    public string Token => Tokens.RequestToken!;

    /// <summary>All the errors that the action was handed or added, by field. Those about the whole input are under <c>""</c>.</summary>
    public IReadOnlyDictionary<string, string[]> Errors =>
        _context.Features.Get<InputErrors>() ?? (IReadOnlyDictionary<string, string[]>)System.Collections.ObjectModel.ReadOnlyDictionary<string, string[]>.Empty;

    private AntiforgeryTokenSet Tokens => field ??= (_context.RequestServices.GetService<IAntiforgery>() ?? throw SessionState.NoSiteModule())
        .GetAndStoreTokens(_context);

    private IFormCollection? Posted => _context.Features.Get<IFormFeature>()?.Form;

    /// <summary>A field's first error, or null when it has none.</summary>
    public string? Error(string field) => Errors.TryGetValue(field, out var messages) ? messages.FirstOrDefault() : null;

    /// <summary>The text that was posted in a field, exactly as typed; otherwise <paramref name="initial"/>, written as the binder reads it.</summary>
    public string Value(string field, object? initial = null) => Posted?[field] is [{ } typed, ..] ? typed : Format(initial);

    /// <summary>Whether a lone checkbox was ticked in the posted form; before any is posted, <paramref name="initial"/>.</summary>
    public bool IsChecked(string field, bool initial = false) =>
        Posted is { } form ? form[field].Any(value => value?.Trim().ToUpperInvariant() is not (null or "" or "FALSE" or "OFF" or "NO" or "0")) : initial;

    /// <summary>Whether an option, radio button or one of several checkboxes was chosen; before any form is posted, <paramref name="initial"/>.</summary>
    public bool IsChosen(string field, object? value, bool initial = false) => Posted is { } form ? form[field].Contains(Format(value)) : initial;

    // Date and time inputs show nothing for a value with more than milliseconds.
    private static string Format(object? value) => value switch
    {
        bool flag => flag ? "true" : "false",
        DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
        TimeOnly time => time.ToString("HH:mm:ss.FFF", CultureInfo.InvariantCulture),
        DateTime time => time.ToString("yyyy-MM-ddTHH:mm:ss.FFF", CultureInfo.InvariantCulture),
        DateTimeOffset instant => instant.ToString("yyyy-MM-ddTHH:mm:ss.FFFK", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
