namespace Mortise.Generators.Tests.Container;

/// <summary>Each program must compile with no warning, start, and give its <c>[Named("result")]</c> string.</summary>
public sealed class LegalCSharpTests
{
    [Fact]
    public Task Equal_type_names_in_two_namespaces() => AssertGives("A.Thing B.Thing A.Helper B.Helper", """
        namespace A { [Module, Singleton<Thing>] public partial class M(int size = 1); public record Thing(Helper Helper); public class Helper; }
        namespace B { [Module, Singleton<Thing>] public partial class M(int size = 2); public record Thing(Helper Helper); public class Helper; }
        [Module] partial class M { [Singleton, Named("result")] string R(A.Thing a, B.Thing b) => $"{a.GetType()} {b.GetType()} {a.Helper} {b.Helper}"; }
        [Module] partial class m;
        [Container(typeof(A.M), typeof(B.M), typeof(M), typeof(m))] partial class App;
        """);

    [Fact]
    public Task Keywords_as_names() => AssertGives("a\"b\\\n|%", """
        namespace @namespace.@class
        {
            [Module, Singleton<@event>, Singleton(typeof(@base<>))]
            public partial class @struct(string @string = "", int plan = 0, int settings = 0)
            {
                [Singleton, Named("a\"b\\\n|%")] string @default([Microsoft.Extensions.DependencyInjection.ServiceKey] string @object) => @object;
                [Singleton, Named("result")] string @new(@event @event, @base<@event> d, CancellationToken stop = default) => @event.@void;
            }

            public class @event { [Named("a\"b\\\n|%")] public required string @void { get; init; } }
            public class @base<@int> where @int : class;
        }

        [Container(typeof(@namespace.@class.@struct))] partial class App;
        """);

    [Fact]
    public Task Defaults_of_every_kind() => AssertGives("True Second -7 Second 1.5 0.1 NaN -9223372036854775808 x \" True 00000000 True 3", """
        using Microsoft.Extensions.Logging;
        enum Choice { First, Second }
        [Module] partial class M
        {
            [Singleton, Named("result")]
            string R(ILogger<M>? log, Choice choice = Choice.Second, Choice odd = (Choice)(-7), Choice? maybe = Choice.Second, decimal price = 1.5m, float part = 0.1f,
                double nan = double.NaN, long least = long.MinValue, char letter = 'x', string quote = "\"", int? none = null, Guid id = default, object? nothing = null, nint native = 3) =>
                FormattableString.Invariant($"{log is null} {choice} {odd} {maybe} {price} {part} {nan} {least} {letter} {quote} {none is null} {id.ToString()[..8]} {nothing is null} {native}");
        }

        [Container(typeof(M))] partial class App;
        """);

    [Fact]
    public Task Nested_generic_tuple_array_and_value_types() => AssertGives("Inner`1 (1, a) 2 3 4 5 6", """
        partial class Outer
        {
            internal partial record struct Middle { [Module, Singleton<Point>, Singleton(typeof(Box<>.Inner<>))] internal partial record M; }
        }

        class Box<T> { public class Inner<U>(Plain<U[]> plain) where U : struct, IComparable<U>; }
        class Plain<T>;
        struct Point(TimeProvider time) { public int X => 3; }

        [Module] partial class Values
        {
            [Singleton] (int Id, string? Name) Tuple() => (1, "a");
            [Singleton] int[][,] Jagged() => [new int[1, 2]];
            [Singleton] static int? Maybe() => 4;
            [Singleton] dynamic Dynamic() => 5;
            [Singleton] List<string?> Texts() => ["6"];
            [Singleton, Named("result")]
            string R(Box<string>.Inner<int> inner, (int, string) tuple, int[][,] jagged, in Point point, int number, object boxed, List<string> texts) =>
                $"{inner.GetType().Name} {tuple} {jagged[0].Length} {point.X} {number} {boxed} {texts[0]}";
        }

        [Container(typeof(Outer.Middle.M), typeof(Values))] partial class App;
        """);

