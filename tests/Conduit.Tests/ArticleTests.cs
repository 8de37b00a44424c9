namespace Conduit.Tests;

[Collection(nameof(Servers))]
public sealed class ArticleTests(Servers servers)
{
    [SkippableTheory, EachDatabase]
    public async Task An_article_comes_back_as_written_with_its_tags_sorted(string database)
    {
        var author = await servers.UserAsync(database);
        string[] tagList = ["training", " dragons ", "training", ""];
        var draft = new { title = "How to train your dragon!", description = "Ever wonder?", body = "<b>Believe</b> 🐉", tagList };

        var created = await author.CallAsync(201, "POST /articles", new { article = draft });
        var read = await (author with { Token = null }).CallAsync(200, $"GET /articles/{created["slug"]}");

        Assert.Equal(created.ToJsonString(), read.ToJsonString());
        Assert.StartsWith("how-to-train-your-dragon-", (string)read["slug"]);
        Assert.Equal((draft.title, draft.description, draft.body, author.Name),
            ((string)read["title"], (string)read["description"], (string)read["body"], (string)read["author"]["username"]));
        Assert.Equal("""["dragons","training"]""", read["tagList"].ToJsonString());
        Assert.InRange((DateTimeOffset)read["createdAt"], DateTimeOffset.UtcNow.AddMinutes(-10), DateTimeOffset.UtcNow);
        Assert.Contains("dragons", (await author.CallAsync(200, "GET /tags")).AsArray().GetValues<string>());
    }

    [SkippableTheory, EachDatabase]
    public async Task Any_title_gives_a_slug_of_its_own_that_can_be_fetched(string database)
    {
        var author = await servers.UserAsync(database);
        var slugs = new HashSet<string>();

        foreach (var title in (string[])["feed", "feed", "../?#%", "龍の飼い方"])
        {
            var slug = await author.WriteAsync(title);
            Assert.True(slugs.Add(slug));
            Assert.Equal(title, (string)(await author.CallAsync(200, $"GET /articles/{slug}"))["title"]);
        }
    }

    [SkippableTheory, EachDatabase]
    public async Task An_update_keeps_what_it_leaves_out_and_a_new_title_moves_the_slug(string database)
    {
        var author = await servers.UserAsync(database);
        var slug = await author.WriteAsync("Old", "kept");
        var before = await author.CallAsync(200, $"GET /articles/{slug}");
        await Task.Delay(5);

        var edited = await author.CallAsync(200, $"PUT /articles/{slug}", new { article = new { title = "Old", body = "With two hands" } });
        var renamed = await author.CallAsync(200, $"PUT /articles/{slug}", new { article = new { title = "New", tagList = Array.Empty<string>() } });

        Assert.Equal((slug, "About", "With two hands", "kept"),
            ((string)edited["slug"], (string)edited["description"], (string)edited["body"], (string)edited["tagList"][0]));
        Assert.Equal((string)before["createdAt"], (string)edited["createdAt"]);
        Assert.True((DateTimeOffset)edited["updatedAt"] > (DateTimeOffset)before["updatedAt"]);
        Assert.StartsWith("new-", (string)renamed["slug"]);
        Assert.Empty(renamed["tagList"].AsArray());
        await author.CallAsync(404, $"GET /articles/{slug}");
    }

    [SkippableTheory, EachDatabase]
    public async Task Only_the_author_may_change_or_delete_an_article_and_deleting_takes_its_parts_along(string database)
    {
        var (author, other) = (await servers.UserAsync(database), await servers.UserAsync(database));
        var tag = Caller.Unique("tag");
        var slug = await author.WriteAsync("Mine", tag);
        await other.CallAsync(200, $"POST /articles/{slug}/favorite");
        await other.CallAsync(200, $"POST /articles/{slug}/comments", new { comment = new { body = "Nice" } });

        await other.CallAsync(403, $"PUT /articles/{slug}", new { article = new { body = "Theirs" } });
        await other.CallAsync(403, $"DELETE /articles/{slug}");
        Assert.Equal("Text", (string)(await other.CallAsync(200, $"GET /articles/{slug}"))["body"]);
        await author.CallAsync(204, $"DELETE /articles/{slug}");

        foreach (var route in (string[])["GET ", "DELETE ", "GET /comments", "POST /favorite", "DELETE /favorite"])
        {
            await author.CallAsync(404, route.Replace(" ", $" /articles/{slug}", StringComparison.Ordinal));
        }

        Assert.DoesNotContain(tag, (await author.CallAsync(200, "GET /tags")).AsArray().GetValues<string>());
    }

