using System.Diagnostics;

namespace Sites.Tests.Generators;

public class BuildFileTests
{
    [Theory]
    [InlineData("true", 1)]
    [InlineData("false", 0)]
    public async Task Views_in_a_project_without_the_razor_sdk_are_an_error_unless_they_are_switched_off(string enabled, int errors)
    {
        using var folder = new TempFolder();
        var files = Path.Join(AppContext.BaseDirectory, "buildTransitive", "Mortise.Web");
        folder.Write("Views/List.cshtml", "<p>"u8);
        var project = folder.Write("Plain.proj", System.Text.Encoding.UTF8.GetBytes(
            $"""<Project><Import Project="{files}.props" /><Target Name="CoreCompile" /><Import Project="{files}.targets" /></Project>"""));

        using var build = Process.Start(new ProcessStartInfo("dotnet", ["msbuild", project, "-t:CoreCompile", "-nodeReuse:false", "-p:EnableMortiseViews=" + enabled])
        {
            RedirectStandardOutput = true,
        });
        var output = await build.StandardOutput.ReadToEndAsync();
        await build.WaitForExitAsync();

        Assert.Equal((errors, errors), (build.ExitCode, output.Split('\n').Count(line => line.Contains("MOR0300: Plain has views"))));
    }
}
