using Mortise.CompilerServices;

namespace Mortise;

/// <summary>The generated code that modules bring for what nobody registers: concrete classes, and wrappers. The registry locks it.</summary>
internal sealed class Support
{
    private readonly TypeMap<Offer> _offers = new();
    private readonly TypeMap<Wrappers> _wrappers = new();

    public void Add(ModulePlan plan)
    {
        plan.OfferedClasses?.ForEach(offered =>
        {
            // Assemblies differ in which constructors they can reach, so a second offer may succeed where the first can't.
            if (OfferOf(offered.Type) is { Entry: null } offer)
            {
                offer.Unread = offer.Unread - offered.Describe + offered.Describe;
            }
        });
        plan.Wrappers?.ForEach(wrappers => _wrappers.GetOrAdd(wrappers.Element, wrappers));
    }

    /// <summary>A class that has been offered so far.</summary>
    public Entry? Offered(Type type) => _offers.Find(type) is { Value: var offer } ? Read(offer) : null;

    /// <summary>Reads every offer, and failing those tries reflection if the builder allows it.</summary>
    public Entry? Search(Type type, Func<Type, Definition?>? autoWire)
    {
        for (var hasMore = true; hasMore;)
        {
            hasMore = false;
            foreach (var offer in _offers.Values)
            {
                hasMore |= offer.Unread is not null;
                Read(offer);
            }
        }

        return Offered(type) ?? (autoWire?.Invoke(type) is { } definition ? OfferOf(type).Entry = new(definition, 0) : null);
    }

    public Wrappers WrappersOf(Type element) => _wrappers.Find(element)?.Value ?? _wrappers.Add(element, Wrappers.ByReflection(element));

    private Offer OfferOf(Type type) => _offers.Find(type)?.Value ?? _offers.Add(type, new());

    /// <summary>Reading a class offers those that it needs in turn.</summary>
    private Entry? Read(Offer offer)
    {
        if (offer.Unread is { } describe)
        {
            offer.Unread = null;
            var plan = new ModulePlan(null);
            describe(plan);
            offer.Entry ??= plan.Count > 0 ? new(plan[0], 0) : null;
            Add(plan);
        }

        return offer.Entry;
    }

    private sealed class Offer
    {
        public Action<ModulePlan>? Unread { get; set; }

        public Entry? Entry { get; set; }
    }
}
