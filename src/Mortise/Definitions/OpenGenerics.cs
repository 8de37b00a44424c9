namespace Mortise;

/// <summary>Closes generic classes at run time, for the forms that the generator didn't see.</summary>
internal static class OpenGenerics
{
    private const int DeepestNesting = 16;

    /// <summary>A generic service that needs a deeper form of itself has no end. Past this nesting, that is what it is taken for.</summary>
    public static bool IsEndless(Type type, int depth = 0) => depth > DeepestNesting
        || (type.HasElementType ? IsEndless(type.GetElementType()!, depth + 1) : Array.Exists(type.GenericTypeArguments, argument => IsEndless(argument, depth + 1)));

    /// <summary>The closed class, or null if the arguments don't fit its constraints.</summary>
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Code over reference types is shared, so it exists. For a value type that wasn't compiled, the user is told.")]
    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "A closed class keeps what was kept of its open form, which callers annotate.")]
    [UnconditionalSuppressMessage("Trimming", "IL2073", Justification = "As for IL2055.")]
    [UnconditionalSuppressMessage("Trimming", "IL2068", Justification = "As for IL2055.")]
    [return: DynamicallyAccessedMembers(InstancePlan.Members)]
    public static Type? Close(Type open, Type[] arguments)
    {
        try
        {
            return open.MakeGenericType(arguments);
        }
        catch (ArgumentException)
        {
            return null;
        }
        catch (NotSupportedException error)
        {
            throw new ResolutionException(
                $"{Names.Of(open)} was not compiled for {string.Join(", ", arguments.Select(Names.Of))}, and Native AOT can't do it now. Provide that closed form in a module.",
                error);
        }
    }

    /// <summary>Finds the type arguments that turn <paramref name="pattern"/>, such as <c>IStore&lt;List&lt;T&gt;&gt;</c>, into <paramref name="closed"/>.</summary>
    public static bool Match(Type pattern, Type closed, Type[] arguments)
    {
        if (pattern.IsGenericParameter)
        {
            return (arguments[pattern.GenericParameterPosition] ??= closed) == closed;
        }

        if (!pattern.ContainsGenericParameters)
        {
            return pattern == closed;
        }

        if (pattern.IsArray)
        {
            return closed.IsArray && pattern.GetArrayRank() == closed.GetArrayRank() && Match(pattern.GetElementType()!, closed.GetElementType()!, arguments);
        }

        return closed.IsConstructedGenericType
            && closed.GetGenericTypeDefinition() == pattern.GetGenericTypeDefinition()
            && pattern.GetGenericArguments().Zip(closed.GenericTypeArguments).All(pair => Match(pair.First, pair.Second, arguments));
    }

    public static void RequireImplements(ServiceId service, Type implementation)
    {
        var fault = implementation.IsAbstract ? "is abstract or an interface"
            : !service.Type.IsGenericTypeDefinition ? (service.Type == implementation || (service.Type.IsAssignableFrom(implementation) && !implementation.IsGenericTypeDefinition) ? null : "is not of that type")
            : !implementation.IsGenericTypeDefinition ? "is not an open generic"
            : implementation.GetGenericArguments().Length != service.Type.GetGenericArguments().Length ? "has a different number of type parameters"
            : null;
        if (fault is not null)
        {
            throw new ArgumentException($"{Names.Of(implementation)} can't provide {service}: it {fault}.", nameof(implementation));
        }
    }
}
