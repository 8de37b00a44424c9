using Conduit.Users;
using Microsoft.AspNetCore.Authorization;

namespace Conduit.Articles;

[Route("/articles")]
public class ArticleController(ArticleViews views, TimeProvider time) : Controller<ArticleRepository>
{
    public Task<ArticlesResponse> Index(ArticleFilter filter, Paging paging) => views.ListAsync(ArticleViews.Matching(filter), paging, User.Id);

    [Get("feed"), Authorize]
    public Task<ArticlesResponse> Feed(Paging paging) => views.ListAsync(ArticleViews.FollowedBy(User.Id), paging, User.Id);

    [Get("{slug}")]
    public Task<ArticleResponse?> Get(string slug) => views.FindAsync(slug, User.Id);

    [Authorize]
    public async Task<Payload> Post(NewArticleRequest request)
    {
        var (draft, now) = (request.Article, time.GetUtcNow());
        var article = new Article
        {
            AuthorId = User.Id,
            Slug = Article.SlugOf(draft.Title),
            Title = draft.Title,
            Description = draft.Description,
            Body = draft.Body,
            CreatedAt = now,
            UpdatedAt = now,
        };
        await Repository.SaveWithTagsAsync(article, draft.TagList);
        return Json(201, await Get(article.Slug));
    }

    [Put("{slug}"), Authorize]
    public async Task<ArticleResponse?> Put(string slug, UpdateArticleRequest request)
    {
        var (article, changes) = (await OwnAsync(slug), request.Article);
        if (changes.Title.Or(article.Title) is var title && title != article.Title)
        {
            (article.Title, article.Slug) = (title, Article.SlugOf(title));
        }

        article.Description = changes.Description.Or(article.Description);
        article.Body = changes.Body.Or(article.Body);
        article.UpdatedAt = time.GetUtcNow();
        await Repository.SaveWithTagsAsync(article, changes.TagList);
        return await Get(article.Slug);
    }

    [Delete("{slug}"), Authorize]
    public async Task Delete(string slug) => await Repository.RemoveAsync(await OwnAsync(slug));

    [Post("{slug}/favorite"), Authorize]
    public async Task<ArticleResponse?> Favorite(string slug, Repository<Favorite> favorites)
    {
        await favorites.SaveAsync(new((await Repository.GetAsync(slug)).Id, User.Id));
        return await Get(slug);
    }

    [Delete("{slug}/favorite"), Authorize]
    public async Task<ArticleResponse?> Unfavorite(string slug, Repository<Favorite> favorites)
    {
        await favorites.RemoveAsync(((await Repository.GetAsync(slug)).Id, User.Id));
        return await Get(slug);
    }

    [Get("/tags")]
    public async Task<TagsResponse> Tags() => new(await Repository.PopularTagsAsync());

    private async Task<Article> OwnAsync(string slug) =>
        await Repository.GetAsync(slug) is var article && article.AuthorId == User.Id
            ? article
            : throw new ForbiddenException("only its author may change an article");
}
