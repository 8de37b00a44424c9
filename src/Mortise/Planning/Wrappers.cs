namespace Mortise;

/// <summary>Makes the generic wrappers of one element type. Generated code supplies these, so Native AOT compiles them.</summary>
internal abstract class Wrappers
{
    public abstract Type Element { get; }

    public abstract Type Enumerable { get; }

    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor, typeof(Wrappers<>))]
    public static Wrappers ByReflection(Type element) =>
        OpenGenerics.Close(typeof(Wrappers<>), [element]) is { } type
            ? (Wrappers)Activator.CreateInstance(type)!
            : throw new ResolutionException($"{Names.Of(element)} can't be a service.");

    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Arrays of reference types share their code. For a value type, a module that takes the list has compiled it.")]
    public static Type ArrayOf(Type element) => element.MakeArrayType();

    public static Array ToArray(Type arrayType, List<object?> items)
    {
        var array = Array.CreateInstanceFromArrayType(arrayType, items.Count);
        for (var i = 0; i < items.Count; i++)
        {
            array.SetValue(items[i], i);
        }

        return array;
    }

    public abstract object Lazy(Func<object?> resolve);

    public abstract object Func(Func<object?> resolve);

    public abstract object Dictionary(string[] names, object?[] items);
}

internal sealed class Wrappers<T> : Wrappers
{
    /// <summary>Names the array type, so that Native AOT compiles it.</summary>
    public override Type Element => Array.Empty<T>().GetType().GetElementType()!;

    public override Type Enumerable => typeof(IEnumerable<T>);

    /// <summary>This mode takes no lock that could deadlock, and doesn't remember a throw.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2091", Justification = "A Lazy<T> that is given a delegate never calls the constructor of T.")]
    public override object Lazy(Func<object?> resolve) => new Lazy<T>(() => (T)resolve()!, LazyThreadSafetyMode.PublicationOnly);

    public override object Func(Func<object?> resolve) => new Func<T>(() => (T)resolve()!);

    public override object Dictionary(string[] names, object?[] items)
    {
        var dictionary = new Dictionary<string, T>(names.Length);
        for (var i = 0; i < names.Length; i++)
        {
            dictionary[names[i]] = (T)items[i]!;
        }

        return dictionary;
    }
}
