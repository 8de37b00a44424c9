using Mortise.Testing;

namespace Mortise.Web.Tests.Generator;

internal static class WebProject
{
    private const string Prelude = """
        global using System.ComponentModel.DataAnnotations;
        global using System.Text.Json.Serialization;
        global using Microsoft.AspNetCore.Http;
        global using Mortise.Web;
        [Module] partial class ShopModule;
        """;

    public static SourceProject Of(params string[] sources) => new([.. sources, Prelude]);

    public static Testing.Generated Generate(params string[] sources) => Of(sources).Generate();

    public static Testing.Generated GenerateForAot(string source) => (Of(source) with { Properties = new() { ["EnableAotAnalyzer"] = "true" } }).Generate();
}
