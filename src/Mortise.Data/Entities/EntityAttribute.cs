namespace Mortise.Data;

/// <summary>
/// Maps a partial class or record to a table. The generator adds its row mapping, its <c>Columns</c>, and the methods
/// <c>SaveAsync</c> and <c>RemoveAsync</c>. Names are the C# ones in snake_case unless <c>[Table]</c> or <c>[Column]</c> gives
/// others. The key is the members marked <c>[Key]</c>, or else <c>Id</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class EntityAttribute : Attribute;
