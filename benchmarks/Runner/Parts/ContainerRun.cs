namespace Benchmarks;

/// <summary>100 modules of five services on each container: the cold start, and a request.</summary>
internal static class ContainerRun
{
    public static async Task RunAsync()
    {
        const string Plain = "benchmarks/Container/Plain";
        var large = await Projects.PublishAsync(Plain, copies: 1000);
        var native = await Projects.PublishAsync(Plain, isNative: true);
        var plain = await Projects.PublishAsync(Plain);
        var peers = await Projects.PublishAsync("benchmarks/Container/Peers");

        Subject microsoft = new("Microsoft", plain, "microsoft"), pure = new("Pure.DI", peers, "pure"), nativeMicrosoft = new("Microsoft, Native AOT", native, "microsoft");
        Subject[] subjects =
        [
            new("by hand", plain, "hand"),
            new("Mortise, compiled", plain, "mortise"),
            new("Mortise, compiled, 5,000 services", large, "mortise"),
            new("BuildMortiseProvider", plain, "drop-in"),
            microsoft,
            pure,
            new("Pure.DI, without Resolve", peers, "pure-properties"),
            new("Autofac", peers, "autofac"),
            new("Mortise, compiled, Native AOT", native, "mortise"),
            new("BuildMortiseProvider, Native AOT", native, "drop-in"),
            nativeMicrosoft,
        ];

        var cold = await Samples.AlternateAsync(subjects, 21, subject => subject.MeasureAsync("cold"));
        var warm = await Samples.AlternateAsync(subjects, 7, subject => subject.MeasureAsync("warm"));
        Samples.PrintTable("Container", ["", "cold, ms", "× Pure.DI", "request, ns", "× Microsoft", "bytes"], subjects.Select(subject => new object[]
        {
            subject.Title,
            cold[subject][0],
            subject.Executable == native ? "" : $"{cold[subject][0].Over(cold[pure][0]).Median:0.00}",
            warm[subject][0],
            $"{warm[subject][0].Over(warm[subject.Executable == native ? nativeMicrosoft : microsoft][0]).Median:0.00}",
            $"{warm[subject][1].Median:#,0}",
        }));
    }

    private sealed record Subject(string Title, string Executable, string Name)
    {
        public async Task<double[]> MeasureAsync(string mode) => [.. (await Projects.RunAsync(Executable, Name, mode)).Split(' ').Select(figure => double.Parse(figure, provider: null))];
    }
}
