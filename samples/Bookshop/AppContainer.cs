using Bookshop.Accounts;
using Bookshop.Activity.ToDatabase;
using Bookshop.Api;
using Bookshop.Catalog;
using Bookshop.Checkout;
using Bookshop.Files;
using Bookshop.Gold;
using Bookshop.Notifications;
using Bookshop.PriceLimit;
using Bookshop.Storefront;
using Mortise.Redis;

namespace Bookshop;

/// <summary>PostgreSQL and Redis take over from SQLite and memory when their connection strings are set.</summary>
[Container(
    typeof(SqliteModule),
    typeof(PostgresModule),
    typeof(ApiModule),
    typeof(AccountsModule),
    typeof(FilesModule),
    typeof(DatabaseActivityModule),
    typeof(CatalogModule),
    typeof(PriceLimitModule),
    typeof(CheckoutModule),
    typeof(GoldModule),
    typeof(NotificationsModule),
    typeof(StorefrontModule),
    typeof(RedisModule))]
public partial class AppContainer;
