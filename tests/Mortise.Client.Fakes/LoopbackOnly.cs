using System.Net;

namespace Mortise.Client.Fakes;

/// <summary>
/// Keeps the whole process off the network. As the default proxy it lets 127.0.0.1 through, and gives any other address a proxy
/// of a scheme that doesn't exist, so the request fails before a name is looked up. (What a proxy throws would be ignored.)
/// </summary>
public sealed class LoopbackOnly : IWebProxy
{
    public ICredentials? Credentials { get; set; }

    public static void Enforce() => HttpClient.DefaultProxy = new LoopbackOnly();

    public bool IsBypassed(Uri host) => host.Host == "127.0.0.1";

    public Uri GetProxy(Uri destination) => new("refused://127.0.0.1");
}
