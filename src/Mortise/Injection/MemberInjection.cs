using System.Reflection;

namespace Mortise;

/// <summary>Fills the <c>[Inject]</c> members of an object made elsewhere.</summary>
[RequiresUnreferencedCode("Members are found by reflection.")]
internal static class MemberInjection
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public static void Fill(Scope scope, object target, Func<MemberInfo, bool>? filter, IReadOnlyDictionary<string, object?>? overrides)
    {
        var type = target.GetType();
        var marked = Marked(type);
        if (overrides?.Keys.FirstOrDefault(name => !marked.Exists(member => member.Name == name)) is { } unknown)
        {
            throw new ArgumentException($"{Names.Of(type)} has no [Inject] member '{unknown}'. It has: {string.Join(", ", marked.Select(member => member.Name))}.", nameof(overrides));
        }

        var values = new List<(MemberInfo Member, object? Value)>();
        try
        {
            foreach (var member in marked.Where(filter ?? (_ => true)))
            {
                var slot = member is PropertyInfo { CanWrite: false }
                    ? throw new ResolutionException($"{Names.Of(type)}.{member.Name} is marked [Inject] but has no setter. Give it one, which may be private.")
                    : InstancePlan.Given(Slot.Of(member), overrides);
                if (slot.Need is not { } need)
                {
                    values.Add((member, slot.Value));
                }
                else if (scope.Root.Planner.Link(need) is { } node)
                {
                    values.Add((member, scope.Resolve(node)));
                }
            }
        }
        catch (ResolutionException fault) when (fault.Leaving(new ServiceId(type)))
        {
            throw;
        }

        values.ForEach(pair => InstancePlan.Set(pair.Member, target, pair.Value));
    }

    /// <summary>Base classes first. A virtual property counts once, however often it is overridden and marked.</summary>
    private static List<MemberInfo> Marked(Type? type)
    {
        if (type is null)
        {
            return [];
        }

        var members = Marked(type.BaseType);
        foreach (var member in type.GetFields(Declared).Concat<MemberInfo>(type.GetProperties(Declared)).Where(member => member.IsDefined(typeof(InjectAttribute), inherit: false)))
        {
            members.RemoveAll(earlier => Setter(member) is { } setter && setter == Setter(earlier));
            members.Add(member);
        }

        return members;
    }

    private static MethodInfo? Setter(MemberInfo member) => (member as PropertyInfo)?.SetMethod?.GetBaseDefinition();
}
