using Microsoft.Extensions.Configuration;
using Mortise;
using Mortise.Web;

namespace Guestbook;

[Module]
[Singleton<Entries>]
public partial class GuestbookModule
{
    [Singleton]
    public SitePart Layout() => SitePart.Layout(Views.Layout.Create);

    [Singleton]
    public SitePart Credits() => SitePart.Foot(Views.Credits.Create);

    [Singleton]
    public SitePart NotFound() => SitePart.ErrorPage(404, Views.Lost.Create);
}

internal sealed record Entry(string Name, string Text);

internal sealed class Entries(IConfiguration configuration)
{
    private readonly System.Collections.Concurrent.ConcurrentQueue<Entry> _entries = [];

    public string Owner => configuration.GetModuleSection(typeof(GuestbookModule))["Owner"] ?? "us";

    public IReadOnlyList<Entry> All => [.. _entries];

    public void Add(Entry entry) => _entries.Enqueue(entry);
}
