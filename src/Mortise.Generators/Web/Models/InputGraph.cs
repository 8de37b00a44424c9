namespace Mortise.Generators.Web.Models;

/// <summary>Follows inputs into the inputs that they hold.</summary>
internal static class InputGraph
{
    /// <summary>Every input that reading values of these shapes may lead to, each once.</summary>
    public static List<InputModel> Reached(IEnumerable<InputModel> inputs, IEnumerable<ValueShape> shapes)
    {
        var unseen = inputs.ToDictionary(input => input.Reader);
        var reached = new List<InputModel>();
        foreach (var shape in shapes)
        {
            Follow(shape);
        }

        return reached;

        void Follow(ValueShape? shape)
        {
            for (; shape is not null; shape = shape.Item)
            {
                Visit(shape.Kind == ShapeKind.Object ? shape.Detail : null);
            }
        }

        void Visit(string? reader)
        {
            if (reader is not null && unseen.TryGetValue(reader, out var input) && unseen.Remove(reader))
            {
                reached.Add(input);
                input.Members.ToList().ForEach(member => Follow(member.Shape));
                input.Derived.ToList().ForEach(derived => Visit(derived.Reader));
            }
        }
    }
}
