using System.ComponentModel;

namespace Mortise.CompilerServices;

/// <summary>What an action takes and answers, for OpenAPI.</summary>
/// <param name="values">What it takes from the request.</param>
/// <param name="answers">Its statuses, each with the type of its JSON body if that is known; <c>string</c> is plain text.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ActionDescription(DescribedValue[] values, (int Status, Type? Body)[] answers)
{
    /// <summary>The summary in the action's XML documentation.</summary>
    public string? Summary { get; init; }

    internal DescribedValue[] Values => values;

    internal (int Status, Type? Body)[] Answers => answers;
}

/// <summary>One value that an action takes.</summary>
/// <param name="member">Its name and rules; null for the whole body.</param>
/// <param name="place">Where it is sent.</param>
/// <param name="type">Its type.</param>
/// <param name="required">Whether a request must have it.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DescribedValue(InputMember? member, ValuePlace place, Type type, bool required)
{
    internal InputMember? Member => member;

    internal ValuePlace Place => place;

    internal Type Type => type;

    internal bool IsRequired => required;
}

/// <summary>Where in a request a value is sent.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum ValuePlace
{
    /// <summary>In the route.</summary>
    Path,

    /// <summary>In the query string.</summary>
    Query,

    /// <summary>In a header.</summary>
    Header,

    /// <summary>In a cookie.</summary>
    Cookie,

    /// <summary>As the whole body, or a field of it.</summary>
    Body,

    /// <summary>As a file, or files, in a multipart body.</summary>
    File,
}
