namespace Mortise.Generators.Tests.Container;

public sealed class WiringDiagnosticTests
{
    private const string App = """
        [Container(typeof(ShopModule))]
        public partial class AppContainer;
        """;

    [Fact]
    public void Missing_service_is_one_error_with_its_path_and_fix_however_many_need_it() => Assert.Equal(
        "Checkout needs IClock, which no module provides (Checkout -> Pricing -> IClock). Add [Singleton<IClock, ...>] to a module.",
        Build("""
            [Module]
            [Transient<Checkout>]
            public partial class ShopModule;

            public class Checkout(Pricing pricing, Report report);

            public class Pricing(IClock clock);

            public class Report(IClock other);

            public interface IClock;
            """).AssertOnly("MOR0001", "clock"));

    [Theory]
    [InlineData("[Named(\"prot\")] int port", "Add a [Singleton, Named(\"prot\")] method that returns int to a module. int is provided with [Named(\"port\")].")]
    [InlineData("int port", "Give the parameter a [Named] value or a default, or build its class in a factory method. int is provided with [Named(\"port\")].")]
    [InlineData("Lazy<IOther> port", "Add typeof(OtherModule) to the container.")]
    [InlineData("Microsoft.Extensions.Logging.ILogger port", "Take ILogger<T> instead, which the host supplies.")]
    [InlineData("System.Net.Http.HttpClient port", "Add [Import<HttpClient>] to a module if the host supplies it, or else a factory method.")]
    [InlineData("IStore<int> port", "no other form that is provided fits these type arguments.")]
    public void Fix_for_a_missing_service_suits_the_mistake(string parameter, string fix) => Assert.EndsWith(fix, Build($$"""
        [Module, Transient<Server>, Singleton(typeof(IStore<>), typeof(Store<>))]
        public partial class ShopModule { [Singleton, Named("port")] int Port() => 1; }
        [Module, Singleton<IOther, Other>] public partial class OtherModule;
        public class Server({{parameter}});
        public interface IOther; class Other : IOther;
        public interface IStore<T>; class Store<T> : IStore<T> where T : class;
        """).AssertOnly("MOR0001", "port"));

    [Fact]
    public void Unregistered_class_that_takes_several_plain_values_is_one_mistake() => Assert.Contains("Provide Settings with a factory method", Build("""
        [Module, Transient<Server>] public partial class ShopModule;
        public class Server(Settings settings);
        public record Settings(string Host, int Port);
        """).AssertOnly("MOR0001", "Host"));

    [Fact]
    public void Imports_usual_services_optional_needs_lists_and_overridden_factories_are_not_errors() => Build("""
        using Microsoft.Extensions.Configuration; using Microsoft.Extensions.Hosting; using Microsoft.Extensions.Logging; using Microsoft.Extensions.Options;
        [Module, Import<IHosted>, Import<string>(Name = "key"), Singleton<IThing, Broken>, Singleton<IThing, Fine>]
        public partial class ShopModule { [Extend] IHosted Wrap(IHosted previous) => previous; }
        public interface IHosted; public interface IThing; public interface IAbsent;
        class Broken(IAbsent absent) : IThing;
        class Fine(IHosted hosted, [Named("key")] string key, ILogger<Fine> log, IOptions<Fine> options, IConfiguration configuration, IHostEnvironment environment,
            TimeProvider time, IAbsent? maybe, IEnumerable<IAbsent> none, AppContainer app, ShopModule module, Broken? guess = null) : IThing;
        """).AssertClean();

    [Fact]
    public void Overridden_factory_is_validated_once_a_list_takes_it() => Build("""
        [Module, Singleton<IThing, Broken>, Singleton<IThing, Fine>, Singleton<All>] public partial class ShopModule;
        public interface IThing; public interface IAbsent;
        class Broken(IAbsent absent) : IThing; class Fine : IThing; class All(IThing[] things);
        """).AssertOnly("MOR0001", "absent");

    [Fact]
    public void Run_methods_extensions_and_open_generics_are_checked_too()
    {
        const string Types = "public interface IAbsent; public interface IStore<T>; class Store<T> : IStore<T>; class Needy<T>(IAbsent absent) : IStore<T>;";

        Assert.StartsWith("ShopModule.Seed needs IAbsent", Build($"[Module] public partial class ShopModule {{ [Run] void Seed(IAbsent absent) {{ }} }} {Types}").AssertOnly("MOR0001", "absent"));
        Build($"[Module, Singleton<Store<int>>] public partial class ShopModule {{ [Extend] Store<int> Wrap(Store<int> it, IAbsent more) => it; }} {Types}").AssertOnly("MOR0001", "more");
        Build($"[Module, Singleton(typeof(IStore<>), typeof(Needy<>))] public partial class ShopModule; {Types}").AssertOnly("MOR0001", "absent");
    }

    [Fact]
    public void Cycle_is_one_error_with_its_path() => Assert.StartsWith(
        "Orders depends on itself (Orders -> Invoices -> Orders). Take one of these as Lazy<T>",
        Build("""
            [Module]
            [Scoped<Orders>]
            [Scoped<Invoices>]
            public partial class ShopModule;

            public class Orders(Invoices invoices);

            public class Invoices(Orders orders, Ledger ledger);

            public class Ledger(Orders again);
            """).AssertOnly("MOR0002", "orders"));

