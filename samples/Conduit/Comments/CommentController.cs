using Conduit.Articles;
using Conduit.Users;
using Microsoft.AspNetCore.Authorization;

namespace Conduit.Comments;

[Route("/articles/{slug}/comments")]
public class CommentController(ArticleRepository articles) : Controller<CommentRepository>
{
    public async Task<CommentsResponse> Index(string slug)
    {
        var article = await articles.GetAsync(slug);
        return new(await Repository.ViewAsync($"comment.article_id = {article.Id}", User.Id));
    }

    [Authorize]
    public async Task<CommentResponse?> Post(string slug, NewCommentRequest request, TimeProvider time)
    {
        var article = await articles.GetAsync(slug);
        var comment = await Repository.SaveAsync(new(0, article.Id, User.Id, request.Comment.Body, time.GetUtcNow()));
        return await Repository.ViewAsync($"comment.id = {comment.Id}", User.Id) is [var view] ? new(view) : null;
    }

    /// <summary>The route holds the comment's key, so Mortise loads it, or answers 404.</summary>
    [Delete("{id}"), Authorize]
    public async Task Delete(string slug, Comment comment)
    {
        if (comment.ArticleId != (await articles.GetAsync(slug)).Id)
        {
            throw new NotFoundException("comment not found");
        }

        if (comment.AuthorId != User.Id)
        {
            throw new ForbiddenException("only its author may delete a comment");
        }

        await comment.RemoveAsync();
    }
}
