namespace Mortise.Redis.Tests.Shop;

[Container(typeof(ShopModule), typeof(RedisModule))]
public partial class ShopContainer;
