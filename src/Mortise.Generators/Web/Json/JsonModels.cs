using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Web.Json;

/// <summary>The JSON contracts that one controller or one call needs, and what stands in their way.</summary>
internal sealed record JsonUse(EquatableArray<JsonContract> Contracts, EquatableArray<JsonObstacle> Obstacles);

/// <summary>A finding that counts only in a trimmed or native app, and only if the user's own context lists none of <paramref name="Types"/>.</summary>
/// <param name="Types">The type without a contract, and those that lead to it.</param>
internal sealed record JsonObstacle(Finding Finding, EquatableArray<string> Types);

/// <summary>A <c>JsonSerializerContext</c> of the user's, with the types that it lists.</summary>
internal sealed record UserContext(string Type, EquatableArray<string> Listed);

/// <param name="RuntimeName">What <c>Type.Name</c> gives.</param>
/// <param name="Create">The C# that makes the contract, given <c>options</c>; null for an object, which has <paramref name="Shape"/>.</param>
/// <param name="IsBuiltIn">Whether it is a primitive, which says nothing about whose context should serve it.</param>
internal sealed record JsonContract(string Type, string RuntimeName, string? Create, ObjectContract? Shape = null, bool IsBuiltIn = false);

/// <param name="Creator">The C# that makes an instance, from <c>arguments</c> if there are <paramref name="Parameters"/>; null if none can be made.</param>
/// <param name="Settings">Assignments to the contract, from the type's attributes.</param>
internal sealed record ObjectContract(
    string? Creator, EquatableArray<string> Parameters, EquatableArray<PropertyContract> Properties, EquatableArray<string> Settings);

/// <param name="Values">Members of its <c>JsonPropertyInfoValues</c>.</param>
/// <param name="Settings">Assignments to the property, once it is made.</param>
/// <param name="Accessors">Declarations of the <c>[UnsafeAccessor]</c> methods that <paramref name="Values"/> call.</param>
internal sealed record PropertyContract(string Type, EquatableArray<string> Values, EquatableArray<string> Settings, EquatableArray<string> Accessors);
