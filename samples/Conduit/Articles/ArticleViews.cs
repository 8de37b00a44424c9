using Conduit.Profiles;

namespace Conduit.Articles;

/// <summary>Reads articles as a viewer sees them. A list takes three queries, whatever its length.</summary>
public class ArticleViews(Database db)
{
    private static readonly Sql Articles = $"articles article join users author on author.id = article.author_id";

    public static Sql Matching(ArticleFilter filter) =>
        Sql.If(!string.IsNullOrEmpty(filter.Tag), $"article.id in (select article_id from article_tags where tag = {filter.Tag})")
        & Sql.If(!string.IsNullOrEmpty(filter.Author), $"author.username = {filter.Author}")
        & Sql.If(!string.IsNullOrEmpty(filter.Favorited),
            $"article.id in (select article_id from favorites join users on users.id = user_id where username = {filter.Favorited})");

    public static Sql FollowedBy(long viewer) => $"author.id in (select followed_id from follows where follower_id = {viewer})";

    public async Task<ArticleResponse?> FindAsync(string slug, long viewer) =>
        await ReadAsync($"select article.body, {Columns(viewer)} from {Articles} where article.slug = {slug}") is [var article] ? new(article) : null;

    public async Task<ArticlesResponse> ListAsync(Sql filter, Paging paging, long viewer) => new(
        await ReadAsync($"select {Columns(viewer)} from {Articles} where {filter} order by article.id desc limit {paging.Limit} offset {paging.Offset}"),
        await db.QuerySingleAsync<long>($"select count(*) from {Articles} where {filter}"));

    private static Sql Columns(long viewer) => $"""
        article.id, article.slug, article.title, article.description, article.created_at, article.updated_at,
        exists (select 1 from favorites where article_id = article.id and user_id = {viewer}) as favorited,
        (select count(*) from favorites where article_id = article.id) as favorites_count,
        {Profile.OfAuthor(viewer)}
        """;

    private async Task<List<ArticleView>> ReadAsync(Sql query)
    {
        var articles = await db.QueryAsync<ArticleView>(query);
        var ids = articles.Select(article => article.Id);
        var tags = await db.QueryAsync<(long Article, string Name)>($"select article_id, tag from article_tags where article_id in {ids}");

        // Sorted here, because each database has its own idea of alphabetical order.
        var sorted = tags.OrderBy(tag => tag.Name, StringComparer.Ordinal).ToLookup(tag => tag.Article, tag => tag.Name);
        articles.ForEach(article => article.TagList.AddRange(sorted[article.Id]));
        return articles;
    }
}
