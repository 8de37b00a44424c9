using System.Security.Cryptography;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.DependencyInjection;
using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>The files of all loaded modules' <c>wwwroot</c> folders. Of two with one path, the later module's is served.</summary>
internal sealed class StaticFiles
{
    private readonly Dictionary<string, StaticFile> _files = new(StringComparer.OrdinalIgnoreCase);

    public StaticFiles(IEnumerable<StaticFolder> folders)
    {
        foreach (var (path, open) in folders.SelectMany(folder => folder.Files))
        {
            _files[path] = new(path, open);
        }
    }

    public static string AddressOf(HttpContext context, string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var files = context.RequestServices.GetRequiredService<StaticFiles>()._files;
        return files.TryGetValue(path.TrimStart('~', '/'), out var file)
            ? Links.For(context).Root + file.Address
            : throw new InvalidOperationException($"No loaded module has '{path}' in a wwwroot folder. There are: {string.Join(", ", files.Keys.Order().Take(20))}.");
    }

    public void Map(IEndpointRouteBuilder routes)
    {
        foreach (var (path, file) in _files)
        {
            var segments = path.Split('/').Select(part => RoutePatternFactory.Segment(RoutePatternFactory.LiteralPart(part)));
            routes.Map(RoutePatternFactory.Pattern("/" + path, segments), file.SendAsync)
                .WithMetadata(new HttpMethodMetadata(["GET", "HEAD"]), new AllowAnonymousAttribute(), new ExcludeFromDescriptionAttribute(), new NeedsNoUser())
                .WithDisplayName("Static file " + path)
                .WithOrder(-1);
        }
    }

    private sealed class StaticFile(string path, Func<Stream> open)
    {
        private readonly string _type = FilePayload.TypeOf(path) is var type && type.StartsWith("text/", StringComparison.Ordinal) ? type + "; charset=utf-8" : type;

        public string Address => field ??= $"/{string.Join('/', path.Split('/').Select(Uri.EscapeDataString))}?v={Version}";

        private string Version => field ??= Hash();

        public Task SendAsync(HttpContext context) => Payload.File(open(), _type, version: Version)
            .WithHeader("Cache-Control", context.Request.Query["v"] == Version ? "public, max-age=31536000, immutable" : "no-cache")
            .ExecuteAsync(context);

        private string Hash()
        {
            using var content = open();
            return Convert.ToHexStringLower(SHA256.HashData(content), 0, 6);
        }
    }
}
