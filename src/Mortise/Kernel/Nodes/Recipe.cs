using Mortise.CompilerServices;

namespace Mortise;

/// <summary>What a factory is known to do.</summary>
internal enum Maker : byte
{
    /// <summary>Anything. It may return an instance that has an owner already.</summary>
    Factory,

    /// <summary>It calls a constructor with nothing but its needs.</summary>
    Constructor,

    /// <summary>It calls a constructor, perhaps with values that were written by hand.</summary>
    ConstructorWithValues,
}

/// <summary>How a node builds an instance, and the rules that are applied to each.</summary>
internal readonly struct Recipe(Factory factory, Maker maker, CreationRules? rules)
{
    public Factory Factory => factory;

    public Maker Maker => maker;

    public CreationRules? Rules => rules;
}
