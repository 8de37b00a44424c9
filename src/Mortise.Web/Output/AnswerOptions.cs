namespace Mortise.Web;

/// <summary>How the app answers. Read from the configuration section <c>Web</c>, or set with <c>Configure&lt;AnswerOptions&gt;</c>.</summary>
public sealed class AnswerOptions
{
    /// <summary>
    /// Whether JSON answers and errors are wrapped as <c>{"status":…,"data":…,"error":…}</c>. The default is false:
    /// bare values, and problem details for errors.
    /// </summary>
    public bool Envelope { get; set; }

    /// <summary>Whether each response has <c>X-Load-Time</c>: the seconds from the request's start to its headers. The default is false.</summary>
    public bool LoadTimeHeader { get; set; }
}
