namespace Mortise.Generators.Tests.Container;

/// <summary>A plain primary constructor is read from its syntax. What is generated for it must be what its symbol gives.</summary>
public sealed class PrimaryConstructorTests
{
    [Theory]
    [InlineData("IClock clock, global::Other.Tax tax, Lazy<IClock> later, IEnumerable<IClock> all", "")]
    [InlineData("Renamed clock, Number number, Maybe maybe", "")]
    [InlineData("IClock? clock, IClock[] all, int number, dynamic anything", "")]
    [InlineData("[Named(\"utc\")] IClock clock, in Number number, IClock other = null", "")]
    [InlineData("Part part, Service.Part own", "public class Part;")]
    [InlineData("Own own", "public class Own;")]
    [InlineData("IClock clock", "public required Other.Tax Tax { get; init; }")]
    [InlineData("IClock clock", "public Service(IClock first, IClock second) : this(first) { }")]
    [InlineData("IClock clock", "static Service() { }")]
    [InlineData("Missing missing, IClock clock", "")]
    [InlineData("", "")]
    public void Class_in_one_part_gives_the_same_code_and_diagnostics_as_in_two(string parameters, string members)
    {
        (string Text, string Diagnostics) Generate(string secondPart)
        {
            var generated = new SourceProject($$"""
                using Renamed = IClock;
                using Number = int;
                using Maybe = int?;

                [Module, Singleton<Service>] partial class M;
                [Container(typeof(M))] partial class App;
                interface IClock; class Part;
                namespace Other { class Tax; }
                partial class Service({{parameters}}) { {{members}} }
                {{secondPart}}
                """).Generate();
            return (generated.Text, string.Join("\n", generated.Diagnostics));
        }

        Assert.Equal(Generate("partial class Service;"), Generate(""));
    }

    [Fact]
    public void Required_member_of_a_base_class_is_set() => Assert.Contains("{ Part = (global::Part)d[1] }", new SourceProject("""
        [Module, Singleton<Service>] partial class M;
        class Part;
        class Base { public required Part Part { get; init; } }
        class Service(Part first) : Base;
        """).Generate().AssertClean().Text);
}