    [Theory]
    [InlineData("Lazy<A>", true)]
    [InlineData("Func<A>", true)]
    [InlineData("IEnumerable<Lazy<A>>", true)]
    [InlineData("IEnumerable<A>", false)]
    [InlineData("A?", false)]
    public void Only_a_deferred_need_breaks_a_cycle(string need, bool breaks)
    {
        var built = Build($"[Module, Singleton<A>] public partial class ShopModule; class A(B b); class B({need} back);");
        _ = breaks ? built.AssertClean().Text : built.AssertOnly("MOR0002", "back");
    }

    [Fact]
    public void Captured_scoped_service_is_one_error_at_any_depth() => Assert.StartsWith(
        "Catalog is a singleton, and would keep the scoped Basket past its scope (Catalog -> Pricing -> Basket). Make Catalog scoped",
        Build("""
            [Module]
            [Singleton<Catalog>]
            [Scoped<Basket>]
            public partial class ShopModule
            {
                [Singleton]
                public string Title(Catalog catalog) => "shop";
            }

            public class Catalog(Pricing pricing);

            public class Pricing(Basket basket);

            public class Basket;
            """).AssertOnly("MOR0003", "Singleton<Catalog>"));

    [Theory]
    [InlineData("Lazy<Basket>")]
    [InlineData("Basket[]")]
    [InlineData("Func<Basket>[]")]
    [InlineData("IRead")]
    [InlineData("IStore<int>")]
    [InlineData("IReadOnlyDictionary<string, Basket>")]
    [InlineData("Microsoft.Extensions.Options.IOptionsSnapshot<Basket>")]
    public void Scoped_service_is_captured_through_any_wrapper(string need) => Build($$"""
        [Module, Singleton<Holder>, Scoped<Basket>, Scoped<Basket>(Name = "x"), Alias<IRead, Basket>, Transient(typeof(IStore<>), typeof(Store<>))] public partial class ShopModule;
        class Holder({{need}} it); interface IRead; class Basket : IRead; interface IStore<T>; class Store<T>(Basket basket) : IStore<T>;
        """).AssertOnly("MOR0003", "Singleton<Holder>");

    [Fact]
    public void Extension_of_a_singleton_cannot_capture_a_scoped_service() => Build("""
        [Module, Singleton<Holder>, Scoped<Basket>] partial class ShopModule { [Extend] Holder Wrap(Holder previous, Basket basket) => previous; }
        class Holder; class Basket;
        """).AssertOnly("MOR0003", "Singleton<Holder>");

    [Fact]
    public void Extension_with_nothing_to_extend_is_one_error_even_when_the_service_is_needed()
    {
        Assert.StartsWith("ShopModule.Retry extends IMailer, which no module provides.", Build("""
            [Module]
            public partial class ShopModule
            {
                [Extend]
                public IMailer Retry(IMailer previous) => previous;

                [Run]
                public void Check(IMailer mailer) { }
            }

            public interface IMailer;
            """).AssertOnly("MOR0004", "Retry"));
        Build("[Module] partial class ShopModule { [Extend] IStore<T> Wrap<T>(IStore<T> previous) => previous; } interface IStore<T>;").AssertOnly("MOR0004", "Wrap");
    }

    [Fact]
    public void Modules_that_need_each_other_are_one_error() => Assert.Contains("(ShopModule -> MailModule -> ShopModule)", Build("""
        [Module]
        [Needs<MailModule>]
        public partial class ShopModule;

        [Module]
        [Needs<ShopModule>]
        public partial class MailModule;
        """).AssertOnly("MOR0011", "Needs<ShopModule>"));

    [Theory]
    [InlineData("Transient<Node<int>>")]
    [InlineData("Transient<Root>, Transient(typeof(Node<>))")]
    public void Generic_with_no_end_is_one_error(string registration) => Build($$"""
        [Module, {{registration}}] public partial class ShopModule; class Root(Node<int> first);

        public class Node<T>(Node<List<T>> next);
        """).AssertOnly("MOR0012", "next");

    [Fact]
    public void Two_containers_that_share_a_mistake_report_it_once() => Build("""
        [Module, Singleton<A>] public partial class ShopModule; class A(IAbsent absent); interface IAbsent;
        [Container(typeof(ShopModule))] partial class Second;
        """).AssertOnly("MOR0001", "absent");

    [Fact]
    public void Chain_of_thousands_of_classes_is_checked_without_running_out_of_stack()
    {
        var classes = string.Concat(Enumerable.Range(0, 3000).Select(i => $"class C{i}(C{i + 1} next);\n"));
        var error = Assert.Single(Build($"[Module, Singleton<C0>] partial class ShopModule; {classes} interface C3000;").Diagnostics);
        Assert.Contains("C11 -> ... -> C2989", error.GetMessage(null));
    }

    private static Generated Build(string source) => new SourceProject(source, App).Generate();
}
