namespace Mortise.Redis.Tests;

public class TwoNodeTests : RedisTest
{
    private readonly Visitor _visitor = new();

    [SkippableFact]
    public async Task Session_form_and_flash_pass_between_nodes_in_different_folders()
    {
        var (one, other) = await PairAsync();

        await _visitor.GetAsync(one, "set/name/书");
        Assert.Equal("书", await _visitor.GetAsync(other, "get/name"));
        Assert.Equal("sent", await _visitor.PostAsync(other, "form", await _visitor.GetAsync(one, "form")));
        Assert.Equal(["saved", "nothing"], [await _visitor.GetAsync(one, "flash"), await _visitor.GetAsync(other, "flash")]);
    }

    [SkippableFact]
    public async Task Parallel_writes_of_different_keys_all_survive()
    {
        var (one, other) = await PairAsync();
        await _visitor.GetAsync(one, "set/first/1");
        var numbers = Enumerable.Range(0, 20).ToList();

        await Task.WhenAll(numbers.Select(number => _visitor.GetAsync(number % 2 == 0 ? one : other, $"set/k{number}/{number}")));

        await Assert.AllAsync(numbers, async number => Assert.Equal($"{number}", await _visitor.GetAsync(one, $"get/k{number}")));
    }

    [SkippableTheory]
    [InlineData("end", "nothing")]
    [InlineData("renew", "ann")]
    public async Task Dead_session_id_stays_dead_on_every_node(string path, string ownerSees)
    {
        var (one, other) = await PairAsync();
        await _visitor.GetAsync(one, "set/user/ann");
        var (writer, reader) = (_visitor.Copy(), _visitor.Copy());
        Assert.Equal("ann", await reader.GetAsync(other, "get/user"));

        await _visitor.GetAsync(one, path);
        await writer.GetAsync(other, "set/user/eve");

        Assert.Equal(["nothing", ownerSees], [await reader.GetAsync(other, "get/user"), await _visitor.GetAsync(other, "get/user")]);
    }

    [SkippableFact]
    public async Task Apps_with_different_prefixes_share_nothing()
    {
        var redis = await RedisAsync();
        var (one, other) = (await NodeAsync(redis.ConnectionString, prefix: "a:"), await NodeAsync(redis.ConnectionString, prefix: "b:"));

        await _visitor.GetAsync(one, "set/user/ann");
        await _visitor.GetAsync(one, "token");

        Assert.Equal("nothing", await _visitor.GetAsync(other, "get/user"));
        Assert.Equal(["a:keys", "a:session", "a:token", "b:keys"], (await KeysAsync(redis)).Select(key => string.Join(':', key.Split(':')[..2])).Order());
    }

    [Fact]
    public async Task With_no_connection_string_everything_stays_on_the_node()
    {
        var node = Keep(await Node.StartAsync([]));

        await _visitor.GetAsync(node, "set/user/ann");

        Assert.Equal(["ann", "token-1"], [await _visitor.GetAsync(node, "get/user"), await _visitor.GetAsync(node, "token")]);
        Assert.IsType<MemoryTokenStore>(node.Get<ITokenStore>());
    }

    private async Task<(Node, Node)> PairAsync()
    {
        var redis = await RedisAsync();
        return (await NodeAsync(redis.ConnectionString), await NodeAsync(redis.ConnectionString));
    }
}
