using System.Globalization;

namespace Mortise.Client.Tests;

public class PathTests : ApiTest
{
    [Fact]
    public async Task Holes_are_escaped_and_stay_out_of_the_description()
    {
        var (city, note) = ("a/b?c#d 北", "x&y=z+");
        var request = new ApiRequest(HttpMethod.Get, $"cities/{city}/{"literal"}?note={note}");
        await App().Client.SendAsync(request);

        Assert.Equal("/cities/a%2Fb%3Fc%23d%20%E5%8C%97/literal?note=x%26y%3Dz%2B", Api.Requests[^1].Target);
        Assert.Equal("GET cities/{city}/{}", request.ToString());
    }

    [Fact]
    public async Task Values_are_invariant_and_dates_are_iso()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };

        Assert.Equal("/p?a=1.5&b=true&c=2024-02-03&d=2.50", await TargetAsync($"p?a={1.5}&b={true}&c={new DateOnly(2024, 2, 3)}&d={2.5m:F2}"));
    }

    [Theory]
    [InlineData(null, "2", "3", "/p?b=2&c=3")]
    [InlineData("1", null, "3", "/p?a=1&c=3")]
    [InlineData("1", "", null, "/p?a=1&b=")]
    [InlineData(null, null, null, "/p")]
    public async Task Null_query_value_is_left_out(string? a, string? b, string? c, string expected) =>
        Assert.Equal(expected, await TargetAsync($"p?a={a}&b={b}&c={c}"));

    [Theory]
    [InlineData("..")]
    [InlineData(".")]
    [InlineData("")]
    [InlineData(null)]
    public void Value_that_would_name_another_resource_is_refused(string? id) =>
        Assert.Equal("id", Assert.Throws<ArgumentException>(() => new ApiRequest(HttpMethod.Delete, $"users/{id}")).ParamName);

    [Theory]
    [InlineData("v2", "things", "/v2/things")]
    [InlineData("v2/", "things", "/v2/things")]
    [InlineData("v2/", "/things", "/things")]
    [InlineData("v2", "jobs:cancel", "/v2/jobs:cancel")]
    public async Task Path_is_relative_to_the_whole_base_address(string root, string path, string expected)
    {
        await App(new ApiOptions { BaseAddress = new Uri(Api.Address, root) }).Client.SendAsync(new(HttpMethod.Get, path));

        Assert.Equal(expected, Api.Requests[^1].Target);
    }

    [Fact]
    public async Task Headers_are_sent_and_cannot_be_split()
    {
        var client = App().Client;
        await client.SendAsync(new(HttpMethod.Get, "things") { Headers = { ["X-Tenant"] = "north" } });
        Assert.Equal("north", Api.Requests[^1].Headers["X-Tenant"]);

        await Assert.ThrowsAsync<ArgumentException>(() => client.SendAsync(new(HttpMethod.Get, "things") { Headers = { ["X-Tenant"] = "a\r\nX-Admin: 1" } }));
    }

    private async Task<string> TargetAsync(ApiPath path)
    {
        await App().Client.SendAsync(new(HttpMethod.Get, path));
        return Api.Requests[^1].Target;
    }
}
