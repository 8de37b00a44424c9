using System.Reflection;
using Mortise.CompilerServices;

namespace Mortise;

/// <summary>A call of a method that was found by its name.</summary>
internal sealed class MethodPlan(MethodInfo method, SlotValues values)
{
    public Dependency[] Needs => values.Needs;

    public Type ReturnType => method.ReturnType;

    [RequiresUnreferencedCode("The method is found by name.")]
    public static MethodPlan Choose(Type owner, MethodCall call)
    {
        var overloads = (owner.IsInterface ? owner.GetInterfaces().Prepend(owner) : [owner])
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Instance))
            .Where(method => method.Name == call.Method && !method.IsGenericMethodDefinition);
        var (chosen, slots) = GivenArguments.Choose(
            $"method {Names.Of(owner)}.{call.Method}",
            overloads,
            method => ([.. method.GetParameters().Select(parameter => Slot.Of(parameter, null))], method.GetParameters().Length),
            call.Arguments);
        return new(chosen, new(slots));
    }

    public object? Invoke(object target, Arguments arguments, int offset) =>
        method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, values.GetAll(arguments, offset), null);
}
