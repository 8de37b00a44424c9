namespace Mortise.WeChat.Tests;

public class UserTests : WeChatTest
{
    [Fact]
    public async Task Follower_has_a_profile_in_the_language_asked_for()
    {
        var expected = new WeChatUser("oAlpha", true, "en", DateTimeOffset.FromUnixTimeSeconds(1382694957), "uoAlpha", "老顾客", [128, 2]);

        Assert.Equivalent(expected, await App.Users.GetAsync("oAlpha", "en"), strict: true);
    }

    [Fact]
    public async Task User_who_does_not_follow_has_no_profile() =>
        Assert.Equal(new WeChatUser("o&lang=x", false), await App.Users.GetAsync("o&lang=x"));

    [Fact]
    public async Task Id_may_be_a_number_or_a_string()
    {
        Fake.Next("/cgi-bin/user/info", Answers.Text("""{"subscribe":"1","openid":123456789012345678901,"subscribe_time":"60"}"""));

        Assert.Equal(new WeChatUser("123456789012345678901", true, SubscribedAt: DateTimeOffset.UnixEpoch.AddMinutes(1)), await App.Users.GetAsync("o"));
    }

    [Theory]
    [InlineData(0, false, 1)]
    [InlineData(10_000, false, 2)]
    [InlineData(10_000, true, 1)]
    [InlineData(20_001, false, 4)]
    [InlineData(20_001, true, 3)]
    public async Task List_goes_through_all_pages_and_stops_at_count_zero_or_an_empty_cursor(int followers, bool emptyCursor, int calls)
    {
        Follow(followers);
        Fake.EndsWithEmptyCursor = emptyCursor;

        Assert.Equal(Fake.Followers, await App.Users.ListAsync().ToListAsync());
        Assert.Equal(calls, Fake.To("/cgi-bin/user/get").Count);
    }

    [Fact]
    public async Task List_fetches_only_the_pages_that_are_read_and_can_carry_on()
    {
        Follow(20_001);

        Assert.Equal(["o6", "o7"], await App.Users.ListAsync(after: "o5").Take(2).ToListAsync());
        Assert.Single(Fake.To("/cgi-bin/user/get"));
    }

    [Theory]
    [InlineData("""{"count":1,"data":{"openid":["o1"]},"next_openid":"o1"}""")]
    [InlineData("""{"count":1,"next_openid":"o2"}""")]
    [InlineData("{}")]
    public async Task Page_that_would_loop_or_lose_followers_is_an_error(string page)
    {
        Fake.Next("/cgi-bin/user/get", Answers.Text(page));

        Assert.Equal(ApiErrorKind.UnreadableReply, (await FailsAsync(App.Users.ListAsync(after: "o1").ToListAsync().AsTask())).Kind);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(100, 1)]
    [InlineData(201, 3)]
    public async Task Batches_are_split_at_a_hundred(int count, int calls)
    {
        Follow(count);

        var users = await App.Users.GetManyAsync(Fake.Followers, "zh_TW");

        Assert.Equal(Fake.Followers.Select(id => (id, "zh_TW")), users.Select(user => (user.OpenId, user.Language)));
        Assert.Equal(calls, Fake.To("/cgi-bin/user/info/batchget").Count);
    }

    private void Follow(int count)
    {
        Fake.Followers.Clear();
        Fake.Followers.AddRange(Enumerable.Range(0, count).Select(number => $"o{number}"));
    }
}
