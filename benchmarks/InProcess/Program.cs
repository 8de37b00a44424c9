using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Benchmarks;
using Perfolizer.Horology;

// BenchmarkDotNet measures one case after another, so a slow spell of the machine would fall on one alone. Its runs are kept short and
// repeated instead, and each case is compared with its baseline of the same round. The first rounds only let the JIT finish.
const int WarmingRounds = 2;
const int Rounds = 11;

var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithEvaluateOverhead(false).WithWarmupCount(1).WithIterationCount(3).WithIterationTime(TimeInterval.FromMilliseconds(50));
var config = ManualConfig.CreateEmpty()
    .AddJob(job)
    .AddDiagnoser(MemoryDiagnoser.Default)
    .AddLogger(BenchmarkDotNet.Loggers.NullLogger.Instance)
    .WithOptions(ConfigOptions.DisableLogFile)
    .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));

var type = args is ["Rows"] ? typeof(Rows) : typeof(Pipeline);
var rounds = Enumerable.Range(0, WarmingRounds + Rounds).Select(_ => BenchmarkRunner.Run(type, config)).ToList()[WarmingRounds..];
if (rounds.Find(round => round.Reports.IsEmpty || round.Reports.Any(report => !report.Success)) is { } failed)
{
    Console.WriteLine(string.Join("\n", failed.ValidationErrors.Select(error => error.Message).Prepend($"{type.Name} failed.")));
    return 1;
}

var cases = rounds[0].Reports.Select(report => report.BenchmarkCase).ToList();
Samples.PrintTable($"{type.Name}, in process", ["", "", "µs", "× baseline", "bytes"], cases.Select(measured => new object[]
{
    GroupOf(measured),
    measured.Descriptor.WorkloadMethod.Name,
    Times(measured),
    Times(measured).Over(Times(cases.Single(other => other.Descriptor.Baseline && GroupOf(other) == GroupOf(measured)))),
    $"{ReportOf(rounds[^1], measured).GcStats.GetBytesAllocatedPerOperation(measured):#,0}",
}));
return 0;

Samples Times(BenchmarkCase measured) => [.. rounds.Select(round => ReportOf(round, measured).ResultStatistics!.Mean / 1000)];

static BenchmarkReport ReportOf(Summary round, BenchmarkCase measured) => round.Reports.Single(report => report.BenchmarkCase.DisplayInfo == measured.DisplayInfo);

static string GroupOf(BenchmarkCase measured) => measured.Descriptor.Categories.FirstOrDefault() ?? $"{measured.Parameters[0].Value}";
