using Microsoft.AspNetCore.HostFiltering;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.Options;

namespace Mortise.Web;

/// <summary>The closed forms of the options services that every web host asks for, so that Native AOT needn't put them together at start.</summary>
internal static class WebOptionForms
{
    public static Type?[] All() =>
    [
        typeof(OptionsFactory<KestrelServerOptions>),
        typeof(OptionsFactory<SocketTransportOptions>),
        typeof(OptionsFactory<HostFilteringOptions>),
        typeof(OptionsMonitor<HostFilteringOptions>),
        typeof(OptionsFactory<RouteOptions>),
        typeof(OptionsFactory<FormOptions>),
        typeof(OptionsFactory<JsonOptions>),
        typeof(OptionsFactory<AnswerOptions>),
        Type.GetType("Microsoft.Extensions.Options.OptionsFactory`1[[Microsoft.AspNetCore.Hosting.GenericWebHostServiceOptions, Microsoft.AspNetCore.Hosting]], Microsoft.Extensions.Options"),
    ];
}
