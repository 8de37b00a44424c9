using System.ComponentModel;
using Mortise.Web;

namespace Mortise.CompilerServices;

/// <summary>What an action takes and answers, for OpenAPI.</summary>
/// <param name="values">What it takes from the request.</param>
/// <param name="answers">What it may answer.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ActionDescription(DescribedValue[] values, DescribedAnswer[] answers)
{
    /// <summary>The summary in the action's XML documentation.</summary>
    public string? Summary { get; init; }

    internal DescribedValue[] Values => values;

    internal DescribedAnswer[] Answers => answers;
}

/// <summary>One status that an action may answer with.</summary>
/// <param name="status">The status.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DescribedAnswer(int status)
{
    internal int Status => status;

    internal Type? Body { get; init; }

    /// <summary>Gives the body's type when the envelope is switched on.</summary>
    internal Func<Type>? Enveloped { get; private init; }

    /// <summary>A status with a JSON body, or with plain text if <typeparamref name="T"/> is <c>string</c>.</summary>
    public static DescribedAnswer Of<T>(int status) => new(status) { Body = typeof(T), Enveloped = typeof(T) == typeof(string) ? null : Envelope<T>.Described };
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
