using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Models;

/// <summary>A service's identity: its type and its name.</summary>
/// <param name="Name">The service key as a C# constant, or null for the unnamed service.</param>
internal sealed record ServiceRef(TypeRef Type, string? Name = null)
{
    public string Id => Name is null ? Type.Id : $"{Type.Id}#{Name}";

    public string Display => Name is null ? Type.Display : $"{Type.Display} {Name.Replace("global::", "")}";

    public ServiceRef Close(IReadOnlyDictionary<string, TypeRef> arguments) => this with { Type = Type.Close(arguments) };
}

/// <summary>A parameter or member that the container fills.</summary>
/// <param name="Default">The C# value to use when no module provides the service; null when the service is required.</param>
internal sealed record Need(ServiceRef Service, string? Default, SourcePlace? Place)
{
    public bool IsOptional => Default is not null;

    /// <summary>C# that takes the service from <paramref name="provider"/>, an <c>IServiceProvider</c> of any container.</summary>
    public string ResolveFrom(string provider)
    {
        var type = Service.Type.Code;
        var name = Service.Name ?? "null";
        return Default is null
            ? $"global::Mortise.CompilerServices.Services.Get<{type}>({provider}, {name})"
            : $"global::Mortise.CompilerServices.Services.GetOrDefault<{type}>({provider}, {name}, {Default})";
    }
}
