namespace Bookshop.Tests.Fixtures;

/// <summary>One Bookshop process, which the tests of <see cref="OnRunningShop"/> share. BOOKSHOP_EXECUTABLE names a published binary to run instead.</summary>
public sealed class RunningShop : IAsyncLifetime
{
    public SampleProcess Sample { get; private set; }

    public Customer Stranger => new(Sample.Client);

    /// <summary>A user with a token, for tests that don't change their account.</summary>
    public Customer Clerk { get; private set; }

    public Task<Customer> JoinAsync() => Customer.JoinAsync(Sample.Client);

    public async Task InitializeAsync()
    {
        Sample = await SampleProcess.StartAsync("Bookshop", new() { ["Accounts:RequestsPerMinute"] = "100000" });
        Clerk = await JoinAsync();
    }

    public async Task DisposeAsync() => await Sample.DisposeAsync();
}

[CollectionDefinition(nameof(OnRunningShop))]
public sealed class OnRunningShop : ICollectionFixture<RunningShop>;
