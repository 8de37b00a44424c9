using CsCheck;

namespace Mortise.Generators.Tests.Container.RandomGraphs;

public sealed class RandomGraphTests
{
    private const int Graphs = 120;

    /// <summary>CsCheck's own seed fixes only the first sample, so all are drawn from one seeded stream.</summary>
    [Fact]
    public void Compiled_built_and_reference_agree_on_instances_order_and_disposal()
    {
        var random = new PCG(1, 20301231);
        var refused = 0;
        for (var i = 0; i < Graphs; i++)
        {
            var graph = RandomGraph.Any.Generate(random, null, out _);
            var generated = new SourceProject(graph.Source()).Generate();
            var expected = Play(graph, make => new ReferenceModel(graph, make) is var model ? (model.Get, model.Dispose) : default);
            AssertSame(expected, Play(graph, make => Drive(ByHand(graph, make))), graph, "built by hand");

            var captures = new ReferenceModel(graph, null).Captures;
            Assert.True(captures == generated.Diagnostics.Any() && generated.Diagnostics.All(error => error.Id == "MOR0003"), $"{string.Join("\n", generated.Diagnostics)}\n{graph}");
            if (captures)
            {
                refused++;
                continue;
            }

            var assembly = generated.Load();
            var modules = graph.Listed.Select(position => (IModule)Activator.CreateInstance(assembly.GetType($"M{position}")));
            AssertSame(expected, Play(graph, make => Drive((Mortise.Container)Activator.CreateInstance(assembly.GetType("App"), new ContainerBuilder().Value(make).Build()))), graph, "compiled");
            AssertSame(expected, Play(graph, make => Drive(new ContainerBuilder().Value(make).Load([.. modules]).Build())), graph, "loaded");
        }

        Assert.InRange(refused, 3, Graphs / 2);
    }

    private static void AssertSame(string expected, string actual, RandomGraph graph, string how) => Assert.True(expected == actual, $"{how}:\n{actual}\nreference:\n{expected}\n{graph}");

    /// <summary>Makes the graph's requests, disposes everything, and returns all that happened.</summary>
    private static string Play(RandomGraph graph, Func<Func<int, object[], object>, (Func<Need, int, object> Get, Action<int> Dispose)> create)
    {
        var log = new List<string>();
        var (get, dispose) = create((id, arguments) => new Instance(log, id, arguments));
        foreach (var (scope, need) in graph.Requests)
        {
            log.Add(Record.Exception(() => log.Add($"got {Show(get(need, scope))}")) is InvalidOperationException ? "refused" : "ok");
        }

        Array.ForEach([0, 1, ReferenceModel.Root], scope =>
        {
            log.Add($"end of {scope}");
            dispose(scope);
        });
        return string.Join("; ", log);
    }

    private static string Show(object value) => value is object[] list ? $"[{string.Join(" ", list.Select(Show))}]" : value.ToString();

    private static (Func<Need, int, object>, Action<int>) Drive(Mortise.Container container)
    {
        Scope[] scopes = [container.CreateScope(), container.CreateScope()];
        return ((need, scope) => Ask(scopes[scope], need), scope => (scope == ReferenceModel.Root ? container : scopes[scope]).Dispose());
    }

    private static object Ask(Scope scope, Need need) => need.IsList ? scope.Get<object[]>(need.Service) : scope.Get<object>(need.Service);

    private static Mortise.Container ByHand(RandomGraph graph, Func<int, object[], object> make)
    {
        var builder = new ContainerBuilder();
        foreach (var declared in graph.Loaded)
        {
            object Build(Scope scope, params object[] previous)
            {
                object[] arguments = [.. previous, .. declared.Needs.Select(need => Ask(scope, need))];
                return declared.Form is Form.PassOn or Form.Keep ? arguments[0] : make(declared.Id, arguments);
            }

            var service = ServiceId.Of<object>(declared.Service);
            builder.Add(declared.Form == Form.Alias ? new AliasDefinition(service, ServiceId.Of<object>(declared.Needs[0].Service))
                : declared.IsExtension ? new ExtensionDefinition(service, (scope, previous) => Build(scope, [previous]))
                : new FactoryDefinition(service, declared.Lifetime, scope => Build(scope)));
        }

        return builder.Build();
    }

    private sealed class Instance : IDisposable
    {
        private readonly List<string> _log;
        private readonly int _number;

        public Instance(List<string> log, int declaration, object[] arguments)
        {
            (_log, _number) = (log, log.Count);
            log.Add($"{this} = D{declaration}{Show(arguments)}");
        }

        public void Dispose() => _log.Add($"disposed {this}");

        public override string ToString() => $"#{_number}";
    }
}
