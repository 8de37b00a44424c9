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
/// <param name="describe">Describes the module at a position in the load order.</param>
/// <param name="index">A line for each type, in ordinal order: its full name, and the positions of the modules that provide or extend it.</param>
/// <param name="templates">The closed forms of open generics that the generator saw.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ContainerPlan(int moduleCount, Func<int, ModulePlan> describe, string index, Func<Template[]>? templates = null)
{
    internal int ModuleCount => moduleCount;

    internal Func<int, ModulePlan> Describe => describe;

    internal Func<Template[]>? Templates => templates;

    /// <summary>
    /// Two types may share a line, which only means that a module is read before it is needed. The search is written out
    /// because the platform's own are vectorized, and loading those costs a new process milliseconds.
    /// </summary>
    internal List<int> ModulesThatName(Type type)
    {
        while (type.HasElementType)
        {
            type = type.GetElementType()!;
        }

        var modules = new List<int>();
        var name = (type.IsConstructedGenericType ? type.GetGenericTypeDefinition() : type).FullName ?? "";
        for (var at = EndOfName(name); at >= 0 && index[at] == ' ';)
        {
            var position = 0;
            while (index[++at] is >= '0' and <= '9' and var digit)
            {
                position = (position * 10) + (digit - '0');
            }

            modules.Add(position);
        }

        return modules;
    }

    /// <summary>Finds the line by halving, and returns where its positions start; or -1.</summary>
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

/// <summary>For generated code: all that a container is made from.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ContainerSetup
{
    /// <summary>A compiled container that stands alone or under a parent.</summary>
    public ContainerSetup(ContainerPlan plan, IServiceProvider? parent, params IModule?[] modules)
        : this(new Registry(plan, modules), new(), parent)
    {
    }

    internal ContainerSetup(Registry registry, ContainerOptions options, IServiceProvider? parent)
    {
        Registry = registry;
        Options = options;
        Parent = parent;
    }

    internal Registry Registry { get; }

    internal ContainerOptions Options { get; }

    internal IServiceProvider? Parent { get; }
}
