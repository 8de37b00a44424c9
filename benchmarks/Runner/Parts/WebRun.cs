namespace Benchmarks;

/// <summary>200 routes on each framework: the start, and the server's processor time for each request.</summary>
internal static class WebRun
{
    private static readonly Wrk Get = new("/r20/c/7");
    private static readonly Wrk Json = new("/orders/json", "application/json", """{"name":"Middlemarch","quantity":7}""");
    private static readonly Wrk Form = new("/orders/form", "application/x-www-form-urlencoded", "name=Middlemarch&quantity=7");

    public static async Task RunAsync()
    {
        var subjects = new List<Subject>();
        foreach (var (folder, title) in new[] { ("Floor", "floor"), ("Mortise", "Mortise"), ("Minimal", "minimal APIs"), ("FastEndpoints", "FastEndpoints"), ("Mvc", "MVC") })
        {
            subjects.Add(new(title, await Projects.PublishAsync($"benchmarks/Web/{folder}"), IsNative: false, IsFloor: folder == "Floor"));
        }

        foreach (var subject in subjects[..3])
        {
            var folder = Path.GetFileName(Path.GetDirectoryName(subject.Executable))!["Web.".Length..];
            subjects.Add(subject with { Title = subject.Title + ", Native AOT", Executable = await Projects.PublishAsync($"benchmarks/Web/{folder}", isNative: true), IsNative = true });
        }

        var starts = await Samples.AlternateAsync(subjects, 11, subject =>
        {
            using var server = Server.Start(subject.Executable, Get.Path);
            return Task.FromResult<double[]>([server.FirstReply.TotalMilliseconds, server.Megabytes]);
        });

        Subject FloorOf(Subject subject) => subjects.Single(other => other.IsFloor && other.IsNative == subject.IsNative);
        Subject MortiseOf(Subject subject) => subjects[subjects.IndexOf(FloorOf(subject)) + 1];

        var servers = subjects.ToDictionary(subject => subject, subject => Server.Start(subject.Executable, Get.Path));
        try
        {
            var gets = await LoadAsync(subjects, servers, Get, rounds: 7);
            Samples.PrintTable("Web: GET", ["", "first reply, ms", "memory at start, MB", "server CPU a request, µs", "× floor"], subjects.Select(subject => new object[]
            {
                subject.Title, starts[subject][0], $"{starts[subject][1].Median:0.0}", gets[subject][0], gets[subject][0].Over(gets[FloorOf(subject)][0]),
            }));

            var frameworks = subjects.FindAll(subject => !subject.IsFloor);
            var (json, form) = (await LoadAsync(frameworks, servers, Json, rounds: 3), await LoadAsync(frameworks, servers, Form, rounds: 3));
            Samples.PrintTable("Web: validated POST, server CPU a request", ["", "JSON, µs", "× Mortise", "form, µs", "× Mortise"], frameworks.Select(subject => new object[]
            {
                subject.Title, json[subject][0], json[subject][0].Over(json[MortiseOf(subject)][0]), form[subject][0], form[subject][0].Over(form[MortiseOf(subject)][0]),
            }));
        }
        finally
        {
            servers.Values.ToList().ForEach(server => server.Dispose());
        }
    }

    private static async Task<Dictionary<Subject, Samples[]>> LoadAsync(List<Subject> subjects, Dictionary<Subject, Server> servers, Wrk request, int rounds)
    {
        await Samples.AlternateAsync(subjects, 1, subject => request.RunAsync(servers[subject], subject.IsNative ? 1 : 6));
        return await Samples.AlternateAsync(subjects, rounds, subject => request.RunAsync(servers[subject], 1));
    }

    private sealed record Subject(string Title, string Executable, bool IsNative, bool IsFloor);
}
