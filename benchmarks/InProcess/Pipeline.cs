using System.Collections.Concurrent;
using BenchmarkDotNet.Attributes;

namespace Benchmarks;

/// <summary>One request through each server's own program, from the host's entry to the end of the response.</summary>
public class Pipeline
{
    private static readonly ConcurrentDictionary<string, MemoryServer> Servers = new();

    private MemoryServer _mortise = null!;
    private MemoryServer _minimal = null!;
    private MemoryServer _fast = null!;
    private MemoryServer _mvc = null!;
    private MemoryServer _floor = null!;
    private MemoryRequest _request = null!;

    /// <summary>The floor answers only the GET, so it is measured with that each time.</summary>
    [Params("GET", "JSON POST", "form POST")]
    public string Request { get; set; } = "";

    private static MemoryRequest Get { get; } = new("GET", "/r20/c/7");

    [GlobalSetup]
    public void Start()
    {
        _request = Request switch
        {
            "GET" => Get,
            "JSON POST" => new("POST", "/orders/json", "application/json", """{"name":"Middlemarch","quantity":7}"""),
            _ => new("POST", "/orders/form", "application/x-www-form-urlencoded", "name=Middlemarch&quantity=7"),
        };
        (_floor, _mortise, _minimal, _fast, _mvc) = (Server("Floor"), Server("Mortise"), Server("Minimal"), Server("FastEndpoints"), Server("Mvc"));
        foreach (var server in (MemoryServer[])[_mortise, _minimal, _fast, _mvc])
        {
            server.Send(_request);
            if (server.Answer != """200 {"id":7,"name":"Middlemarch","price":16.5}""")
            {
                throw new InvalidOperationException($"A server answered {server.Answer}");
            }
        }
    }

    [Benchmark]
    public void FloorGet() => _floor.Send(Get);

    [Benchmark(Baseline = true)]
    public void Mortise() => _mortise.Send(_request);

    [Benchmark]
    public void MinimalApis() => _minimal.Send(_request);

    [Benchmark]
    public void FastEndpoints() => _fast.Send(_request);

    [Benchmark]
    public void Mvc() => _mvc.Send(_request);

    private static MemoryServer Server(string name) => Servers.GetOrAdd($"Web.{name}", MemoryServer.Run);
}
