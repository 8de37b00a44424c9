using Mortise.Tests.Docs;
using Mortise.Tests.Rules;

namespace Mortise.Tests.Injection;

public sealed class InjectionTests : IDisposable
{
    private readonly Container _app = new ContainerBuilder().Singleton<IClock, FakeClock>().Value("title", "from the container").Build();

    public void Dispose() => _app.Dispose();

    [Fact]
    public void Create_mixes_arguments_with_services_and_caches_nothing()
    {
        var invoice = _app.Create<Invoice>("first", 3, Argument.Named("note", "urgent"));

        Assert.Equal(new("first", _app.Get<IClock>(), 3, "urgent"), invoice);
        Assert.NotSame(invoice, _app.Create<Invoice>("first", 3));
        Assert.False(_app.Has<Invoice>());
    }

    [Fact]
    public void Given_arguments_win_over_services()
    {
        var clock = new FakeClock();

        Assert.Same(clock, _app.Create<Invoice>(clock, "title", 1).Clock);
        Assert.Equal(("b", "a"), _app.Create<Invoice>(Argument.At(3, "a"), "b", 1) is var made ? (made.Title, made.Note) : default);
        Assert.Equal("from the container", _app.Create<Invoice>(ServiceId.Of<string>("title"), 1).Title);
    }

    [Fact]
    public void Argument_that_fits_nothing_is_an_error_that_does_not_quote_it()
    {
        Assert.Contains("no parameter is left for a value of type Guid", Assert.Throws<ResolutionException>(() => _app.Create<Invoice>("a", 1, Guid.Empty)).Message);
        Assert.Contains("called 'nite'", Assert.Throws<ResolutionException>(() => _app.Create<Invoice>("a", 1, Argument.Named("nite", "x"))).Message);
        Assert.Contains("Invoice needs int", Assert.Throws<ResolutionException>(() => _app.Create<Invoice>("a")).Message);
    }

    [Fact]
    public void Created_object_belongs_to_the_caller()
    {
        var journal = new Journal();
        _app.Create<Part>(journal, "mine");
        _app.Dispose();
        Assert.Equal(["+mine"], journal.Lines);
    }

    [Fact]
    public void Create_fills_required_members_inherited_ones_too()
    {
        var page = _app.Create<Page>(Argument.Named("Number", 7));
        Assert.Equal((_app.Get<IClock>(), "from the container", 7), (page.Clock, page.Title, page.Number));
    }

    [Fact]
    public void Constructors_that_tie_are_an_error_until_an_argument_decides()
    {
        Assert.Contains("tie: (IClock) and (int)", Assert.Throws<ResolutionException>(() => _app.Create<Tied>()).Message);
        Assert.Equal("1", _app.Create<Tied>(1).From);
    }

    [Fact]
    public void Compiled_container_creates_a_class_whose_concrete_dependencies_no_module_names()
    {
        using var app = new AppContainer(new MailModule("host"));
        Assert.Same(app.Get<IClock>(), app.Create<Letter>("text").Envelope.Clock);
    }

    [Fact]
    public void Inject_fills_private_and_inherited_members()
    {
        var widget = _app.Inject(new Widget());
        Assert.Equal((_app.Get<IClock>(), "from the container", "kept"), (widget.BaseClock, widget.Title, widget.Optional));
    }

    [Fact]
    public void Inject_takes_a_filter_and_overrides()
    {
        var widget = _app.Inject(new Widget(), member => member.Name != "_clock", new Dictionary<string, object> { ["Title"] = "mine" });

        Assert.Equal((null, "mine"), (widget.BaseClock, widget.Title));
        Assert.Contains("no [Inject] member 'Titel'", Assert.Throws<ArgumentException>(() => _app.Inject(new Widget(), null, new Dictionary<string, object> { ["Titel"] = "" })).Message);
    }

    [Fact]
    public void Inject_sets_nothing_when_one_service_is_missing()
    {
        using var app = new ContainerBuilder().Singleton<IClock, FakeClock>().Build();
        var widget = new Widget();

        Assert.Contains("(Widget -> string \"title\")", Assert.Throws<ResolutionException>(() => app.Inject(widget)).Message);
        Assert.Null(widget.BaseClock);
    }

    [Fact]
    public async Task Class_that_names_its_modules_is_created_by_one_static_call()
    {
        var journal = new Journal();
        await using (var job = await Standalone.CreateAsync<NightlyJob>(new MailModule("smtp.example.com"), new JournalModule(journal), "nightly"))
        {
            Assert.Equal(1, job.Instance.Mailer.Pings);
        }

        Assert.Equal(["+nightly", "-nightly"], journal.Lines);
    }

    public sealed record Invoice(string Title, IClock Clock, int Copies, string Note = null);

    public sealed record Envelope(IClock Clock);

    public sealed record Letter(string Text, Envelope Envelope);

    public class PageBase
    {
        public required IClock Clock { get; init; }
    }

    public sealed class Page : PageBase
    {
        [Named("title")]
        public required string Title { get; init; }

        public required int Number { get; init; }
    }

    public sealed class Tied
    {
        public Tied(IClock clock) => From = $"{clock}";

        public Tied(int number) => From = $"{number}";

        public string From { get; }
    }

    public class WidgetBase
    {
        [Inject]
        private readonly IClock _clock = null;

        public IClock BaseClock => _clock;
    }

    public sealed class Widget : WidgetBase
    {
        [Inject, Named("title")]
        public string Title { get; private set; }

        [Inject, Named("absent")]
        public string? Optional { get; set; } = "kept";
    }

    [Needs<MailModule>]
    public abstract class MailJob(Journal journal, string name) : Part(journal, name);

    [Needs<JournalModule>]
    public sealed class NightlyJob(Journal journal, string name, IMailer mailer) : MailJob(journal, name)
    {
        public IMailer Mailer => mailer;
    }
}
