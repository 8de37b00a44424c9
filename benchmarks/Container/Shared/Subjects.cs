using Microsoft.Extensions.DependencyInjection;
using Mortise;
using Shop.M50;

namespace Benchmarks;

internal static class Subjects
{
    public static Subject Named(string name) => name switch
    {
        "hand" => new ByHand(),
        "mortise" => new Compiled(),
        "drop-in" => new DropIn(),
        "microsoft" => new MicrosoftContainer(),
        _ => throw new ArgumentException($"There is no container called {name}."),
    };

    private sealed class ByHand : Subject
    {
        private Cache _cache = null!;

        protected override void Build() => _cache = new(new());

        protected override object Request()
        {
            using var repo = new Repo(_cache);
            return new Handler(new(repo, _cache.Config), repo, _cache);
        }
    }

    private sealed class Compiled : Subject
    {
        private static AppContainer s_app = null!;

        protected override void Build() => s_app = new();

        protected override object Request()
        {
            using var scope = s_app.CreateScope();
            return scope.Get<Handler>();
        }
    }

    private abstract class OverCollection : Subject
    {
        private IServiceScopeFactory _scopes = null!;

        protected override void Build() => _scopes = Provide(Registrations.Collection()).GetRequiredService<IServiceScopeFactory>();

        protected override object Request()
        {
            using var scope = _scopes.CreateScope();
            return scope.ServiceProvider.GetRequiredService<Handler>();
        }

        protected abstract IServiceProvider Provide(IServiceCollection services);
    }

    private sealed class DropIn : OverCollection
    {
        protected override IServiceProvider Provide(IServiceCollection services) => services.BuildMortiseProvider();
    }

    private sealed class MicrosoftContainer : OverCollection
    {
        protected override IServiceProvider Provide(IServiceCollection services) => services.BuildServiceProvider();
    }
}
