#pragma warning disable IDE0161 // A controller joins the module of its namespace, so this file needs several.
using Microsoft.AspNetCore.Routing;

namespace Mortise.Web.Tests.Modules.Plain
{
    [Module]
    public partial class PlainModule;

    [Route("/price")]
    public class PriceController : Controller
    {
        public virtual string Index() => "plain";

        [Get("old")]
        public string Old() => "old";
    }

    [Route("/offer")]
    public class OfferController : Controller
    {
        public IResult Index() => Forward.Price.Index();
    }
}

namespace Mortise.Web.Tests.Modules.Sale
{
    [Module]
    public partial class SaleModule;

    [Replaces<Plain.PriceController>]
    public class SalePriceController : Controller
    {
        public string Index() => "sale";
    }
}

namespace Mortise.Web.Tests.Modules.Gold
{
    [Module]
    public partial class GoldModule;

    [Replaces<Plain.PriceController>]
    public class GoldPriceController : Plain.PriceController
    {
        public override string Index() => "gold";
    }
}

namespace Mortise.Web.Tests.Modules.Minimal
{
    [Module]
    public partial class MinimalModule : IProvider<IEndpointRouteBuilder>
    {
        public void Provide(IEndpointRouteBuilder consumer) => consumer.MapGet("/ping", () => "pong");
    }

    [Container(typeof(MinimalModule))]
    public partial class MinimalContainer;
}
