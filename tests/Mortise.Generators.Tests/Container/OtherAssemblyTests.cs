namespace Mortise.Generators.Tests.Container;

public sealed class OtherAssemblyTests
{
    private static readonly Generated Library = new SourceProject("""
        namespace Mail;

        [Module, Singleton<IMailer, Mailer>, Transient(typeof(IOutbox<>), typeof(Outbox<>))]
        public partial class MailModule;

        public interface IMailer; public interface IClock; public interface IOutbox<T>; public interface IFormat<T>;
        public class Address;
        internal class Mailer(Stamp stamp) : IMailer;
        internal class Stamp(IClock clock);
        internal class Outbox<T>(Tray<T> tray) : IOutbox<T> where T : IComparable<T>;
        internal class Tray<T>(IFormat<T> format);
        """) { Name = "Mail" }.Generate();

    [Fact]
    public void Missing_need_of_an_internal_class_is_reported_where_the_module_is_listed() => Assert.StartsWith(
        "Mailer needs IClock, which no module provides (IMailer -> Stamp -> IClock).",
        Build("[Container(typeof(MailModule))] partial class App;").AssertOnly("MOR0001", "typeof(MailModule)"));

    [Fact]
    public void Capture_across_assemblies_is_found() => Assert.Contains(
        "(IMailer -> Stamp -> IClock)",
        Build("[Module, Needs<MailModule>, Scoped<IClock, Clock>] partial class M; [Container(typeof(M))] partial class App;").AssertOnly("MOR0003", "Needs<MailModule>"));

    [Fact]
    public void Open_generic_is_closed_and_checked_from_its_manifest()
    {
        const string Source = "[Module, Singleton<IClock, Clock>, Singleton<User>] partial class M; class User(IOutbox<ARG> outbox); [Container(typeof(MailModule), typeof(M))] partial class App;";

        Assert.Contains("(User -> IOutbox<int> -> Tray<int> -> IFormat<int>)", Build(Source.Replace("ARG", "int")).AssertOnly("MOR0001", "typeof(MailModule)"));
        Assert.Contains("(User -> IOutbox<Clock>)", Build(Source.Replace("ARG", "Clock")).AssertOnly("MOR0001", "outbox"));
        Assert.Matches(@"new global::Mail\.MailModule\.MortiseTemplate_\w+<int>\(\)", Build(Source.Replace("ARG", "int").Replace("[Module,", "[Module, Import<IFormat<int>>,")).AssertClean().Text);
    }

    [Fact]
    public void Concrete_class_is_guessed_only_if_a_module_of_its_assembly_is_loaded()
    {
        const string Module = "[Module, Singleton<IClock, Clock>] partial class M { [Run] void Go(Address address) { } }";

        Build(Module + "[Container(typeof(MailModule), typeof(M))] partial class App;").AssertClean();
        Build(Module + "[Container(typeof(M))] partial class App;").AssertOnly("MOR0001", "address");
    }

    [Theory]
    [InlineData("mortise|1\\nmodule|0|Later|None\\nunknown|line\\n", null)]
    [InlineData("mortise|2\\nmodule|0|Later|None\\n", "MOR0014")]
    public void Manifest_may_gain_lines_but_a_later_version_is_refused(string manifest, string? error)
    {
        var later = new SourceProject($$"""
            [Mortise.CompilerServices.ModuleManifest<LaterModule>("{{manifest.Replace("module|", "type|Named||LaterModule\\nmodule|")}}")]
            [Mortise.Module]
            public class LaterModule : Mortise.CompilerServices.ICompiledModule
            {
                public static void Describe(Mortise.CompilerServices.ModulePlan plan) { }
                public void Provide(ContainerBuilder consumer) { }
            }
            """) { Name = "Later", RunsGenerator = false }.Generate();

        var built = new SourceProject("[Container(typeof(LaterModule))] partial class App;") { References = [later] }.Generate();

        _ = error is null ? built.AssertClean().Text : built.AssertOnly(error, "typeof(LaterModule)");
    }

    private static Generated Build(string source) => new SourceProject("using Mail; " + source + " class Clock : IClock;") { References = [Library] }.Generate();
}
