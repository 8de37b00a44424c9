using System.ComponentModel.DataAnnotations;
using Conduit.Profiles;

namespace Conduit.Comments;

[Input]
public record NewCommentRequest(NewComment Comment);

public record NewComment([Required, MaxLength(10_000)] string Body);

public record CommentView(long Id, DateTimeOffset CreatedAt, DateTimeOffset UpdatedAt, string Body, Profile Author);

public record CommentResponse(CommentView Comment);

public record CommentsResponse(List<CommentView> Comments);
