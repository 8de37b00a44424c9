namespace Mortise.Web;

/// <summary>Says which part of the request fills a parameter or an input's member.</summary>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property | AttributeTargets.Field)]
public abstract class SourceAttribute : Attribute
{
    private protected SourceAttribute(string? name) => Name = name;

    /// <summary>The name that the client sends, in any letter case. Null stands for the parameter's or member's own.</summary>
    public string? Name { get; }
}

/// <summary>Takes the value from the route alone.</summary>
/// <param name="name">See <see cref="SourceAttribute.Name"/>.</param>
public sealed class FromPathAttribute(string? name = null) : SourceAttribute(name);

/// <summary>Takes the value, or a whole object, from the query string alone.</summary>
/// <param name="name">See <see cref="SourceAttribute.Name"/>.</param>
public sealed class FromQueryAttribute(string? name = null) : SourceAttribute(name);

/// <summary>Takes the value from a header. A list is split at its commas.</summary>
/// <param name="name">See <see cref="SourceAttribute.Name"/>.</param>
public sealed class FromHeaderAttribute(string? name = null) : SourceAttribute(name);

/// <summary>Takes the value from a cookie.</summary>
/// <param name="name">See <see cref="SourceAttribute.Name"/>.</param>
public sealed class FromCookieAttribute(string? name = null) : SourceAttribute(name);

/// <summary>Takes the value from a field of the JSON or form body. An object, or a list of objects, is the whole body unless it is given a name.</summary>
/// <param name="name">See <see cref="SourceAttribute.Name"/>.</param>
public sealed class FromBodyAttribute(string? name = null) : SourceAttribute(name);

/// <summary>Takes a parameter from the container, where its type would otherwise be read from the request or looks as if it should be.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class FromServicesAttribute : Attribute;
