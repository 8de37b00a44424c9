using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Mortise.Web;

public abstract partial class Controller
{
    /// <summary>
    /// The configuration section of this controller's module: in <c>CatalogModule</c>, <c>Settings["PageSize"]</c> is
    /// <c>Catalog:PageSize</c>. A controller that belongs to no module gets the whole configuration.
    /// </summary>
    protected IConfiguration Settings
    {
        get
        {
            var configuration = HttpContext.RequestServices.GetRequiredService<IConfiguration>();
            return Action?.Module is { } module ? configuration.GetModuleSection(module) : configuration;
        }
    }
}