    [Fact]
    public Task Overloads_inherited_methods_and_shadowed_namespaces() => AssertGives("1 base 1", """
        namespace Shop
        {
            class System; class Mortise; class Microsoft;
            abstract class Shared { [Singleton, Named("base")] protected virtual string Text() => "base"; }
            [Module] partial class M : Shared
            {
                [Singleton] int Make() => 1;
                [Singleton] long Make(int number) => number;
                [Singleton, Named("result"), Obsolete] private string Make(long number, [Named("base")] string text, params int[] all) => $"{number} {text} {all.Length}";
            }
        }

        [Container(typeof(Shop.M))] partial class App;
        """);

    [Fact]
    public Task Constraint_that_turns_on_variance_is_left_to_the_runtime() => AssertGives("True", """
        interface ISum<T>; class Sum<T> : ISum<T> where T : IEnumerable<object>;
        [Module, Singleton(typeof(ISum<>), typeof(Sum<>))] partial class M { [Singleton, Named("result")] string R(ISum<List<string>> sum) => $"{sum is Sum<List<string>>}"; }
        [Container(typeof(M))] partial class App;
        """);

    [Fact]
    public Task More_modules_than_one_method_names() => AssertGives("0 17 39", $$"""
        {{string.Concat(Enumerable.Range(0, 40).Select(i => $"[Module] partial class M{i} {{ [Singleton, Named({i})] int N() => {i}; }}\n"))}}
        [Module] partial class M { [Singleton, Named("result")] string R([Named(0)] int a, [Named(17)] int b, [Named(39)] int c) => $"{a} {b} {c}"; }
        [Container({{string.Concat(Enumerable.Range(0, 40).Select(i => $"typeof(M{i}), "))}}typeof(M))] partial class App;
        """);

    [Fact]
    public Task Library_that_shows_its_internals_to_the_app() => AssertGives(
        "Secret Secret",
        """
        [Module] partial class M { [Singleton, Named("result")] string R(Secret secret, User user) => $"{secret} {user.Secret}"; }
        [Container(typeof(Inner), typeof(M))] public partial class App;
        """,
        """
        [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]
        [Module, Singleton<User>] internal partial class Inner(int size = 1);
        internal class Secret { internal Secret() { } }
        internal record User(Secret Secret);
        """);

    [Fact]
    public Task Library_whose_module_needs_an_internal_one_and_closes_a_generic_over_an_internal_type() => AssertGives(
        "Secret App.Secret",
        """
        internal class Secret { public override string ToString() => "App.Secret"; }
        [Module, Singleton<Secret>] partial class M { [Singleton, Named("result")] string R([Named("inner")] string inner, Secret own) => $"{inner} {own}"; }
        [Container(typeof(Outer), typeof(M))] partial class App;
        """,
        """
        [Module, Needs<Inner>] public partial class Outer;
        [Module, Scoped<Secret>, Singleton(typeof(Store<>))] internal partial class Inner { [Singleton, Named("inner")] string Name(Store<Secret> store) => store.Name; }
        internal class Secret;
        internal class Store<T> { public string Name => typeof(T).Name; }
        """);

    private static async Task AssertGives(string expected, string source, string library = null)
    {
        var project = new SourceProject(source) { References = library is null ? [] : [new SourceProject(library) { Name = "Library" }.Generate()] };
        var constructor = project.Generate().Load().GetType("App").GetConstructors(System.Reflection.BindingFlags.Instance | System.Reflection.BindingFlags.Public | System.Reflection.BindingFlags.NonPublic)
            .Single(candidate => !candidate.IsPrivate);
        await using var app = (Mortise.Container)constructor.Invoke(new object[constructor.GetParameters().Length]);

        Assert.Equal(expected, app.Get<string>("result"));
        await app.StartAsync();
    }
}
