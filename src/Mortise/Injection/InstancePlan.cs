using System.Reflection;
using System.Runtime.CompilerServices;
using Mortise.CompilerServices;

namespace Mortise;

/// <summary>Builds a class by reflection as the generator would: the marked or longest constructor, then the required members.</summary>
internal sealed class InstancePlan
{
    public const DynamicallyAccessedMemberTypes Members = DynamicallyAccessedMemberTypes.PublicConstructors
        | DynamicallyAccessedMemberTypes.NonPublicConstructors
        | DynamicallyAccessedMemberTypes.PublicProperties
        | DynamicallyAccessedMemberTypes.NonPublicProperties
        | DynamicallyAccessedMemberTypes.PublicFields
        | DynamicallyAccessedMemberTypes.NonPublicFields;

    private const BindingFlags Instance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly ConstructorInvoker _constructor;
    private readonly SlotValues _values;
    private readonly MemberInfo[] _members;
    private readonly MethodPlan[] _calls;

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "There are calls only if the user set InstanceDefinition.Calls, and was warned there.")]
    public InstancePlan(
        [DynamicallyAccessedMembers(Members)] Type type,
        IReadOnlyList<object?> arguments,
        object? serviceName,
        IReadOnlyDictionary<string, object?>? properties = null,
        IReadOnlyList<MethodCall>? calls = null)
    {
        MemberInfo[] settable = [.. type.GetProperties(Instance).Where(property => property.CanWrite), .. type.GetFields(Instance)];
        var named = (properties?.Keys ?? []).Select(name =>
            Array.Find(settable, member => member.Name == name) ?? throw new ResolutionException($"{Names.Of(type)} has no property '{name}' that can be set.")).ToArray();

        MemberInfo[] MembersFor(ConstructorInfo constructor) => constructor.IsDefined(typeof(SetsRequiredMembersAttribute))
            ? named
            : [.. named.Union(settable.Where(member => member.IsDefined(typeof(RequiredMemberAttribute))))];

        (Slot[], int) SlotsFor(ConstructorInfo constructor) => (
            [.. constructor.GetParameters().Select(parameter => Slot.Of(parameter, serviceName)), .. MembersFor(constructor).Select(member => Given(Slot.Of(member), properties))],
            constructor.GetParameters().Length);

        var (chosen, slots) = GivenArguments.Choose($"constructor of {Names.Of(type)}", Constructors(type), SlotsFor, arguments);
        _constructor = ConstructorInvoker.Create(chosen);
        _values = new(slots);
        _members = MembersFor(chosen);
        _calls = [.. (calls ?? []).Select(call => MethodPlan.Choose(type, call))];
        Needs = [.. _values.Needs, .. _calls.SelectMany(call => call.Needs)];
    }

    public Dependency[] Needs { get; }

    public static Slot Given(Slot member, IReadOnlyDictionary<string, object?>? values) =>
        values is null || !values.TryGetValue(member.Name, out var value) ? member
        : member.Accepts(value) ? member.Given(value)
        : throw new ResolutionException($"'{member.Name}' is {Names.Of(member.Type)}, and was given {Names.OfValue(value)}.");

    public static void Set(MemberInfo member, object target, object? value)
    {
        if (member is PropertyInfo property)
        {
            property.SetValue(target, value, BindingFlags.DoNotWrapExceptions, null, null, null);
        }
        else
        {
            ((FieldInfo)member).SetValue(target, value);
        }
    }

    public object Build(Arguments arguments)
    {
        var values = _values.GetAll(arguments);
        var parameters = values.Length - _members.Length;
        var instance = _constructor.Invoke(values.AsSpan(0, parameters));
        try
        {
            for (var i = 0; i < _members.Length; i++)
            {
                Set(_members[i], instance, values[parameters + i]);
            }

            var offset = _values.Needs.Length;
            foreach (var call in _calls)
            {
                call.Invoke(instance, arguments, offset);
                offset += call.Needs.Length;
            }
        }
        catch when (instance is IDisposable or IAsyncDisposable)
        {
            Owned.Dispose(instance);
            throw;
        }

        return instance;
    }

    private static List<ConstructorInfo> Constructors([DynamicallyAccessedMembers(Members)] Type type)
    {
        var usable = type.IsAbstract
            ? throw new ResolutionException($"{Names.Of(type)} is abstract or an interface, so it can't be built. Name a concrete class.")
            : type.GetConstructors(Instance).Where(constructor => constructor.IsPublic || constructor.IsAssembly).ToList();
        return usable.FindAll(constructor => constructor.IsDefined(typeof(ActivatorUtilitiesConstructorAttribute))) is [_, ..] marked ? marked
            : usable.FindAll(constructor => constructor.IsPublic) is [_, ..] open ? open
            : usable;
    }
}
