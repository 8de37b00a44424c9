using Microsoft.AspNetCore.Hosting.Server;

namespace Benchmarks;

public sealed record Item(long Id, string Name, decimal Price);

/// <summary>The singleton.</summary>
public sealed class Prices
{
    public decimal Of(long id) => 9.5m + id;
}

/// <summary>The scoped service.</summary>
public sealed class Visit
{
    public int Lookups { get; set; }
}

/// <summary>The transient.</summary>
public sealed class Finder(Visit visit, Prices prices)
{
    public Item Find(long id)
    {
        visit.Lookups++;
        return new(id, "Middlemarch", prices.Of(id));
    }
}

public static class Work
{
    /// <summary>What every server starts from: the slim builder, with logging off.</summary>
    public static WebApplicationBuilder Builder(string[] args)
    {
        var builder = WebApplication.CreateSlimBuilder(args);
        builder.Logging.ClearProviders();

        // The in-process benchmark runs this same program on a server of its own.
        if (AppContext.GetData(nameof(IServer)) is IServer server)
        {
            builder.Services.AddSingleton(server);
        }

        return builder;
    }

    public static IServiceCollection AddWork(this IServiceCollection services) => services.AddSingleton<Prices>().AddScoped<Visit>().AddTransient<Finder>();
}
