namespace Mortise;

/// <summary>A module failed while it was created, set up or run. The cause is the inner exception.</summary>
public sealed class ModuleException : InvalidOperationException
{
    internal ModuleException(Type module, string stage, Exception cause)
        : base($"{Names.Of(module)} failed {stage}: {cause.Message}", cause) => Module = module;

    /// <summary>The module that failed.</summary>
    public Type Module { get; }
}
