namespace Mortise;

/// <summary>Finds the services that a mistaken request may have meant.</summary>
internal static class Suggestions
{
    private const int Most = 3;
    private const int LongestCompared = 200;

    public static List<string> Nearest(ServiceId wanted, IEnumerable<ServiceId> known) => [.. known
        .Where(candidate => candidate != wanted && Distance(wanted, candidate) is not null)
        .OrderBy(candidate => Distance(wanted, candidate)!.Value)
        .Take(Most)
        .Select(candidate => candidate.ToString() == wanted.ToString() ? candidate.Type.ToString() : candidate.ToString())];

    private static int? Distance(ServiceId wanted, ServiceId candidate)
    {
        var sameType = wanted.Type == candidate.Type;
        if (wanted.Name is not null && candidate.Name is not null)
        {
            return Close(Names.OfKey(wanted.Name), Names.OfKey(candidate.Name)) is { } typo ? typo + (sameType ? 0 : 1) : sameType ? LongestCompared : null;
        }

        var related = !wanted.Type.IsAssignableFrom(typeof(object)) && (wanted.Type.IsAssignableFrom(candidate.Type) || candidate.Type.IsAssignableFrom(wanted.Type));
        return sameType ? 3 : Close(Names.Of(wanted.Type), Names.Of(candidate.Type)) ?? (related ? LongestCompared : null);
    }

    /// <summary>The edit distance, ignoring case, if it is small enough to be a slip.</summary>
    private static int? Close(string wanted, string candidate)
    {
        var allowed = Math.Max(1, wanted.Length / 4);
        if (wanted.Length > LongestCompared || Math.Abs(wanted.Length - candidate.Length) > allowed)
        {
            return null;
        }

        var row = Enumerable.Range(0, candidate.Length + 1).ToArray();
        foreach (var letter in wanted)
        {
            var diagonal = row[0]++;
            for (var i = 1; i < row.Length; i++)
            {
                var replace = diagonal + (char.ToUpperInvariant(letter) == char.ToUpperInvariant(candidate[i - 1]) ? 0 : 1);
                diagonal = row[i];
                row[i] = Math.Min(replace, Math.Min(row[i], row[i - 1]) + 1);
            }
        }

        return row[^1] <= allowed ? row[^1] : null;
    }
}
