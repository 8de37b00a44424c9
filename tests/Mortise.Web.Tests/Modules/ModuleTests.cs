using Mortise.Testing;
using Mortise.Web.Tests.Modules.Gold;
using Mortise.Web.Tests.Modules.Minimal;
using Mortise.Web.Tests.Modules.Plain;
using Mortise.Web.Tests.Modules.Sale;

namespace Mortise.Web.Tests.Modules;

[Container(typeof(PlainModule), typeof(SaleModule))]
public partial class SaleContainer;

[Container(typeof(PlainModule), typeof(SaleModule), typeof(GoldModule))]
public partial class GoldContainer;

public class ModuleTests
{
    [Fact]
    public async Task A_later_module_replaces_all_of_an_earlier_controller()
    {
        await using var server = await Server.StartAsync(builder => builder.UseMortise<SaleContainer>());

        Assert.Equal("sale", (await server.Get("/price")).Ok());
        Assert.Equal("sale", (await server.Get("/offer")).Ok());
        (await server.Get("/price/old")).Is(404);
    }

    [Fact]
    public async Task The_last_replacement_wins_and_keeps_what_it_inherits()
    {
        await using var server = await Server.StartAsync(builder => builder.UseMortise<GoldContainer>());

        Assert.Equal("gold", (await server.Get("/price")).Ok());
        Assert.Equal("old", (await server.Get("/price/old")).Ok());
    }

    [Fact]
    public async Task An_app_without_controllers_maps_only_its_modules_own_routes()
    {
        await using var server = await Server.StartAsync(builder => builder.UseMortise<MinimalContainer>());

        Assert.Equal("pong", (await server.Get("/ping")).Ok());
        (await server.Get("/price")).Is(404);
    }

    [Fact]
    public async Task A_clash_between_assemblies_stops_the_start_and_names_both()
    {
        var other = new SourceProject("""
            [Module] public partial class RivalModule;
            [Mortise.Web.Route("/PRICE")] public class RivalController : Mortise.Web.Controller { public string Index() => "rival"; }
            """) { Name = "Rival" };
        var rival = (IModule)Activator.CreateInstance(other.Generate().Load().GetType("RivalModule"));

        var error = await Assert.ThrowsAsync<InvalidOperationException>(
            () => Server.StartAsync(builder => builder.Services.AddModules(new PlainModule(), rival)));

        Assert.Contains("put [Replaces<PriceController>] on RivalController", error.Message, StringComparison.Ordinal);
    }
}
