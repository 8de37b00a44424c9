using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Benchmarks;

/// <summary>A server that this run started, on a free loopback port.</summary>
internal sealed class Server : IDisposable
{
    private readonly Process _process;

    private Server(Process process, int port) => (_process, Address) = (process, $"http://127.0.0.1:{port}");

    public string Address { get; }

    /// <summary>From the start of the process to the first whole answer.</summary>
    public TimeSpan FirstReply { get; private set; }

    public double Megabytes => Read(process => process.WorkingSet64) / 1024.0 / 1024;

    public TimeSpan ProcessorTime => Read(process => process.TotalProcessorTime);

    /// <summary>Starts a server and waits until it answers <paramref name="path"/> with 200.</summary>
    public static Server Start(string executable, string path, params string[] settings)
    {
        using var free = new TcpListener(IPAddress.Loopback, 0);
        free.Start();
        var port = ((IPEndPoint)free.LocalEndpoint).Port;
        free.Stop();

        var start = Stopwatch.GetTimestamp();
        var command = new ProcessStartInfo(executable, ["--urls", $"http://127.0.0.1:{port}", .. settings]) { WorkingDirectory = Path.GetDirectoryName(executable) };
        var server = new Server(Process.Start(command)!, port);
        while (!Answers(port, path))
        {
            if (server._process.HasExited || Stopwatch.GetElapsedTime(start).TotalSeconds > 30)
            {
                server.Dispose();
                throw new InvalidOperationException($"{executable} didn't answer {path} with 200.");
            }

            Thread.Sleep(1);
        }

        server.FirstReply = Stopwatch.GetElapsedTime(start);
        return server;
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    /// <summary>A bare socket, so that the client's own start-up isn't measured.</summary>
    private static bool Answers(int port, string path)
    {
        try
        {
            using var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { ReceiveTimeout = 30_000 };
            socket.Connect(IPAddress.Loopback, port);
            socket.Send(Encoding.ASCII.GetBytes($"GET {path} HTTP/1.1\r\nHost: localhost\r\n\r\n"));
            var reply = new byte[4096];
            return reply.AsSpan(0, socket.Receive(reply)).StartsWith("HTTP/1.1 200"u8);
        }
        catch (SocketException)
        {
            return false;
        }
    }

    private T Read<T>(Func<Process, T> figure)
    {
        _process.Refresh();
        return figure(_process);
    }
}
