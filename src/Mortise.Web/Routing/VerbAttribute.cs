namespace Mortise.Web;

/// <summary>Makes a public method of a controller an action. A method may have several.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public abstract class VerbAttribute : Attribute
{
    private protected VerbAttribute(string? template) => Template = template;

    /// <summary>
    /// The route template, relative to the controller's <see cref="RouteAttribute"/> unless it starts with a slash.
    /// Null stands for the method's name: <c>SaveDraft</c> is <c>save-draft</c>.
    /// </summary>
    public string? Template { get; }
}

/// <summary>Answers GET, and HEAD unless another action does.</summary>
/// <param name="template">See <see cref="VerbAttribute.Template"/>.</param>
public sealed class GetAttribute(string? template = null) : VerbAttribute(template);

/// <summary>Answers POST.</summary>
/// <param name="template">See <see cref="VerbAttribute.Template"/>.</param>
public sealed class PostAttribute(string? template = null) : VerbAttribute(template);

/// <summary>Answers PUT.</summary>
/// <param name="template">See <see cref="VerbAttribute.Template"/>.</param>
public sealed class PutAttribute(string? template = null) : VerbAttribute(template);

/// <summary>Answers PATCH.</summary>
/// <param name="template">See <see cref="VerbAttribute.Template"/>.</param>
public sealed class PatchAttribute(string? template = null) : VerbAttribute(template);

/// <summary>Answers DELETE.</summary>
/// <param name="template">See <see cref="VerbAttribute.Template"/>.</param>
public sealed class DeleteAttribute(string? template = null) : VerbAttribute(template);

/// <summary>Answers HEAD, in place of the GET action on the same route.</summary>
/// <param name="template">See <see cref="VerbAttribute.Template"/>.</param>
public sealed class HeadAttribute(string? template = null) : VerbAttribute(template);

/// <summary>Answers OPTIONS.</summary>
/// <param name="template">See <see cref="VerbAttribute.Template"/>.</param>
public sealed class OptionsAttribute(string? template = null) : VerbAttribute(template);

/// <summary>Answers every method that no other action on the route does. With <c>{**rest}</c> it takes all requests under a prefix.</summary>
/// <param name="template">See <see cref="VerbAttribute.Template"/>.</param>
public sealed class AnyAttribute(string? template = null) : VerbAttribute(template);
