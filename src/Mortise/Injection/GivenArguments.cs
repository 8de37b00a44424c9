namespace Mortise;

/// <summary>Matches given arguments to parameters. Every argument must find one.</summary>
internal static class GivenArguments
{
    public static bool Fits(Type type, object? value) => value is null ? !type.IsValueType || Nullable.GetUnderlyingType(type) is not null : type.IsInstanceOfType(value);

    /// <summary>Puts the arguments into <paramref name="slots"/>, whose first <paramref name="parameters"/> are parameters. Returns what is wrong, or null.</summary>
    public static string? Place(IReadOnlyList<object?> arguments, Slot[] slots, int parameters)
    {
        foreach (var argument in arguments.OfType<Argument>())
        {
            var at = argument.Position ?? PositionOf(argument.Name!, slots);
            var what = argument.Name is null ? $"position {argument.Position}" : $"'{argument.Name}'";
            var fault = at < 0 || at >= (argument.Name is null ? parameters : slots.Length) ? $"there is no parameter at or called {what}"
                : slots[at].IsGiven ? $"'{slots[at].Name}' is given twice"
                : !slots[at].Accepts(argument.Value) ? $"'{slots[at].Name}' is {Names.Of(slots[at].Type)}, and was given {Names.OfValue(argument.Value)}"
                : null;
            if (fault is not null)
            {
                return fault;
            }

            slots[at] = slots[at].Given(argument.Value);
        }

        foreach (var value in arguments.Where(argument => argument is not Argument))
        {
            var at = Array.FindIndex(slots, 0, parameters, slot => !slot.IsGiven && slot.Accepts(value));
            if (at < 0)
            {
                return $"no parameter is left for {Names.OfValue(value)}";
            }

            slots[at] = slots[at].Given(value);
        }

        return null;
    }

    /// <summary>Of the overloads that take the arguments, chooses the longest.</summary>
    public static (T Overload, Slot[] Slots) Choose<T>(string what, IEnumerable<T> overloads, Func<T, (Slot[] Slots, int Parameters)> read, IReadOnlyList<object?> arguments)
    {
        var tried = overloads.Select(overload =>
        {
            var (slots, parameters) = read(overload);
            return (overload, slots, parameters, fault: Place(arguments, slots, parameters));
        }).OrderByDescending(attempt => attempt.parameters).ToList();

        var fitting = tried.FindAll(attempt => attempt.fault is null);
        return fitting switch
        {
            [] => throw new ResolutionException(tried.Count == 0 ? $"There is no public {what}." : $"The {what} can't take the given arguments: {tried[0].fault}."),
            [var first, var second, ..] when first.parameters == second.parameters => throw new ResolutionException(
                $"Two overloads of the {what} tie: {Signature(first.slots)} and {Signature(second.slots)}. "
                + "Give an argument that only one takes, or mark one constructor with [ActivatorUtilitiesConstructor]."),
            [var best, ..] => (best.overload, best.slots),
        };

        static string Signature(Slot[] slots) => $"({string.Join(", ", slots.Select(slot => Names.Of(slot.Type)))})";
    }

    /// <summary>The exact spelling counts first, and then any letter case.</summary>
    private static int PositionOf(string name, Slot[] slots) =>
        Array.FindIndex(slots, slot => slot.Name == name) is var exact and >= 0 ? exact : Array.FindIndex(slots, slot => slot.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
