using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Benchmarks;

/// <summary>Ten minutes of mixed traffic on the Bookshop's native binary: pages, searches, API reads, writes and refusals.</summary>
internal static class LoadRun
{
    private const int Minutes = 10;
    private const int Clients = 16;

    public static async Task RunAsync()
    {
        var executable = await Projects.PublishAsync("samples/Bookshop", isNative: true);
        var folder = Directory.CreateTempSubdirectory("mortise-load-");
        using (var server = Server.Start(executable, "/api/books", "--contentRoot", folder.FullName, "--Logging:LogLevel:Default=Error"))
        {
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false, UseCookies = false }) { BaseAddress = new(server.Address) };
            var user = new { username = "load", email = "load@example.com", password = Guid.NewGuid().ToString() };
            (await client.PostAsJsonAsync("/api/users", user)).EnsureSuccessStatusCode();
            var token = await (await client.PostAsJsonAsync("/api/token", user)).Content.ReadFromJsonAsync<JsonObject>();
            client.DefaultRequestHeaders.Authorization = new("Bearer", (string?)token!["token"]);

            var (traffic, start) = (new Traffic(client), Stopwatch.GetTimestamp());
            var visitors = Enumerable.Range(0, Clients).Select(_ => Task.Run(async () =>
            {
                while (Stopwatch.GetElapsedTime(start).TotalMinutes < Minutes)
                {
                    await traffic.VisitAsync();
                }
            })).ToList();

            var memory = new List<object>();
            using var minute = new PeriodicTimer(TimeSpan.FromMinutes(1));
            while (memory.Count < Minutes && await minute.WaitForNextTickAsync())
            {
                memory.Add($"{server.Megabytes:0}");
            }

            await Task.WhenAll(visitors);
            Samples.PrintTable($"Load: {Clients} clients for {Minutes} minutes", ["requests", "failed", "memory after each minute, MB"], [[$"{traffic.Sent:#,0}", traffic.Failed, string.Join(", ", memory)]]);
        }

        folder.Delete(recursive: true);
    }

    private sealed class Traffic(HttpClient client)
    {
        private long _sent;
        private long _failed;

        public long Sent => _sent;

        public long Failed => _failed;

        public async Task VisitAsync()
        {
            foreach (var path in (string[])["/", "/?q=the", "/books/1", "/login", "/api/books?sort=-price", "/api/books/1", "/api/books/2"])
            {
                await ExpectAsync(200, () => client.GetAsync(path));
            }

            await ExpectAsync(404, () => client.GetAsync("/api/books/0"));
            await ExpectAsync(400, () => client.PostAsJsonAsync("/api/books", new { price = 0 }));
            if (await ExpectAsync(201, () => client.PostAsJsonAsync("/api/books", new { name = $"Load {Guid.NewGuid()}", price = 9.5 })) is { } book)
            {
                await ExpectAsync(200, () => client.PatchAsJsonAsync(book, new { price = 10 }));
                await ExpectAsync(204, () => client.DeleteAsync(book));
            }
        }

        /// <summary>Counts any other status, or no answer, as a failure. Returns the answer's <c>Location</c>.</summary>
        private async Task<Uri?> ExpectAsync(int status, Func<Task<HttpResponseMessage>> send)
        {
            Interlocked.Increment(ref _sent);
            try
            {
                using var answer = await send();
                return (int)answer.StatusCode == status ? answer.Headers.Location : throw new HttpRequestException($"{answer.RequestMessage?.RequestUri} gave {answer.StatusCode}.");
            }
            catch (Exception error) when (error is HttpRequestException or TaskCanceledException)
            {
                if (Interlocked.Increment(ref _failed) <= 10)
                {
                    await Console.Error.WriteLineAsync(error.Message);
                }

                return null;
            }
        }
    }
}
