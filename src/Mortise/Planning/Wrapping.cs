namespace Mortise;

internal enum WrappingKind
{
    List,
    Lazy,
    Func,
    Dictionary,
}

/// <summary>A request for a service in a wrapper that the container supplies.</summary>
internal sealed record Wrapping(WrappingKind Kind, Type Element)
{
    public static Wrapping? Of(Type type, Asking asking)
    {
        var guesses = (asking & Asking.Guessing) != 0;
        if (!type.IsConstructedGenericType)
        {
            return guesses && type.IsSZArray ? new(WrappingKind.List, type.GetElementType()!) : null;
        }

        var definition = type.GetGenericTypeDefinition();
        var arguments = type.GenericTypeArguments;
        WrappingKind? kind = definition == typeof(IEnumerable<>) ? WrappingKind.List
            : !guesses ? null
            : definition == typeof(IReadOnlyList<>) || definition == typeof(IReadOnlyCollection<>) ? WrappingKind.List
            : definition == typeof(Lazy<>) ? WrappingKind.Lazy
            : definition == typeof(Func<>) ? WrappingKind.Func
            : IsDictionary(definition) && arguments[0] == typeof(string) ? WrappingKind.Dictionary
            : null;
        return kind is { } known ? new(known, arguments[^1]) : null;
    }

    public Node? Plan(Planner planner, ServiceId service, Asking asking)
    {
        var element = service with { Type = Element };
        return Kind switch
        {
            WrappingKind.List when DeferredElement(planner, asking) is { } deferred => deferred.PlanEach(planner, service, Element),
            WrappingKind.List => PlanList(planner, service, element),
            WrappingKind.Dictionary => PlanDictionary(planner, service, asking),
            _ => planner.Knows(element, asking) ? PlanDeferred(planner, service, element, asking) : null,
        };
    }

    private static bool IsDictionary(Type definition) =>
        definition == typeof(IReadOnlyDictionary<,>) || definition == typeof(IDictionary<,>) || definition == typeof(Dictionary<,>);

    private Node PlanList(Planner planner, ServiceId service, ServiceId element)
    {
        var nodes = planner.Container.Options.OnlyBuilds ? [] : planner.FindAll(element);
        var arrayType = Wrappers.ArrayOf(Element);
        return planner.Container.Parents is { } parents
            ? new ViewNode(service, nodes, scope => Wrappers.ToArray(arrayType, parents.List(scope, element, nodes)))
            : new ListNode(service, nodes, arrayType);
    }

    private ViewNode PlanDictionary(Planner planner, ServiceId service, Asking asking)
    {
        var wrappers = planner.Container.Registry.WrappersOf(Element);
        var names = Parents.NamesOf(planner.Container, DeferredElement(planner, asking)?.Element ?? Element).Distinct().ToArray();
        var nodes = Array.ConvertAll(names, name => planner.Find(new(Element, name), asking));
        return new(service, nodes, scope => wrappers.Dictionary(names, Array.ConvertAll(nodes, node => node!.Resolve(scope))));
    }

    /// <summary>For a collection of <c>Lazy&lt;T&gt;</c> or <c>Func&lt;T&gt;</c> that nothing provides as such, that inner wrapping.</summary>
    private Wrapping? DeferredElement(Planner planner, Asking asking) =>
        Of(Element, asking) is { Kind: WrappingKind.Lazy or WrappingKind.Func } inner && planner.Container.Registry.For(Element).Entries.Length == 0 ? inner : null;

    private ViewNode PlanDeferred(Planner planner, ServiceId service, ServiceId element, Asking asking) => Defer(planner, service, () => planner.Find(element, asking)!);

    /// <summary>One wrapper for each definition. A parent can't say how many it has without building them, so under one they are built at once.</summary>
    private Node PlanEach(Planner planner, ServiceId list, Type wrapper)
    {
        var element = list with { Type = Element };
        var arrayType = Wrappers.ArrayOf(wrapper);
        if (planner.Container.Parents is null)
        {
            var each = Array.ConvertAll(planner.EntriesOf(element), entry => Defer(planner, list with { Type = wrapper }, () => planner.NodeOf(entry, entry.Definition.Service)));
            return new ListNode(list, [.. each], arrayType);
        }

        var wrappers = planner.Container.Registry.WrappersOf(Element);
        var built = PlanList(planner, list, element);
        return new ViewNode(list, [built], scope => Wrappers.ToArray(arrayType, [.. ((Array)built.Resolve(scope)!).Cast<object?>().Select(item => Wrap(wrappers, () => item))]));
    }

    /// <summary>The target is linked on first use, which is why these two can break a cycle.</summary>
    private ViewNode Defer(Planner planner, ServiceId service, Func<Node> link)
    {
        var wrappers = planner.Container.Registry.WrappersOf(Element);
        Node? target = null;
        return new(service, [], scope => Wrap(wrappers, () => scope.Resolve(target ??= link())));
    }

    private object Wrap(Wrappers wrappers, Func<object?> resolve) => Kind == WrappingKind.Lazy ? wrappers.Lazy(resolve) : wrappers.Func(resolve);
}
