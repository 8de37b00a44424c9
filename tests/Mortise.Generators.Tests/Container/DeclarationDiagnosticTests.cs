namespace Mortise.Generators.Tests.Container;

public sealed class DeclarationDiagnosticTests
{
    [Fact]
    public void Constructors_that_tie_are_one_error_whether_the_class_is_registered_or_only_needed()
    {
        const string Pricing = """
            public class Pricing
            {
                public Pricing(TimeProvider time) { }

                public Pricing(IServiceProvider services) { }
            }
            """;

        Assert.Equal(
            "Pricing can't be built: its constructors (TimeProvider) and (IServiceProvider) tie; mark one, and only one, with [ActivatorUtilitiesConstructor].",
            InContainer($"[Module, Singleton<Pricing>, Singleton<User>] partial class M; class User(Pricing pricing); {Pricing}").AssertOnly("MOR0005", "Singleton<Pricing>"));
        Assert.StartsWith("Pricing can't be built (User -> Pricing): ", InContainer($"[Module, Singleton<User>] partial class M; class User(Pricing pricing); {Pricing}").AssertOnly("MOR0005", "pricing"));
        InContainer($"[Module, Singleton<Pricing>] partial class M; {Pricing.Replace("public Pricing(Time", "[Microsoft.Extensions.DependencyInjection.ActivatorUtilitiesConstructor] public Pricing(Time")}").AssertClean();
    }

    [Theory]
    [InlineData("[Module, Singleton<Secret>] partial class M { private class Secret; }", "Singleton<Secret>", "it is private")]
    [InlineData("[Module, Singleton<IThing>] partial class M; interface IThing;", "Singleton<IThing>", "it is an interface")]
    [InlineData("[Module, Singleton<Thing>] partial class M; abstract class Thing;", "Singleton<Thing>", "it is abstract")]
    [InlineData("[Module, Singleton<Thing>] partial class M; class Thing { private Thing() { } }", "Singleton<Thing>", "no public or internal constructor")]
    [InlineData("[Module, Singleton<Thing>] partial class M; class Thing(ref int count);", "Singleton<Thing>", "passed by reference")]
    [InlineData("[Module, Singleton<Thing>] partial class M; class Thing(Span<int> numbers);", "Singleton<Thing>", "can't be stored")]
    [InlineData("[Module, Singleton<Thing>] partial class M; file class Thing;", "Singleton<Thing>", "it is private")]
    [InlineData("[Module, Singleton<int[]>] partial class M;", "Singleton<int[]>", "it is not a class")]
    public void Class_that_cannot_be_built_says_why(string source, string at, string reason) => Assert.Contains(reason, InContainer(source).AssertOnly("MOR0005", at));

    [Fact]
    public void Module_or_container_that_is_not_partial_is_one_error()
    {
        Assert.Equal("ShopModule must be partial, so that code can be generated for this module. Add the 'partial' modifier.", new SourceProject(
            """
            [Module]
            public class ShopModule;
            """,
            "[Module, Needs<ShopModule>] partial class Other; [Container(typeof(ShopModule), typeof(Other))] partial class App;").Generate().AssertOnly("MOR0006", "ShopModule"));
        new SourceProject("[Container] class App;").Generate().AssertOnly("MOR0006", "App");
        new SourceProject("class Outer { [Module] public partial class M; }").Generate().AssertOnly("MOR0006", "Outer");
        InContainer("[Module] class M(string host); class User { App Make() => new App(new M(\"host\")); }").AssertOnly("MOR0006", "M");
    }

    [Fact]
    public void Module_cannot_derive_from_a_module() => Assert.Contains("use [Needs<ShopModule>] instead", new SourceProject("""
        [Module]
        public partial class ShopModule;

        [Module]
        public partial class SaleModule : ShopModule;
        """).Generate().AssertOnly("MOR0007", "SaleModule"));

    [Theory]
    [InlineData("[Module] static partial class M;", "it is static")]
    [InlineData("[Module] abstract partial class M;", "it is abstract")]
    [InlineData("[Module] partial class M<T>; [Container(typeof(M<int>))] partial class App;", "it is generic")]
    [InlineData("partial class Outer { [Module] private partial class M; }", "it is private")]
    [InlineData("[Module] partial class M : IModule { public void Provide(ContainerBuilder consumer) { } }", "its own Provide")]
    [InlineData("[Container] partial class M(int number);", "it declares a constructor")]
    [InlineData("[Container] partial class M : Exception;", "it derives from Exception")]
    public void Class_that_cannot_be_a_module_or_container_says_why(string source, string reason) =>
        Assert.Contains(reason, new SourceProject(source).Generate().AssertOnly("MOR0007", "M"));

    [Fact]
    public void Listing_a_class_that_is_no_module_is_one_error_with_no_missing_services_after_it() => new SourceProject(
        """
        public class MailModule;

        [Container(typeof(MailModule), typeof(ShopModule))]
        public partial class AppContainer;
        """,
        "[Module] public partial class ShopModule { [Run] void Send(IDisposable mailer) { } }").Generate().AssertOnly("MOR0008", "typeof(MailModule)");

    [Fact]
    public void Async_factory_must_be_a_singleton() => Assert.Contains("only a singleton can be async", new SourceProject("""
        [Module]
        public partial class ShopModule
        {
            [Scoped]
            public Task<string> Token() => Task.FromResult("token");
        }
        """).Generate().AssertOnly("MOR0009", "Token"));

    [Theory]
    [InlineData("[Singleton] void It() { }", "it returns no service")]
    [InlineData("[Singleton] List<T> It<T>() => [];", "it is generic")]
    [InlineData("[Singleton, Scoped] string It() => \"\";", "more than one")]
    [InlineData("[Singleton(typeof(string))] string It() => \"\";", "takes no types")]
    [InlineData("[Singleton] string It(out int count) => $\"{count = 1}\";", "passed by reference")]
    [InlineData("[Singleton] Secret It() => new(); class Secret;", "is private")]
    [InlineData("[Extend] string It() => \"\";", "it has no parameter")]
    [InlineData("[Extend] void It(string? previous) { }", "it doesn't return string")]
    [InlineData("[Extend] T It<T>(T previous) => previous;", "take a generic service")]
    [InlineData("[Run] int It() => 1;", "its result would be lost")]
    [InlineData("[Run] async void It() => await Task.Yield();", "async void")]
    public void Method_of_the_wrong_shape_says_why(string method, string reason) =>
        Assert.Contains(reason, InContainer($"[Module] partial class M {{ {method} }}").AssertOnly("MOR0009", "It"));

    [Theory]
    [InlineData("Singleton", "it must name one")]
    [InlineData("Singleton(typeof(IDisposable), typeof(Store<int>))", "it is not IDisposable")]
    [InlineData("Singleton(typeof(IList<>), typeof(Store<>))", "it doesn't implement that")]
    [InlineData("Singleton(typeof(IStore<>), typeof(Store<int>))", "make both open")]
    [InlineData("Singleton(typeof(IStore<>), typeof(Pair<,>))", "don't all follow")]
    public void Registration_of_the_wrong_shape_says_why(string attribute, string reason) => Assert.Contains(
        reason,
        InContainer($"[Module, {attribute}] partial class M; interface IStore<T>; class Store<T> : IStore<T>; class Pair<T, U> : IStore<T>;").AssertOnly("MOR0009", attribute));

    [Fact]
    public void Attribute_outside_a_module_is_an_error_rather_than_nothing()
    {
        new SourceProject("""
            [Singleton<SystemClock>]
            public class SystemClock;
            """).Generate().AssertOnly("MOR0010", "Singleton<SystemClock>");
        new SourceProject("partial class M { [Run] void Go() { } } partial class M { [Obsolete] void Old() { } }").Generate().AssertOnly("MOR0010", "Run");
        new SourceProject("[Module] partial class M; partial class M { [Run] void Go() { } }").Generate().AssertClean();
    }

    [Theory]
    [InlineData("[Module, Singleton<IThing, Typo>, Singleton<User>] partial class M; interface IThing; class User(IThing thing);")]
    [InlineData("[Module, Singleton<User>] partial class M; class User(Typo thing);")]
    [InlineData("[Module, Singleton<User>] partial class M; class User(Other other); class Other(List<Typo> things);")]
    [InlineData("[Module, Needs<Typo>] partial class M { [Run] void Go(IDisposable it) { } }")]
    [InlineData("[Module] partial class M(Typo setting) { [Singleton] Typo Make() => setting; }")]
    [InlineData("[Module, Singleton<IDisposable, User>] partial class M; class User;")]
    [InlineData("[Module] partial class M; [Module] partial class M;")]
    public void Mistake_that_the_compiler_reports_gets_no_second_error(string source) => InContainer(source).AssertOnlyTheCompilerComplains();

    private static Generated InContainer(string source) => new SourceProject(source, "[Container(typeof(M))] partial class App;").Generate();
}
