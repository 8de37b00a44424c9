using Conduit.Profiles;

namespace Conduit.Articles;

[Module]
[Needs<ProfilesModule>]
[Scoped<ArticleRepository>]
[Scoped<ArticleViews>]
public partial class ArticlesModule;
