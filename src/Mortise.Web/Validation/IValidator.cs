namespace Mortise.Web;

/// <summary>A rule for an input or entity that any module can add, by registering it as a service. All that are registered run, in load order.</summary>
/// <typeparam name="T">An <c>[Input]</c> or an entity.</typeparam>
public interface IValidator<in T>
{
    /// <summary>Checks an input. It also runs when some fields have failed already, and those then hold their defaults.</summary>
    /// <param name="input">What was bound.</param>
    /// <param name="errors">Where to add what is wrong, by member name.</param>
    /// <param name="cancellationToken">Cancelled when the client goes away.</param>
    ValueTask ValidateAsync(T input, InputErrors errors, CancellationToken cancellationToken);
}
