namespace Mortise;

/// <summary>Microsoft's <c>ValidateOnBuild</c>: every registration must link, overridden ones too.</summary>
internal static class BuildValidation
{
    public static void Run(Container container, Func<Definition, bool> includes)
    {
        var errors = new List<Exception>();
        foreach (var entry in container.Registry.Entries())
        {
            var definition = entry.Definition;
            var isChecked = definition is DescriptorDefinition || container.Registry.For(definition.Service.Type).Winner(definition.Service.Name) == entry;
            if (!isChecked || !includes(definition) || definition.Service.Type.IsGenericTypeDefinition || Candidates.IsAnyName(definition.Service.Name))
            {
                continue;
            }

            try
            {
                if (StartCheck.Captor(container.Planner.NodeOf(entry, definition.Service)) is { } captor && container.Options.ValidatesScopes)
                {
                    errors.Add(new InvalidOperationException(StartCheck.Capture(captor)));
                }
            }
            catch (ResolutionException fault)
            {
                errors.Add(new InvalidOperationException(fault.Message));
            }
        }

        if (errors.Count > 0)
        {
            throw new AggregateException("Some services can't be built.", errors);
        }
    }
}
