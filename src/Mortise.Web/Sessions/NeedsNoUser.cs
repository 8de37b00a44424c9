namespace Mortise.Web;

/// <summary>Marks an endpoint that is the same for everyone, such as a static file, so that no session is loaded to learn who asks.</summary>
internal sealed class NeedsNoUser;
