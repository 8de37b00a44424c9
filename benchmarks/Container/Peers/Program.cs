using Autofac;
using Benchmarks;

Subject.Measure(args[0] switch { "pure" => new PureDi(), "pure-properties" => new PureDiProperties(), _ => new AutofacContainer() }, args[1]);

internal sealed class PureDi : Subject
{
    private static Composition s_composition = null!;

    protected override void Build() => s_composition = new();

    protected override object Request()
    {
        using var scope = new Composition(s_composition);
        return scope.Resolve<Shop.M50.Handler>();
    }
}

internal sealed class PureDiProperties : Subject
{
    private static RootProperties s_composition = null!;

    protected override void Build() => s_composition = new();

    protected override object Request()
    {
        using var scope = new RootProperties(s_composition);
        return scope.Handler50;
    }
}

internal sealed class AutofacContainer : Subject
{
    private IContainer _container = null!;

    protected override void Build() => _container = AutofacModules.Build();

    protected override object Request()
    {
        using var scope = _container.BeginLifetimeScope();
        return scope.Resolve<Shop.M50.Handler>();
    }
}
