namespace Mortise.Generators.Web.Models;

/// <summary>Finds what in an action takes the values of its route.</summary>
internal static class PathTakers
{
    /// <summary>The parameter, key or input member that gets the value, if any does.</summary>
    public static MemberModel? Of(RouteHole hole, IEnumerable<ParameterModel> parameters, IEnumerable<InputModel> inputs) =>
        Values(parameters, inputs)
            .FirstOrDefault(value => value.Source is Source.Usual or Source.Path && IsNamed(value, hole)
                && (value.Shape.IsFlat || value.Shape.Kind == ShapeKind.Json));

    /// <summary>The single fields that an action takes: its own parameters, its entities' keys, and the top members of its inputs.</summary>
    public static IEnumerable<MemberModel> Values(IEnumerable<ParameterModel> parameters, IEnumerable<InputModel> inputs) =>
        parameters.Where(parameter => parameter.Kind == ParameterKind.Field).Select(parameter => parameter.Value!)
            .Concat(parameters.SelectMany(parameter => parameter.Keys))
            .Concat(parameters.SelectMany(parameter => MembersOf(parameter, inputs)));

    public static IEnumerable<MemberModel> MembersOf(ParameterModel parameter, IEnumerable<InputModel> inputs) =>
        parameter is { Kind: not (ParameterKind.Field or ParameterKind.WholeBody), Value.Shape: { Kind: ShapeKind.Object } shape }
            ? inputs.Where(input => input.Reader == shape.Detail).SelectMany(input => input.Members)
            : [];

    public static bool IsNamed(MemberModel value, RouteHole hole) =>
        hole.Name.Equals(value.Name, StringComparison.OrdinalIgnoreCase) || hole.Name.Equals(value.SentAs, StringComparison.OrdinalIgnoreCase);
}