    [SkippableTheory, EachDatabase]
    public async Task Lists_are_newest_first_filtered_paged_and_counted_in_full(string database)
    {
        var (ann, bob) = (await servers.UserAsync(database), await servers.UserAsync(database));
        var tag = Caller.Unique("tag");
        var (first, second, third) = (await ann.WriteAsync("One", tag), await bob.WriteAsync("Two", tag, "more"), await ann.WriteAsync("Three"));
        await bob.CallAsync(200, $"POST /articles/{first}/favorite");
        var visitor = ann with { Token = null };

        Assert.Equal($"{third} {second}", (await visitor.ListAsync("/articles?limit=2&tag=&author=")).Slugs);
        Assert.Equal(($"{second} {first}", 2), await visitor.ListAsync($"/articles?tag={tag}"));
        Assert.Equal((first, 2), await visitor.ListAsync($"/articles?author={ann.Name}&limit=1&offset=1"));
        Assert.Equal((first, 1), await visitor.ListAsync($"/articles?favorited={bob.Name}&tag={tag}&author={ann.Name}"));
        Assert.Equal(("", 2), await visitor.ListAsync($"/articles?tag={tag}&offset=50"));
        Assert.Equal(("", 0), await visitor.ListAsync("/articles?author=' or ''='"));

        Assert.Equal(("", 0), await bob.ListAsync("/articles/feed"));
        await bob.CallAsync(200, $"POST /profiles/{ann.Name}/follow");
        Assert.Equal(($"{third} {first}", 2), await bob.ListAsync("/articles/feed"));
        Assert.Equal((first, 2), await bob.ListAsync("/articles/feed?offset=1"));
        Assert.True((bool)(await bob.CallAsync(200, "GET /articles/feed"))[0]["author"]["following"]);
    }

    [SkippableTheory, EachDatabase]
    public async Task A_favorite_counts_once_however_often_it_is_clicked(string database)
    {
        var (author, fan) = (await servers.UserAsync(database), await servers.UserAsync(database));
        var article = "/articles/" + await author.WriteAsync();

        var clicks = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => fan.CallAsync(200, $"POST {article}/favorite")));
        var seenByAuthor = await author.CallAsync(200, $"GET {article}");
        var undone = await fan.CallAsync(200, $"DELETE {article}/favorite");

        Assert.All(clicks, click => Assert.Equal((true, 1), ((bool)click["favorited"], (int)click["favoritesCount"])));
        Assert.Equal((false, 1), ((bool)seenByAuthor["favorited"], (int)seenByAuthor["favoritesCount"]));
        Assert.Equal((false, 0), ((bool)undone["favorited"], (int)undone["favoritesCount"]));
    }

    [SkippableTheory, EachDatabase]
    public async Task Comments_are_listed_in_order_and_only_their_author_may_delete_them(string database)
    {
        var (author, reader) = (await servers.UserAsync(database), await servers.UserAsync(database));
        var (comments, elsewhere) = ($"/articles/{await author.WriteAsync()}/comments", $"/articles/{await author.WriteAsync()}/comments");
        await author.CallAsync(200, $"POST /profiles/{reader.Name}/follow");
        var id = (await reader.CallAsync(200, $"POST {comments}", new { comment = new { body = "First" } }))["id"];
        await author.CallAsync(200, $"POST {comments}", new { comment = new { body = "Second" } });

        var listed = (await author.CallAsync(200, $"GET {comments}")).AsArray();
        await author.CallAsync(403, $"DELETE {comments}/{id}");
        await reader.CallAsync(404, $"DELETE {elsewhere}/{id}");
        await reader.CallAsync(204, $"DELETE {comments}/{id}");
        await reader.CallAsync(404, $"DELETE {comments}/{id}");

        Assert.Equal([("First", true), ("Second", false)], listed.Select(comment => ((string)comment["body"], (bool)comment["author"]["following"])));
        Assert.Equal("Second", (string)Assert.Single((await (reader with { Token = null }).CallAsync(200, $"GET {comments}")).AsArray())["body"]);
    }
}
