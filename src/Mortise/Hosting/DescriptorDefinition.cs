using System.Reflection;
using Mortise.CompilerServices;

namespace Mortise;

/// <summary>A registration in an <see cref="IServiceCollection"/>, built by the rules of Microsoft's container.</summary>
internal sealed class DescriptorDefinition(ServiceDescriptor descriptor) : Definition(new(descriptor.ServiceType, descriptor.ServiceKey), descriptor.Lifetime)
{
    public object? Instance => descriptor.IsKeyedService ? descriptor.KeyedImplementationInstance : descriptor.ImplementationInstance;

    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)]
    public Type? Implementation => descriptor.IsKeyedService ? descriptor.KeyedImplementationType : descriptor.ImplementationType;

    internal override string Origin => "the service collection";

    internal override string Method => Implementation is { } type ? Names.Of(type) : Instance is null ? "a delegate" : "a value";

    public void RequireValid()
    {
        if (Implementation is { } type)
        {
            OpenGenerics.RequireImplements(Service, type);
        }
        else
        {
            RequireClosed();
        }
    }

    /// <summary>Which constructor is called depends on what the container has.</summary>
    public Dependency[] NeedsIn(Planner planner) => Implementation is { IsGenericTypeDefinition: false } type ? Choose(planner, type, Service.Name).Values.Needs : [];

    internal override Node Plan(Planner planner, ServiceId service)
    {
        if (Instance is { } instance)
        {
            return new ValueNode(service, instance);
        }

        if (Implementation is not { } type)
        {
            Factory call = descriptor.IsKeyedService
                ? arguments => descriptor.KeyedImplementationFactory!(ProviderOf(arguments), service.Name)
                : arguments => descriptor.ImplementationFactory!(ProviderOf(arguments));
            return planner.Built(service, descriptor.Lifetime, [], call, Maker.Factory);
        }

        var (constructor, values) = Choose(planner, type, service.Name);
        var needs = Array.ConvertAll(values.Needs, need => planner.Link(need, Asking.Strictly));
        return planner.Built(service, descriptor.Lifetime, needs, Invoking(ConstructorInvoker.Create(constructor), values), Maker.Constructor);
    }

    internal override Definition? Close(Type service, Registry registry) =>
        OpenGenerics.Close(Implementation!, service.GenericTypeArguments) is { } closed && closed.IsAssignableTo(service)
            ? new DescriptorDefinition(new(service, Service.Name, closed, descriptor.Lifetime))
            : null;

    private static IServiceProvider ProviderOf(Arguments arguments) => (arguments.Scope as ForeignScope)?.Provider ?? arguments.Scope;

    /// <summary>Up to four arguments are passed without an array.</summary>
    private static Factory Invoking(ConstructorInvoker constructor, SlotValues values) => values.Count switch
    {
        0 => _ => constructor.Invoke(),
        1 => arguments => constructor.Invoke(values.Get(0, arguments)),
        2 => arguments => constructor.Invoke(values.Get(0, arguments), values.Get(1, arguments)),
        3 => arguments => constructor.Invoke(values.Get(0, arguments), values.Get(1, arguments), values.Get(2, arguments)),
        4 => arguments => constructor.Invoke(values.Get(0, arguments), values.Get(1, arguments), values.Get(2, arguments), values.Get(3, arguments)),
        _ => arguments => constructor.Invoke(values.GetAll(arguments).AsSpan()),
    };

    /// <summary>The longest constructor whose services are all there. Any other such must take a subset of them.</summary>
    private static Choice Choose(
        Planner planner, [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type type, object? name)
    {
        var constructors = type.GetConstructors();
        if (constructors.Length == 1)
        {
            return ChoiceOf(constructors[0], name);
        }

        var all = Array.ConvertAll(constructors, constructor => ChoiceOf(constructor, name));
        var usable = Array.FindAll(all, choice => Array.TrueForAll(choice.Values.Needs, need => need.IsOptional || planner.Knows(need.Id, Asking.Strictly)));
        if (usable.Length == 0)
        {
            // Linking the shortest reports a service that is missing.
            return all.Length > 0
                ? all.Aggregate((shortest, next) => next.Values.Count <= shortest.Values.Count ? next : shortest)
                : throw new ResolutionException($"{Names.Of(type)} has no public constructor. Add one, or register it with a factory.");
        }

        var best = usable.Aggregate((longest, next) => next.Values.Count > longest.Values.Count ? next : longest);
        var taken = Array.ConvertAll(best.Constructor.GetParameters(), parameter => parameter.ParameterType);
        return Array.Find(usable, other => !Array.TrueForAll(other.Constructor.GetParameters(), parameter => taken.Contains(parameter.ParameterType))) is { Constructor: { } rival }
            ? throw new ResolutionException($"Two constructors of {Names.Of(type)} tie: {best.Constructor} and {rival}. Remove one, or register it with a factory.")
            : best;
    }

    private static Choice ChoiceOf(ConstructorInfo constructor, object? name) =>
        new(constructor, new(Array.ConvertAll(constructor.GetParameters(), parameter => Slot.OfStrict(parameter, name))));

    private sealed record Choice(ConstructorInfo Constructor, SlotValues Values);
}
