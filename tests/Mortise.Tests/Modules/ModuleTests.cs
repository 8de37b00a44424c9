using Mortise.Tests.Docs;
using Mortise.Tests.Rules;

namespace Mortise.Tests.Modules;

[Module]
public partial class FailingRunModule
{
    [Run]
    public void Explode() => throw new IOException("disk full");
}

[Module]
public partial class FailingConstructorModule
{
    public FailingConstructorModule() => throw new IOException("no licence");

    [Singleton]
    public int Number() => 1;
}

[Module]
[Needs<FailingConstructorModule>]
public partial class NeedyModule;

[Module]
public sealed partial class DisposableModule : IDisposable
{
    public bool IsDisposed { get; private set; }

    [Singleton]
    public IDisposable Itself() => this;

    public void Dispose() => IsDisposed = true;
}

[Container(typeof(DisposableModule))]
public partial class DisposingContainer;

public sealed class ModuleTests
{
    [Fact]
    public async Task Module_that_fails_is_named()
    {
        await using var app = new ContainerBuilder().Load(new FailingRunModule(), new NeedyModule()).Build();

        var setUp = Assert.Throws<ModuleException>(() => new ContainerBuilder().Load(new FailingSetUp()));
        var run = await Assert.ThrowsAsync<ModuleException>(() => app.StartAsync());
        var created = Assert.Throws<ModuleException>(() => app.Get<int>());

        Assert.Equal("FailingSetUp failed while it was set up: bad file", setUp.Message);
        Assert.Equal("FailingRunModule failed while running FailingRunModule.Explode: disk full", run.Message);
        Assert.Equal("FailingConstructorModule failed in its constructor: no licence", created.Message);
        Assert.Equal(typeof(FailingRunModule), run.Module);
        Assert.IsType<IOException>(run.InnerException);
    }

    [Fact]
    public void Module_is_disposed_only_if_the_container_created_it()
    {
        var handed = new DisposableModule();
        Container compiled = new DisposingContainer(), built = new ContainerBuilder().Load(handed).Build();
        var created = (DisposableModule)compiled.Get<IDisposable>();
        built.Get<IDisposable>();

        compiled.Dispose();
        built.Dispose();

        Assert.Equal((true, false), (created.IsDisposed, handed.IsDisposed));
    }

    [Fact]
    public void Module_exposes_what_it_provides_extends_and_needs()
    {
        var info = ModuleInfo.Of(new LateModule());

        Assert.Equal(["IPart", "IPart \"overridden\"", "int \"b\"", "Connection"], info.Provides.Select(definition => definition.Service.ToString()));
        Assert.Equal(["IPart", "Cart", "IPart \"alone\"", "IHandler<T>"], info.Extends.Select(definition => definition.Service.ToString()));
        Assert.Equal(["Journal", "Cart"], info.Needs.Select(need => need.ToString()));
        Assert.Equal([typeof(BaseModule)], info.NeededModules);
    }

    [Fact]
    public void Module_written_by_hand_is_described_and_explained_too()
    {
        using var app = new ContainerBuilder().Load(new ByHand(), new ByHand(), new MailModule("host")).Build();

        Assert.Equal([typeof(MailModule), typeof(ByHand)], app.Graph.Modules.Select(module => module.Type));
        Assert.Equal(typeof(IClock), Assert.Single(app.Graph.Modules[1].Provides).Service.Type);
        Assert.Equal((typeof(ByHand), typeof(MailModule)), app.Explain<IClock>() is var clock ? (clock.Definition.Module, Assert.Single(clock.Overridden).Module) : default);
        Assert.Contains("through host by FakeClock", app.Get<IMailer>().ToString());
    }

    [Fact]
    public void Plug_ins_load_in_the_stated_order_on_top_of_a_compiled_app()
    {
        using var app = new ContainerBuilder()
            .Load<AppContainer>(new MailModule("smtp.example.com"))
            .Load(Plugins.Find("plugins/**/*.Plugin.dll"))
            .Build();

        Assert.Equal(["MailModule", "ShopModule", "AlphaModule", "BravoModule", "CharlieModule"], app.Graph.Modules.Select(module => module.ToString()));
        Assert.Equal(["alpha!", "bravo!"], app.Get<string[]>("plugin"));
        Assert.EndsWith("by PluginClock", app.Get<IMailer>().ToString());
    }

    [Fact]
    public void Glob_may_match_nothing_but_a_file_that_is_no_assembly_is_named()
    {
        var folder = Directory.CreateTempSubdirectory();
        File.WriteAllText(Path.Combine(folder.FullName, "notes.dll"), "text");

        Assert.Empty(Plugins.Find("nowhere/*.dll"));
        Assert.Contains("notes.dll is not a .NET assembly", Assert.Throws<BadImageFormatException>(() => Plugins.Find(Path.Combine(folder.FullName, "*.dll"))).Message);
        folder.Delete(recursive: true);
    }

    [Fact]
    public void Graph_is_drawn_as_Mermaid_with_names_as_text_and_no_values()
    {
        using var app = new ContainerBuilder().Load(new MailModule("secret")).Value("\"]<b>", "secret").Transient<Report>().Build();

        Assert.Equal(
            """
            flowchart LR
              subgraph m0["MailModule"]
                s0["IClock<br>singleton"]
                s1["Basket<br>scoped"]
                s2["IStore#60;T#62;<br>singleton"]
                s3["IReadBasket<br>scoped"]
                s4["string #34;mail/from#34;<br>singleton"]
                s5["IMailer<br>singleton<br>extended by MailModule"]
              end
              subgraph m1["the builder"]
                s6["string #34;#34;]#60;b#62;#34;<br>singleton"]
                s7["Report<br>transient"]
              end
              s3 --> s1
              s5 --> s4
              s5 --> s0
              s8(["int #34;db/port#34;"])
              s7 --> s8
              s7 --> s0

            """,
            app.Graph.ToMermaid());
    }

    private sealed class FailingSetUp : IModule
    {
        public void Provide(ContainerBuilder consumer) => throw new IOException("bad file");
    }

    [Needs<MailModule>]
    private sealed class ByHand : IModule
    {
        public void Provide(ContainerBuilder consumer) => consumer.Singleton<IClock, FakeClock>();
    }
}
