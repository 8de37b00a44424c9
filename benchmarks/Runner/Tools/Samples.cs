namespace Benchmarks;

/// <summary>Repeated measurements of one thing.</summary>
internal sealed class Samples : List<double>
{
    public double Median => this.Order().ToList() is var sorted ? (sorted[(Count - 1) / 2] + sorted[Count / 2]) / 2 : 0;

    /// <summary>Measures each subject in turn, round after round, so that a slow spell of the machine falls on all alike.</summary>
    public static async Task<Dictionary<T, Samples[]>> AlternateAsync<T>(IReadOnlyList<T> subjects, int rounds, Func<T, Task<double[]>> measure)
        where T : notnull
    {
        var results = new Dictionary<T, Samples[]>();
        for (var round = 0; round < rounds; round++)
        {
            foreach (var subject in round % 2 == 0 ? subjects : subjects.Reverse())
            {
                var figures = await measure(subject);
                results.TryAdd(subject, [.. figures.Select(_ => new Samples())]);
                Array.ForEach([.. figures.Index()], figure => results[subject][figure.Index].Add(figure.Item));
            }
        }

        return results;
    }

    public static void PrintTable(string title, string[] headings, IEnumerable<object[]> rows)
    {
        Console.WriteLine($"\n{title}\n");
        foreach (var row in rows.Prepend([.. headings.Select(_ => "---")]).Prepend([.. headings]))
        {
            Console.WriteLine($"| {string.Join(" | ", row)} |");
        }
    }

    /// <summary>Each sample against the other's of the same round.</summary>
    public Samples Over(Samples other) => [.. this.Zip(other, (mine, theirs) => mine / theirs)];

    public override string ToString() => Show(this.Min()) == Show(this.Max()) ? Show(Median) : $"{Show(Median)} ({Show(this.Min())}–{Show(this.Max())})";

    private string Show(double figure) => figure.ToString(Median < 10 ? "0.00" : Median < 100 ? "0.0" : "#,0", provider: null);
}
