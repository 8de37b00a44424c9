using System.Text.RegularExpressions;

namespace Benchmarks;

/// <summary>One kind of request, sent by wrk on 64 connections.</summary>
internal sealed partial record Wrk(string Path, string? ContentType = null, string? Body = null)
{
    /// <summary>Returns the server's processor time for each request in microseconds, and the requests a second. Any failed request is an error.</summary>
    public async Task<double[]> RunAsync(Server server, int seconds)
    {
        var script = System.IO.Path.GetTempFileName();
        await File.WriteAllTextAsync(script, Body is null ? "" : $"wrk.method = 'POST'\nwrk.headers['Content-Type'] = '{ContentType}'\nwrk.body = '{Body}'\n");
        var before = server.ProcessorTime;
        var report = await Projects.RunAsync("wrk", "-t1", "-c64", $"-d{seconds}s", "--timeout", "10s", "-s", script, server.Address + Path);
        var used = server.ProcessorTime - before;
        File.Delete(script);

        var requests = report.Contains("Non-2xx") || report.Contains("Socket errors")
            ? throw new InvalidOperationException($"Some requests failed:\n{report}")
            : double.Parse(Count().Match(report).Groups[1].Value, provider: null);
        return [used.TotalMicroseconds / requests, requests / seconds];
    }

    [GeneratedRegex(@"(\d+) requests in")]
    private static partial Regex Count();
}
