using Conduit.Api;
using Conduit.Articles;
using Conduit.Comments;
using Conduit.Profiles;
using Conduit.Users;

namespace Conduit;

/// <summary>PostgreSQL takes over from SQLite when <c>Postgres:ConnectionString</c> is set.</summary>
[Container(
    typeof(SqliteModule),
    typeof(PostgresModule),
    typeof(ApiModule),
    typeof(UsersModule),
    typeof(ProfilesModule),
    typeof(ArticlesModule),
    typeof(CommentsModule))]
public partial class AppContainer;
