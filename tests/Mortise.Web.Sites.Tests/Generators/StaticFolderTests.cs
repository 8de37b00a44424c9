using Mortise.Testing;

namespace Sites.Tests.Generators;

public class StaticFolderTests
{
    private static readonly SourceProject Shop = new("""
        namespace My_Shop.Catalog { [Module] public partial class CatalogModule; }
        namespace My_Shop { [Container(typeof(Catalog.CatalogModule))] public partial class AppContainer; }
        """)
    {
        Properties = new() { ["ProjectDir"] = "/shop/", ["RootNamespace"] = "My-Shop", ["EnableMortiseViews"] = "true", ["EnableMortiseStaticFiles"] = "true" },
        Files = new()
        {
            ["/shop/wwwroot/a.css"] = "",
            ["/shop/Catalog/wwwroot/b.css"] = "",
            ["/shop/Catalog/wwwroot/js/c.js"] = "",
            ["/elsewhere/wwwroot/d.css"] = "",
        },
    };

    [Fact]
    public Task Each_wwwroot_folder_gets_a_factory() => Verify(Shop.Generate().AssertClean().TextOf("StaticFolders"));

    [Fact]
    public void A_folder_joins_the_module_beside_it()
    {
        var module = Shop.Generate().AssertClean().TextOf("CatalogModule");

        Assert.Contains("AppStaticFolders.Folder0", module);
        Assert.DoesNotContain("AppStaticFolders.Folder1", module);
    }

    [Fact]
    public void Steps_stay_cached_after_an_unrelated_edit() => Shop.Generate().AssertCachedAfterUnrelatedEdit("StaticFolders");

    [Fact]
    public void A_project_without_the_build_files_is_left_alone()
    {
        var generated = (Shop with { Properties = [], Files = new(Shop.Files) { ["/shop/Mvc.cshtml"] = "@page\n@Html.Raw(x)" } }).Generate().AssertClean();

        Assert.Equal("", generated.TextOf("StaticFolders"));
    }
}
