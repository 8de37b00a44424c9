using System.Diagnostics;

namespace Mortise.Redis.Tests;

public class SeveralProcessTests : RedisTest
{
    private static readonly string Program = Path.Combine(AppContext.BaseDirectory, "Mortise.Client.Native.dll");

    [SkippableFact]
    public async Task Three_processes_share_one_token_and_refresh_it_once()
    {
        var (redis, api, gate) = (await RedisAsync(needsPassword: false), Keep(new FakeApi()), new Gate());
        Worker[] workers = [await WorkerAsync(api, redis), await WorkerAsync(api, redis), await WorkerAsync(api, redis)];
        Assert.Equal(["token-1", "token-1", "token-1"], await Task.WhenAll(workers.Select(worker => worker.CallAsync())));

        // The refresh is held until all three have been refused, so each of them needs it.
        api.RevokeTokens();
        api.Next("/token", gate.Then(Answers.Usual));
        var calls = Task.WhenAll(workers.Select(worker => worker.CallAsync()));
        await EventuallyAsync(() => Task.FromResult(api.To("/things").Count == 6));
        gate.Open();

        Assert.Equal(["token-2", "token-2", "token-2"], await calls);
        Assert.Equal(2, api.TokenCalls);
    }

    [SkippableFact]
    public async Task Process_that_is_killed_while_it_refreshes_does_not_block_the_others()
    {
        var (redis, api, gate) = (await RedisAsync(needsPassword: false), Keep(new FakeApi()), new Gate());
        var (doomed, survivor) = (await WorkerAsync(api, redis), await WorkerAsync(api, redis));
        api.Next("/token", gate.Then(Answers.Usual));
        await doomed.Process.StandardInput.WriteLineAsync();
        await gate.Reached;

        doomed.Process.Kill();

        Assert.Equal("token-1", await survivor.CallAsync());
    }

    private async Task<Worker> WorkerAsync(FakeApi api, RedisServer redis)
    {
        var start = new ProcessStartInfo(ChildProcess.Dotnet, [Program, "node", api.Address.AbsoluteUri, redis.ConnectionString])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        var worker = Keep(new Worker(Process.Start(start)));
        Assert.Equal("ready", await worker.ReadAsync());
        return worker;
    }

    private sealed record Worker(Process Process) : IAsyncDisposable
    {
        public async Task<string> CallAsync()
        {
            await Process.StandardInput.WriteLineAsync();
            return await ReadAsync();
        }

        public Task<string> ReadAsync() => Process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromSeconds(60));

        public async ValueTask DisposeAsync()
        {
            Process.Kill();
            await Process.WaitForExitAsync();
            Process.Dispose();
        }
    }
}
