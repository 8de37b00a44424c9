namespace Mortise.Generators.Tests.Container;

public sealed class OutputTests
{
    private static readonly SourceProject Mail = new("""
        namespace Shop;

        [Module]
        [Singleton<IClock, SystemClock>]
        [Scoped<Basket>]
        [Singleton(typeof(IStore<>), typeof(Store<>))]
        [Alias<IReadBasket, Basket>]
        public partial class MailModule(string host, int port = 25)
        {
            [Singleton, Named("mail/from")]
            public string From() => "shop@example.com";

            [Singleton]
            public IMailer Mailer([Named("mail/from")] string from, IClock clock) => new SmtpMailer(host, port, from, clock);

            [Extend]
            public IMailer Retry(IMailer previous) => previous;

            [Run]
            public Task Check(IMailer mailer, CancellationToken stop) => Task.CompletedTask;
        }

        [Container(typeof(MailModule))]
        public partial class AppContainer;

        public interface IClock; public interface IMailer; public interface IReadBasket; public interface IStore<T>;
        internal class SystemClock : IClock;
        internal class Basket(Pricing pricing, Lazy<IMailer> mailer, int most = 10) : IReadBasket;
        internal class Pricing(IStore<decimal> prices);
        internal class Store<T>(IClock clock) : IStore<T> where T : struct;
        internal class SmtpMailer(string host, int port, string from, IClock clock) : IMailer;
        internal class Program { object Orders(Scope scope) => scope.Get<IStore<long>>(); }
        """);

    [Fact]
    public Task Module_and_container_are_plain_calls() => Verify(Mail.Generate().AssertClean().Text).UseDirectory("Snapshots");

    [Fact]
    public void Editing_an_unrelated_file_leaves_every_step_cached() => Mail.Generate()
        .AssertCachedAfterUnrelatedEdit("ReadModules", "ReadContainers", "ReadRequests", "PlaceContributions", "CompleteModules", "ReadClasses", "PlanContainers");

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(16)]
    [InlineData(65)]
    [InlineData(75)]
    public void Container_finds_each_of_its_modules_however_they_are_grouped(int count)
    {
        var numbers = Enumerable.Range(0, count).ToList();
        var assembly = new SourceProject(string.Concat(numbers.Select(i => $"[Module] partial class M{i} {{ [Singleton] int Number() => {i}; }}\n"))
            + $"[Container({string.Join(", ", numbers.Select(i => $"typeof(M{i})"))})] public partial class App;").Generate().AssertClean().Load();

        using var app = (Mortise.Container)Activator.CreateInstance(assembly.GetType("App"), [null]);

        Assert.Equal(numbers, app.Get<IEnumerable<int>>());
    }

    [Fact]
    public void Generated_code_grows_in_proportion_when_every_module_needs_the_one_before()
    {
        static int Size(int modules) => new SourceProject(
            "class S0; " + string.Concat(Enumerable.Range(1, modules).Select(i => $"[Module, Singleton<S{i}>] partial class M{i}; class S{i}(S{i - 1} before);\n"))).Generate().Text.Length;

        Assert.InRange(Size(200) / (double)Size(50), 3.5, 4.5);
    }
}
