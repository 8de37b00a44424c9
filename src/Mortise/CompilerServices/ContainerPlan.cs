using System.ComponentModel;

namespace Mortise.CompilerServices;

/// <summary>For generated code: a class marked <see cref="ContainerAttribute">[Container]</see>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ICompiledContainer
{
    /// <summary>Its modules.</summary>
    static abstract ContainerPlan Plan { get; }

    /// <summary>Creates it over definitions that a host or builder has put together.</summary>
    static abstract Container Create(ContainerSetup setup);
}

/// <summary>For generated code: a container's modules, in a form that costs nothing until one is needed.</summary>
/// <param name="moduleCount">How many modules there are, with all that they need.</param>
/// <param name="index">A line for each type, in ordinal order: its full name, and the positions of the modules that provide or extend it.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ContainerPlan(int moduleCount, string index)
{
    internal int ModuleCount => moduleCount;

    /// <summary>Describes the module at a position in the load order.</summary>
    public abstract ModulePlan Describe(int position);

    /// <summary>The closed forms of open generics that the generator saw.</summary>
    public virtual Template[] Templates() => [];

    /// <summary>Has the registry read the modules that name a type. Two types may share a line, which only means that a module is read early.</summary>
    internal void LoadModulesThatName(Type type, Registry registry)
    {
        while (type.HasElementType)
        {
            type = type.GetElementType()!;
        }

        var name = (type.IsConstructedGenericType ? type.GetGenericTypeDefinition() : type).FullName ?? "";
        for (var at = EndOfName(name); at >= 0 && index[at] == ' ';)
        {
            var position = 0;
            while (index[++at] is >= '0' and <= '9' and var digit)
            {
                position = (position * 10) + (digit - '0');
            }

            registry.Load(position);
        }
    }

    /// <summary>
    /// Finds the line by halving, and returns where its positions start; or -1. The search is written out because the platform's own
    /// are vectorized, and loading those costs a new process milliseconds.
    /// </summary>
    private int EndOfName(string name)
    {
        for (int low = 0, high = index.Length; low < high;)
        {
            var start = (low + high) / 2;
            while (start > low && index[start - 1] != '\n')
            {
                start--;
            }

            var same = 0;
            while (same < name.Length && index[start + same] == name[same])
            {
                same++;
            }

            var order = index[start + same] - (same < name.Length ? name[same] : ' ');
            if (order == 0)
            {
                return start + same;
            }

            if (order > 0)
            {
                high = start;
                continue;
            }

            low = start;
            while (index[low++] != '\n')
            {
            }
        }

        return -1;
    }
}
