namespace Mortise;

/// <summary>Builds an object that the container doesn't keep.</summary>
internal static class Creation
{
    public static object Create(Scope scope, [DynamicallyAccessedMembers(InstancePlan.Members)] Type type, object?[] arguments)
    {
        var plan = new InstancePlan(type, arguments, null);
        try
        {
            var instance = scope.Resolve(new ViewNode(new(type), [], owner => plan.Build(new(scope.Root.Planner.Link(plan.Needs), owner))))!;
            scope.Root.Registry.Rules?.Apply(scope, instance, Ownership.New);
            return instance;
        }
        catch (ResolutionException fault) when (fault.Leaving(new ServiceId(type)))
        {
            throw;
        }
    }
}
