using Mortise.CompilerServices;

namespace Mortise;

/// <summary>The generated code that modules bring for what nobody registers: concrete classes, and wrappers. The registry locks it.</summary>
internal sealed class Support
{
    private readonly Dictionary<Type, Action<ModulePlan>> _unread = [];
    private readonly Dictionary<Type, Entry> _classes = [];
    private readonly Dictionary<Type, Wrappers> _wrappers = [];

    public void Add(ModulePlan plan)
    {
        if (plan.OfferedClasses is { } offers)
        {
            foreach (var (type, describe) in offers)
            {
                // Assemblies differ in which constructors they can reach, so a second offer may succeed where the first can't.
                if (!_classes.ContainsKey(type))
                {
                    _unread[type] = _unread.GetValueOrDefault(type) - describe + describe;
                }
            }
        }

        if (plan.Wrappers is { } wrappers)
        {
            wrappers.ForEach(one => _wrappers[one.Element] = one);
        }
    }

    /// <summary>A class that has been offered so far. Reading it offers those that it needs in turn.</summary>
    public Entry? Offered(Type type)
    {
        if (_unread.Remove(type, out var describe))
        {
            var plan = new ModulePlan(null);
            describe(plan);
            if (plan.Count > 0)
            {
                _classes[type] = new(plan[0], 0);
            }

            Add(plan);
        }

        return _classes.GetValueOrDefault(type);
    }

    /// <summary>Reads every offer, and failing those tries reflection if the builder allows it.</summary>
    public Entry? Search(Type type, Func<Type, Definition?>? autoWire)
    {
        while (_unread.Count > 0)
        {
            Array.ForEach([.. _unread.Keys], other => Offered(other));
        }

        return _classes.GetValueOrDefault(type) ?? (autoWire?.Invoke(type) is { } definition ? _classes[type] = new(definition, 0) : null);
    }

    public Wrappers WrappersOf(Type element) => _wrappers.TryGetValue(element, out var wrappers) ? wrappers : _wrappers[element] = Wrappers.ByReflection(element);
}
