using System.ComponentModel.DataAnnotations;
using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>
/// Files what a rule on a whole object finds. Such rules run even when some fields have failed, so that the client hears
/// everything at once. What they say of those fields is dropped, since it is about a default and not what was sent.
/// </summary>
internal sealed class RuleReport(RequestBinder binder, string prefix, InputMember[] members)
{
    private readonly InputErrors? _earlier = binder.HasErrors ? binder.Errors.Copy() : null;

    /// <summary>Whether a rule threw on an object that is known to be invalid, as one does that relies on a required member.</summary>
    public bool Excuses(Exception exception) =>
        _earlier is not null && InputRules.IsStumble(exception);

    public void Add(ValidationResult? result)
    {
        foreach (var name in result?.MemberNames.DefaultIfEmpty("") ?? [])
        {
            Add(name ?? "", result!.ErrorMessage ?? "The value is not valid.");
        }
    }

    public void Add(string name, string message)
    {
        var json = binder.Settings.Json;
        var member = Array.Find(members, member => name.Equals(member.Name, StringComparison.OrdinalIgnoreCase) || name == member.SentAs);
        var key = InputErrors.Join(prefix, member?.KeyIn(json) ?? InputErrors.Convert(name, json.PropertyNamingPolicy));
        if (_earlier?.ContainsKey(key) != true)
        {
            binder.Errors.Put(key, message);
        }
    }

    public async ValueTask AskAsync<T>(IValidator<T> validator, T value)
    {
        var found = new InputErrors();
        try
        {
            await validator.ValidateAsync(value, found, binder.Context.RequestAborted);
        }
        catch (Exception exception) when (Excuses(exception))
        {
            // The errors that the validator stumbled on are the answer.
        }

        foreach (var (name, messages) in found)
        {
            Array.ForEach(messages, message => Add(name, message));
        }
    }
}
