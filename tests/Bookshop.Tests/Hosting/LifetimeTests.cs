using System.Diagnostics;
using System.Net.Sockets;

namespace Bookshop.Tests.Hosting;

[Trait("Runs", "Process")]
public sealed class LifetimeTests : IDisposable
{
    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("bookshop-");

    [Fact]
    public async Task A_copy_of_its_folder_runs_from_any_directory_and_keeps_its_books_through_a_restart()
    {
        var published = Environment.GetEnvironmentVariable("BOOKSHOP_EXECUTABLE") is { Length: > 0 } path ? Path.GetFullPath(path) : null;
        var home = _root.CreateSubdirectory("installed").FullName;
        Copy(new(published is null ? SampleProcess.BuildFolder("Bookshop") : Path.GetDirectoryName(published)), home);

        await StartIn("first", async client =>
        {
            var clerk = await Customer.JoinAsync(client);
            await clerk.AddBook(7.25m, "Kept");
            (await clerk.Send("DELETE", "/api/books/1")).Is(204);
        });
        await StartIn("second", async client =>
        {
            var stranger = new Customer(client);
            (await stranger.Get("/api/books?q=Kept")).IsJson("""[{"id":13,"name":"Kept","price":7.25}]""");
            (await stranger.Get("/api/books/1")).Is(404);
            (await stranger.Get("/")).Is(200);
            (await stranger.Get("/css/site.css")).Is(200);
        });

        Assert.True(File.Exists(Path.Join(home, "App_Data", "Bookshop.db")));
        Assert.Empty(Directory.GetFileSystemEntries(Path.Join(_root.FullName, "first")));

        async Task StartIn(string directory, Func<HttpClient, Task> use)
        {
            var address = $"http://{Loopback.Host}:{Loopback.FreePort()}";
            var start = published is null
                ? new ProcessStartInfo(ChildProcess.Dotnet, [Path.Join(home, "Bookshop.dll"), "--urls", address])
                : new ProcessStartInfo(Path.Join(home, Path.GetFileName(published)), ["--urls", address]);
            start.WorkingDirectory = _root.CreateSubdirectory(directory).FullName;
            await using var process = new ChildProcess(start);
            await process.WaitUntilAsync(() => Task.FromResult(process.Output.Contains($"Now listening on: {address}")));
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(address) };
            await use(client);
        }
    }

    [SkippableFact]
    public async Task Sigterm_lets_a_request_in_flight_finish_and_ends_cleanly()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        await using var shop = await SampleProcess.StartAsync("Bookshop");
        var clerk = await Customer.JoinAsync(shop.Client);
        const string Body = """{"name":"Last orders","price":3}""";
        using var socket = new TcpClient(Loopback.Host, shop.Address.Port);
        using var reader = new StreamReader(socket.GetStream());
        var writer = new StreamWriter(socket.GetStream()) { AutoFlush = true };

        // The server says "continue" when the action starts to read, so the request is then known to be in flight.
        await writer.WriteAsync(
            $"POST /api/books HTTP/1.1\r\nHost: shop\r\nAuthorization: Bearer {clerk.Token}\r\nContent-Type: application/json\r\n"
            + $"Content-Length: {Body.Length}\r\nExpect: 100-continue\r\n\r\n");
        Assert.Equal("HTTP/1.1 100 Continue", await reader.ReadLineAsync());
        var log = Path.Join(shop.Folder, "App_Data", "Bookshop.db-wal");
        Assert.True(File.Exists(log));
        var exit = shop.Process.StopAsync();
        await shop.Process.WaitUntilAsync(() => Task.FromResult(shop.Process.Output.Contains("Application is shutting down")));
        await writer.WriteAsync(Body);

        Assert.Contains("HTTP/1.1 201 Created", await reader.ReadToEndAsync());
        Assert.Equal(0, await exit);
        Assert.DoesNotContain("fail:", shop.Process.Output);

        // SQLite removes its log when the last connection closes, which is when the container is disposed.
        Assert.False(File.Exists(log));
    }

    public void Dispose() => _root.Delete(recursive: true);

    private static void Copy(DirectoryInfo source, string target)
    {
        Directory.CreateDirectory(target);
        foreach (var file in source.GetFiles().Where(file => file.Extension is not (".dbg" or ".pdb")))
        {
            file.CopyTo(Path.Join(target, file.Name));
        }

        foreach (var folder in source.GetDirectories().Where(folder => folder.Name != "App_Data"))
        {
            Copy(folder, Path.Join(target, folder.Name));
        }
    }
}
