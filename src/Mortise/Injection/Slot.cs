using System.Reflection;

namespace Mortise;

/// <summary>A parameter, property or field that is to be filled, and the service that it takes unless it is given something.</summary>
/// <param name="Name">Its own name.</param>
/// <param name="Type">Its own type.</param>
/// <param name="Need">The service; null if it takes <paramref name="Value"/>.</param>
/// <param name="Value">The given value, or the default of an optional service.</param>
/// <param name="IsGiven">Whether an argument took the place of its own service.</param>
internal sealed record Slot(string Name, Type Type, Dependency? Need, object? Value = null, bool IsGiven = false)
{
    /// <summary>By Mortise's rules: a parameter with a default, or a nullable one, is optional.</summary>
    public static Slot Of(ParameterInfo parameter, object? serviceName)
    {
        var slot = OfStrict(parameter, serviceName);
        return slot.Need is { } need
            ? slot with { Need = Loosen(need, need.IsOptional || new NullabilityInfoContext().Create(parameter).WriteState == NullabilityState.Nullable) }
            : slot;
    }

    /// <summary>By Microsoft's rules: only a default value makes a parameter optional.</summary>
    public static Slot OfStrict(ParameterInfo parameter, object? serviceName)
    {
        var type = parameter.ParameterType.IsByRef ? parameter.ParameterType.GetElementType()! : parameter.ParameterType;
        object? name = null;
        foreach (var attribute in parameter.GetCustomAttributes(inherit: false))
        {
            if (attribute is ServiceKeyAttribute && serviceName is not null)
            {
                return type.IsInstanceOfType(serviceName)
                    ? new(parameter.Name!, type, null, serviceName)
                    : throw new ResolutionException($"The name {Names.OfKey(serviceName)} doesn't fit '{parameter.Name}', which is marked [ServiceKey] and is {Names.Of(type)}.");
            }

            if (attribute is FromKeyedServicesAttribute keyed)
            {
                name = keyed.LookupMode == ServiceKeyLookupMode.InheritKey ? serviceName : keyed.Key;
            }
        }

        return new(parameter.Name ?? "", type, new(type, name, parameter.HasDefaultValue), parameter.HasDefaultValue ? DefaultOf(parameter, type) : null);
    }

    public static Slot Of(MemberInfo member)
    {
        var nullability = member is PropertyInfo property ? new NullabilityInfoContext().Create(property) : new NullabilityInfoContext().Create((FieldInfo)member);
        var name = member.GetCustomAttribute<FromKeyedServicesAttribute>()?.Key;
        return new(member.Name, nullability.Type, Loosen(new(nullability.Type, name), nullability.WriteState == NullabilityState.Nullable));
    }

    public bool Accepts(object? argument) => AsReference(argument) is { } reference ? Type.IsAssignableFrom(reference.Type) : GivenArguments.Fits(Type, argument);

    public Slot Given(object? argument) =>
        AsReference(argument) is { } reference ? new(Name, Type, Dependency.On(reference), IsGiven: true) : new(Name, Type, null, argument, IsGiven: true);

    /// <summary><c>int?</c> asks for the service <c>int</c>.</summary>
    private static Dependency Loosen(Dependency need, bool isOptional) => new(Nullable.GetUnderlyingType(need.Type) ?? need.Type, need.Name, isOptional);

    /// <summary>Metadata holds the default of a nullable enum as a number.</summary>
    private static object? DefaultOf(ParameterInfo parameter, Type type) =>
        parameter.DefaultValue is { } value && Nullable.GetUnderlyingType(type) is { IsEnum: true } choice ? Enum.ToObject(choice, value) : parameter.DefaultValue;

    private ServiceId? AsReference(object? argument) => Type == typeof(ServiceId) ? null : argument as ServiceId;
}
