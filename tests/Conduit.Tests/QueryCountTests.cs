using Mortise.Testing.Servers;

namespace Conduit.Tests;

[Collection(nameof(Servers))]
public sealed class QueryCountTests(Servers servers)
{
    private int _marks;

    [SkippableTheory, EachDatabase]
    public async Task A_list_takes_the_same_number_of_queries_whatever_its_length(string database)
    {
        var settings = await servers.SettingsAsync(database);
        settings["Logging:LogLevel:Mortise.Data"] = "Debug";
        await using var app = await SampleProcess.StartAsync("Conduit", settings);
        var (author, reader) = (await new Caller(app).RegisterAsync(), await new Caller(app).RegisterAsync());
        await reader.CallAsync(200, $"POST /profiles/{author.Name}/follow");
        var comments = $"/articles/{await author.WriteAsync("First", "a")}/comments";
        await author.CallAsync(200, $"POST {comments}", new { comment = new { body = "One" } });

        var few = await CountAsync(reader, "/articles?tag=a", "/articles/feed", comments);
        for (var i = 0; i < 24; i++)
        {
            await author.WriteAsync("More", "a", $"b{i}");
            await author.CallAsync(200, $"POST {comments}", new { comment = new { body = "More" } });
        }

        Assert.Equal([(1, 3), (1, 3), (1, 2)], few);
        Assert.Equal([(20, 3), (20, 3), (25, 2)], await CountAsync(reader, "/articles?tag=a", "/articles/feed", comments));
        Assert.DoesNotContain(author.Email, app.Process.Output);
    }

    private async Task<List<(int Items, int Queries)>> CountAsync(Caller caller, params string[] lists)
    {
        var counts = new List<(int, int)>();
        foreach (var list in lists)
        {
            var start = await MarkAsync(caller);
            var items = (await caller.CallAsync(200, "GET " + list)).AsArray().Count;
            counts.Add((items, await MarkAsync(caller) - start - 1));
        }

        return counts;
    }

    /// <summary>The number of statements so far. The log is written later than the answer, so the query for tags marks how far it has come.</summary>
    private async Task<int> MarkAsync(Caller caller)
    {
        await caller.CallAsync(200, "GET /tags");
        _marks++;
        await caller.App.Process.WaitUntilAsync(() => Task.FromResult(Occurrences("group by tag") == _marks));
        return Occurrences("Running ");

        int Occurrences(string text) => caller.App.Process.Output.AsSpan().Count(text);
    }
}
