namespace Mortise;

/// <summary>The wording of what can go wrong in resolving a service. Each message gives the path and the fix.</summary>
internal static class Faults
{
    public static ResolutionException Missing(ServiceId service, Registry registry)
    {
        var near = Suggestions.Nearest(service, registry.KnownServices());
        var hint = near.Count == 0 ? "" : $" Did you mean {string.Join(" or ", near)}?";
        return new([service], (path, shown) => path.Count == 1
            ? $"No module provides {service}.{hint} {HowToProvide(service)}"
            : $"{path[0]} needs {service}, which no module provides ({shown}).{hint} {HowToProvide(service)}");
    }

    public static ResolutionException NothingToExtend(ExtensionDefinition extension) => new([extension.Service], (path, shown) =>
        $"{extension.Origin} extends {extension.Service}, which no module provides{(path.Count > 1 ? $" ({shown})" : "")}. "
        + "Provide it, or make the extension's first parameter nullable.");

    public static ResolutionException AnyName(Type type) =>
        new($"{nameof(KeyedService)}.{nameof(KeyedService.AnyKey)} means every name, so it can only be used to ask for a list of {Names.Of(type)}.");

    public static ResolutionException Cycle(ServiceId service) => Cycle([service]);

    public static ResolutionException Cycle(IEnumerable<ServiceId> path) => new(path, (steps, shown) =>
        $"{steps[^1]} depends on itself ({shown}). Take one of these as Lazy<T> or Func<T>, and use it only after construction.")
    { IsCycle = true };

    public static ResolutionException TooDeep(ServiceId service) => new([service], (path, shown) => path.Count(step => step == path[^1]) > 1
        ? $"{path[^1]} keeps asking for itself, and the stack is nearly full ({shown}). End the recursion."
        : $"The dependencies of {path[0]} nest too deeply, {path.Count} levels so far ({shown}). Shorten the chain.")
    { IsCycle = true };

    public static ResolutionException ScopedAtRoot(ServiceId scoped)
    {
        ResolutionException? fault = null;
        return fault = new([scoped], (path, shown) => fault!.Singleton is { } singleton
            ? Captured(singleton, scoped, shown)
            : $"{scoped} is scoped, and was asked for outside any scope{(path.Count > 1 ? $" ({shown})" : "")}. Call CreateScope() and ask the scope.");
    }

    public static string Captured(ServiceId singleton, ServiceId scoped, string path) =>
        $"{singleton} is a singleton, and would keep the scoped {scoped} past its scope ({path}). Make {singleton} scoped, or have it create a scope from IServiceScopeFactory.";

    public static string ReturnedNull(ServiceId service) => $"The factory of {service} returned null. Return an instance, or take the service as an optional dependency.";

    public static ResolutionException NullFrom(Node node) => new(ReturnedNull(node.Service));

    public static ResolutionException NotStarted(Node node)
    {
        var fault = new ResolutionException([], (path, shown) =>
            $"{node.Service} has an async factory, and was asked for before the container was started{(path.Count > 1 ? $" ({shown})" : "")}. Await StartAsync() first.");
        fault.Leaving(node);
        return fault;
    }

    private static string HowToProvide(ServiceId service) =>
        service.Name is not null ? $"Provide it with [Singleton, Named({Names.OfKey(service.Name)})] on a module's method, or with that name on the builder."
        : service.Type.Name == "IHttpClientFactory" ? "Call AddHttpClient() on the host's services."
        : service.Type.Namespace?.StartsWith("Microsoft.Extensions.", StringComparison.Ordinal) == true ? "A host supplies it: use UseMortise, or give the container a parent that has it."
        : service.Type is { IsClass: true, IsAbstract: false } && service.Type != typeof(string) ? $"Add [Transient<{service}>] to a module or .Transient<{service}>() to the builder."
        : $"Add [Singleton<{service}, ...>] to a module or .Singleton<{service}>(...) to the builder.";
}
