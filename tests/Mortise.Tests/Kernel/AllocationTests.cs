using Mortise.Tests.Rules;

namespace Mortise.Tests.Kernel;

public sealed class Config;

public sealed record Cache(Config Config);

public sealed record Repo(Cache Cache) : IDisposable
{
    public void Dispose()
    {
    }
}

public sealed record Policy(Repo Repo, Config Config);

public sealed record Handler(Policy Policy, Repo Repo, Cache Cache);

[Module, Singleton<Config>, Singleton<Cache>, Scoped<Repo>, Transient<Policy>, Transient<Handler>]
public partial class RequestModule;

[Container(typeof(RequestModule))]
public partial class SmallContainer;

public sealed class AllocationTests
{
    [Fact]
    public void Request_allocates_at_most_256_bytes_however_many_scoped_services_the_container_has()
    {
        var builder = new ContainerBuilder().Load<SmallContainer>();
        var names = Enumerable.Range(0, 5000).ToList();
        names.ForEach(name => builder.Scoped<Tax, Tax>(name));
        using Container small = new SmallContainer(), large = builder.Build();
        using (var scope = large.CreateScope())
        {
            names.ForEach(name => scope.Get<Tax>(name));
        }

        Assert.InRange(Bytes(() => Request(small)), 96, 256);
        Assert.Equal(Bytes(() => Request(small)), Bytes(() => Request(large)));
    }

    [Fact]
    public void Singleton_allocates_nothing()
    {
        using var app = new ContainerBuilder().Load<SmallContainer>().Singleton<Tax>("named").Build();
        using var scope = app.CreateScope();

        Assert.Equal(0, Bytes(() => _ = (app.Get<Cache>(), scope.Get<Cache>(), scope.GetService(typeof(Cache)), scope.Get<Tax>("named"))));
    }

    private static void Request(Container app)
    {
        using var scope = app.CreateScope();
        scope.Get<Handler>();
    }

    private static long Bytes(Action work)
    {
        work();
        work();
        var before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
