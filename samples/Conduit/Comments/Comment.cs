using System.ComponentModel.DataAnnotations.Schema;
using Conduit.Profiles;

namespace Conduit.Comments;

[Entity, Table("comments")]
public partial record Comment(long Id, long ArticleId, long AuthorId, string Body, DateTimeOffset CreatedAt);

public class CommentRepository(Database db) : Repository<Comment>(db)
{
    /// <summary>Comments as a viewer sees them, oldest first. They can't be edited, so each was last updated when it was made.</summary>
    public Task<List<CommentView>> ViewAsync(Sql filter, long viewer) => Database.QueryAsync<CommentView>($"""
        select comment.id, comment.created_at, comment.created_at as updated_at, comment.body, {Profile.OfAuthor(viewer)}
        from comments comment join users author on author.id = comment.author_id
        where {filter}
        order by comment.id
        """);
}
