using System.ComponentModel.DataAnnotations;
using Mortise;
using Mortise.Web;

namespace Benchmarks;

[Module, Singleton<Prices>, Scoped<Visit>, Transient<Finder>]
public sealed partial class WorkModule;

[Container(typeof(WorkModule))]
public sealed partial class AppContainer;

[Input]
public sealed record Order([Required, MaxLength(200)] string Name, [Range(1, 99)] int Quantity);

[Route("/orders")]
public sealed class OrderController(Finder finder) : Controller
{
    [Post("json"), Post("form")]
    public Item Place(Order order) => finder.Find(order.Quantity);
}
