using System.Net;
using System.Net.Sockets;

namespace Mortise.Testing.Servers;

public static class Loopback
{
    public const string Host = "127.0.0.1";

    /// <summary>A port that the system has just found free.</summary>
    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
