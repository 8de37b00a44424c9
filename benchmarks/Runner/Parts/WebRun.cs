namespace Benchmarks;

/// <summary>200 routes on each framework: the start, and the server's processor time for each request.</summary>
internal static class WebRun
{
    private const int Processes = 5;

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

        var starts = await Samples.AlternateAsync(subjects, 21, subject =>
        {
            using var server = Server.Start(subject.Executable, Get.Path);
            return Task.FromResult<double[]>([server.FirstReply.TotalMilliseconds, server.Megabytes]);
        });

        Subject FloorOf(Subject subject) => subjects.Single(other => other.IsFloor && other.IsNative == subject.IsNative);
        Subject MortiseOf(Subject subject) => subjects[subjects.IndexOf(FloorOf(subject)) + 1];

        var gets = await LoadAsync(subjects, Get, rounds: 5);
        Samples.PrintTable("Web: GET", ["", "first reply, ms", "× floor", "memory at start, MB", "server CPU a request, µs", "× floor"], subjects.Select(subject => new object[]
        {
            subject.Title,
            starts[subject][0],
            $"{starts[subject][0].Over(starts[FloorOf(subject)][0]).Median:0.00}",
            starts[subject][1],
            gets[subject],
            gets[subject].Over(gets[FloorOf(subject)]),
        }));

        var frameworks = subjects.FindAll(subject => !subject.IsFloor);
        var (json, form) = (await LoadAsync(frameworks, Json, rounds: 2), await LoadAsync(frameworks, Form, rounds: 2));
        Samples.PrintTable("Web: validated POST, server CPU a request", ["", "JSON, µs", "× Mortise", "form, µs", "× Mortise"], frameworks.Select(subject => new object[]
        {
            subject.Title, json[subject], json[subject].Over(json[MortiseOf(subject)]), form[subject], form[subject].Over(form[MortiseOf(subject)]),
        }));
    }

    /// <summary>Two processes of one program differ by several percent for as long as they live, so each subject gets several.</summary>
    private static async Task<Dictionary<Subject, Samples>> LoadAsync(List<Subject> subjects, Wrk request, int rounds)
    {
        var all = subjects.ToDictionary(subject => subject, _ => new Samples());
        for (var process = 0; process < Processes; process++)
        {
            var servers = new Dictionary<Subject, Server>();
            try
            {
                subjects.ForEach(subject => servers[subject] = Server.Start(subject.Executable, Get.Path));
                await Samples.AlternateAsync(subjects, 1, subject => request.RunAsync(servers[subject], subject.IsNative ? 1 : 6));
                var results = await Samples.AlternateAsync(subjects, rounds, subject => request.RunAsync(servers[subject], 1));
                subjects.ForEach(subject => all[subject].AddRange(results[subject][0]));
            }
            finally
            {
                servers.Values.ToList().ForEach(server => server.Dispose());
            }
        }

        return all;
    }

    private sealed record Subject(string Title, string Executable, bool IsNative, bool IsFloor);
}
