namespace Mortise;

/// <summary>The container can't start. Every missing setting, import and service is listed at once.</summary>
public sealed class StartException : InvalidOperationException
{
    internal StartException(IReadOnlyList<string> problems)
        : base($"The container can't start:{string.Concat(problems.Select(problem => $"{Environment.NewLine}- {problem}"))}") => Problems = problems;

    /// <summary>One sentence or two for each problem, with its fix.</summary>
    public IReadOnlyList<string> Problems { get; }
}
