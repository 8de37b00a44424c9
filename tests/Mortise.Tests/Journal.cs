using System.Collections.Concurrent;

namespace Mortise.Tests;

/// <summary>What happened, in order.</summary>
public sealed class Journal
{
    private readonly ConcurrentQueue<string> _lines = new();

    public string[] Lines => [.. _lines];

    public void Note(string line) => _lines.Enqueue(line);
}

public interface IPart
{
    string Name { get; }
}

/// <summary>A service that notes when it is built and disposed.</summary>
public class Part : IPart, IDisposable
{
    private readonly Journal _journal;

    public Part(Journal journal, string name)
    {
        _journal = journal;
        Name = name;
        journal.Note($"+{name}");
    }

    public string Name { get; }

    public IPart Inner { get; init; }

    public bool ThrowsOnDispose { get; init; }

    public static Part Around(Journal journal, string wrapper, IPart inner) => new(journal, $"{wrapper}({inner?.Name})") { Inner = inner };

    public void Dispose()
    {
        GC.SuppressFinalize(this);
        _journal.Note($"-{Name}");
        if (ThrowsOnDispose)
        {
            throw new IOException(Name);
        }
    }
}

[Module]
public partial class JournalModule(Journal journal)
{
    [Singleton]
    public Journal Journal() => journal;
}
