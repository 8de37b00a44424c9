using System.Reflection;
using System.Runtime.Loader;
using Microsoft.Extensions.FileSystemGlobbing;

namespace Mortise;

/// <summary>Finds modules in assemblies that the app was not compiled with. This needs the JIT.</summary>
public static class Plugins
{
    /// <summary>
    /// Gives the public modules of the assemblies that match a glob. Pass them to <c>UseMortise</c> or
    /// <see cref="ContainerBuilder.Load{TContainer}"/> to load them on top of the app.
    /// </summary>
    /// <param name="glob">Such as <c>plugins/**/*.dll</c>. A relative one starts at the app's own folder.</param>
    /// <returns>The modules, ordered by their file's path and then by their full name, both compared ordinally.</returns>
    /// <exception cref="BadImageFormatException">A file that matches is not a .NET assembly.</exception>
    [RequiresUnreferencedCode("Plug-ins may use any part of the app's libraries, which trimming would remove.")]
    [RequiresDynamicCode("A native binary can't load assemblies.")]
    public static IModule[] Find(string glob)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(glob);
        var pattern = Path.GetFullPath(glob, AppContext.BaseDirectory);
        var folder = Path.GetDirectoryName(pattern.IndexOf('*') is var star and >= 0 ? pattern[..(star + 1)] : pattern)!;
        var files = new Matcher().AddInclude(Path.GetRelativePath(folder, pattern)).GetResultsInFullPath(folder).Order(StringComparer.Ordinal).ToArray();

        var context = new PluginContext(files);
        return [.. files.Select(context.Open).Distinct()
            .SelectMany(assembly => assembly.GetExportedTypes()
                .Where(type => type is { IsAbstract: false, ContainsGenericParameters: false } && type.IsAssignableTo(typeof(IModule)))
                .OrderBy(type => type.FullName, StringComparer.Ordinal))
            .Select(ModuleByType.OfAny)];
    }

    /// <summary>
    /// The app's own copy of an assembly always wins, so that a plug-in's services have the app's types. Plug-ins share
    /// one context, so that one can need another.
    /// </summary>
    [RequiresUnreferencedCode("Loads assemblies.")]
    private sealed class PluginContext : AssemblyLoadContext
    {
        private readonly string[] _files;

        public PluginContext(string[] files)
            : base(nameof(Plugins))
        {
            _files = files;

            // This event is raised only after the app's own context has been asked.
            Resolving += (_, name) => Locate(name) is { } path ? LoadFromAssemblyPath(path) : null;
        }

        public Assembly Open(string file)
        {
            try
            {
                return LoadFromAssemblyName(AssemblyName.GetAssemblyName(file));
            }
            catch (BadImageFormatException error)
            {
                throw new BadImageFormatException($"{file} is not a .NET assembly. Narrow the glob so that it matches only plug-ins.", file, error);
            }
        }

        protected override nint LoadUnmanagedDll(string unmanagedDllName) =>
            _files.Select(file => new AssemblyDependencyResolver(file).ResolveUnmanagedDllToPath(unmanagedDllName)).FirstOrDefault(path => path is not null) is { } found
                ? LoadUnmanagedDllFromPath(found)
                : 0;

        private string? Locate(AssemblyName name) =>
            _files.FirstOrDefault(file => Path.GetFileNameWithoutExtension(file) == name.Name)
            ?? _files.FirstOrDefault(file => AssemblyName.GetAssemblyName(file).Name == name.Name)
            ?? _files.Select(file => new AssemblyDependencyResolver(file).ResolveAssemblyToPath(name)).FirstOrDefault(path => path is not null);
    }
}
