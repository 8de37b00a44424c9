namespace Mortise.Web;

/// <summary>Marks a class or record that an action's parameter is filled as: from the path, then the JSON or form body, then the query.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct)]
public sealed class InputAttribute : Attribute
{
    /// <summary>Whether its DataAnnotations and validators run. Values that can't be read are errors either way. The default is true.</summary>
    public bool Validate { get; set; } = true;
}
