using System.ComponentModel.DataAnnotations;
using Microsoft.Extensions.DependencyInjection;
using Mortise.Web;

namespace Mortise.CompilerServices;

public readonly partial struct Field
{
    /// <summary>Applies the member's validation attributes to the value that it got, unless it couldn't be read.</summary>
    public void Check(object owner, object? value)
    {
        if (Binder.HasErrors && Binder.Errors.Concerns(Key))
        {
            return;
        }

        // A missing value makes the other rules' complaints beside the point, so the generator puts [Required] first.
        foreach (var rule in Member!.Rules)
        {
            if (InputRules.Check(rule, value, owner, Member, Binder) is { } message)
            {
                Binder.Errors.Put(Key, message);
                if (rule is RequiredAttribute)
                {
                    return;
                }
            }
        }
    }

    /// <summary>Applies <c>[Compare]</c>, whose own check would find the other member by reflection.</summary>
    public void Compare(object? value, object? other, string otherLabel, CompareAttribute rule)
    {
        if (!Equals(value, other) && !Binder.Errors.Concerns(Key))
        {
            Binder.Errors.Put(Key, rule.FormatErrorMessage(Label).Replace($"'{rule.OtherProperty}'", $"'{otherLabel}'", StringComparison.Ordinal));
        }
    }

    /// <summary>Applies the rules of a whole object: its class's attributes, and <see cref="IValidatableObject"/>.</summary>
    public void CheckWhole(object value, InputMember[] members, ValidationAttribute[] rules)
    {
        var report = new RuleReport(Binder, Key, members);
        var context = new ValidationContext(value, Member?.Label ?? value.GetType().Name, Binder.Context.RequestServices, null);
        try
        {
            Array.ForEach(rules, rule => report.Add(rule.GetValidationResult(value, context)));
            foreach (var result in (value as IValidatableObject)?.Validate(context) ?? [])
            {
                report.Add(result);
            }
        }
        catch (Exception exception) when (report.Excuses(exception))
        {
            // The errors that the rule stumbled on are the answer.
        }
    }

    /// <summary>Has <see cref="RequestBinder.ValidateAsync"/> run the container's validators on the object.</summary>
    public T AskValidators<T>(T value, InputMember[] members)
    {
        var binder = Binder;
        if (value is not null
            && binder.Context.RequestServices.GetService<IEnumerable<IValidator<T>>>() is { } validators and not IValidator<T>[] { Length: 0 })
        {
            Defer(binder, Key, members, validators, value);
        }

        return value;
    }

    /// <summary>Whether an exception from an input's constructor or setter is its way to refuse the values. If so, that is recorded.</summary>
    public bool IsRefusedBy(Exception exception)
    {
        if (exception is HttpException || Binder.HasErrors || !InputRules.IsRefusal(exception))
        {
            return exception is not HttpException && Binder.HasErrors;
        }

        var name = (exception as ArgumentException)?.ParamName is { } parameter and not "value" ? parameter : "";
        new RuleReport(Binder, Key, []).Add(name, exception is ValidationException ? exception.Message : "The value is not accepted.");
        return true;
    }

    /// <summary>One report serves all the validators, so that one's finding doesn't silence the next's.</summary>
    private static void Defer<T>(RequestBinder binder, string key, InputMember[] members, IEnumerable<IValidator<T>> validators, T value) =>
        binder.Defer(async () =>
    {
        var report = new RuleReport(binder, key, members);
        foreach (var validator in validators)
        {
            await report.AskAsync(validator, value);
        }
    });
}
