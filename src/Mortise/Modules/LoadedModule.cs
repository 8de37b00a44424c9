using Microsoft.Extensions.Configuration;
using Mortise.CompilerServices;

namespace Mortise;

/// <summary>A module in one container.</summary>
/// <param name="type">Null for what belongs to the app itself.</param>
/// <param name="plan">Null for a module written by hand.</param>
internal sealed class LoadedModule(Type? type, ModulePlan? plan)
{
    public Type? Type => type;

    public ModulePlan? Plan => plan;

    /// <summary>The instance that was passed, if one was.</summary>
    public IModule? Instance { get; set; }

    /// <summary>The instance that a host had to create before the container existed, to hand it the service collection.</summary>
    public IModule? EarlyInstance { get; private set; }

    private List<string>? EarlyProblems { get; set; }

    /// <summary>Null if its settings are incomplete, which is then reported at start with all else that is missing.</summary>
    public IModule? CreateEarly(IConfiguration? configuration)
    {
        EarlyInstance = Create(configuration, onlyChecks: false, out var problems);
        EarlyProblems = problems;
        return EarlyInstance;
    }

    public List<string> Problems(Func<IConfiguration?> configuration)
    {
        if (Instance is not null || plan?.FromSettings is null)
        {
            return [];
        }

        if (EarlyProblems is not null)
        {
            return EarlyProblems;
        }

        Create(configuration(), onlyChecks: true, out var problems);
        return problems;
    }

    public IModule? Create(IConfiguration? configuration, bool onlyChecks, out List<string> problems)
    {
        var settings = new ModuleSettings(type!, configuration, onlyChecks);
        problems = settings.Problems;
        try
        {
            return plan!.New is { } create ? create() : plan.FromSettings!(settings);
        }
        catch (Exception) when (settings.Problems.Count > 0)
        {
            // An options class refused the placeholder of a setting that is already noted as missing.
            return null;
        }
        catch (Exception error)
        {
            throw new ModuleException(type!, "in its constructor", error);
        }
    }
}
