using Conduit.Articles;

namespace Conduit.Comments;

[Module]
[Needs<ArticlesModule>]
[Scoped<CommentRepository>]
public partial class CommentsModule;
