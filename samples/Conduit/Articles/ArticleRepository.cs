namespace Conduit.Articles;

public class ArticleRepository(Database db) : Repository<Article>(db)
{
    public async Task<Article> GetAsync(string slug) => await FindFirstAsync(Article.Columns.Slug.Is(slug)) ?? throw new NotFoundException("article not found");

    /// <summary>Saves an article and, unless they are null, replaces its tags.</summary>
    public Task SaveWithTagsAsync(Article article, IEnumerable<string>? tags) => Database.TransactionAsync(async () =>
    {
        await SaveAsync(article);
        if (tags is null)
        {
            return;
        }

        await Database.ExecuteAsync($"delete from article_tags where article_id = {article.Id}");
        if (tags.Select(tag => tag.Trim()).Where(tag => tag.Length > 0).ToHashSet() is { Count: > 0 } names)
        {
            await Database.ExecuteAsync($"insert into article_tags (article_id, tag) values {Sql.Join(names, name => $"({article.Id}, {name})")}");
        }
    });

    public Task<List<string>> PopularTagsAsync() => Database.QueryAsync<string>($"select tag from article_tags group by tag order by count(*) desc, tag");
}
