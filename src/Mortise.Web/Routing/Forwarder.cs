namespace Mortise.Web;

/// <summary>
/// Hands a request to another action. The generator gives it a property for each controller and a method for each action,
/// so <c>return Forward.Book.Get(7);</c> answers as <c>BookController.Get</c> does, under that action's own authorization.
/// </summary>
public sealed class Forwarder
{
    internal static readonly Forwarder Instance = new();

    private Forwarder()
    {
    }
}
