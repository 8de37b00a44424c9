namespace Mortise.Web;

/// <summary>The schema of an error when the envelope is switched on.</summary>
internal sealed record ErrorEnvelope(int Status, object? Data, EnvelopeError Error);

internal sealed record EnvelopeError(string Code, string Text, Dictionary<string, string[]>? Fields = null, string? TraceId = null);
