using System.ComponentModel.DataAnnotations;
using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Cors;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Mortise.Web.Tests.Ecosystem;

[Module]
public partial class GuardModule : IProvider<IServiceCollection>
{
    public void Provide(IServiceCollection consumer)
    {
        consumer.AddAuthentication().AddScheme<AuthenticationSchemeOptions, RoleHeader>("header", null);
        consumer.AddAuthorization().AddOutputCache().AddOpenApi();
        consumer.AddCors(cors => cors.AddPolicy("partner", policy => policy.WithOrigins("https://partner.example").AllowAnyMethod()));
        consumer.AddRateLimiter(
            limits => limits.AddFixedWindowLimiter(
                "twice", window => (window.PermitLimit, window.Window) = (2, TimeSpan.FromHours(1))).RejectionStatusCode = 429);
    }
}

[Container(typeof(GuardModule))]
public partial class GuardContainer;

public sealed class GuardServer() : Server(builder => builder.UseMortise<GuardContainer>(), Map)
{
    public static void Map(WebApplication app)
    {
        app.UseCors().UseAuthentication().UseAuthorization().UseRateLimiter().UseOutputCache();
        app.MapGroup("/api").MapMortise();
        app.MapOpenApi();
    }
}

public sealed class RoleHeader(IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logger, UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, logger, encoder)
{
    protected override Task<AuthenticateResult> HandleAuthenticateAsync() => Task.FromResult(Request.Headers["X-Role"] is [{ } role]
        ? AuthenticateResult.Success(new(new(new ClaimsIdentity([new(ClaimTypes.Role, role)], "header")), "header"))
        : AuthenticateResult.NoResult());
}

[Authorize]
public abstract class MembersOnly : Controller
{
    [Get, Authorize(Roles = "admin")]
    public virtual string Audit() => "base";
}

public class VaultController : MembersOnly
{
    public string Index() => "vault";

    [Get, AllowAnonymous]
    public string Lobby() => "lobby";

    public override string Audit() => "audit";
}

[EnableCors("partner")]
public class DoorController : Controller
{
    [Get, AllowAnonymous]
    public IResult Vault() => Forward.Vault.Index();

    [Get]
    public IResult Audit() => Forward.Vault.Audit();

    [Get, AllowAnonymous]
    public IResult Plain() => Forward.Door.Closed();

    public string Put() => "put";

    [Get, DisableCors]
    public string Closed() => "closed";

    [Get, EnableRateLimiting("twice")]
    public string Limited() => "ok";

    [Get, OutputCache(Duration = 3600)]
    public Guid Cached() => Guid.NewGuid();
}

public enum Binding
{
    Paper,
    Cloth,
}

public record Album(long Id, string Name, Binding Binding, string? Note);

[Input]
public record NewAlbum([Required, MaxLength(200)] string Name, [Range(0.01, 999.99)] decimal Price, [Required] Optional<string?> Note);

[Input]
public record AlbumSearch(string? Q, Binding[] Bindings, [Range(1, 50)] int Limit = 20);

[Input]
public record Sleeve(long Id, string Caption, IFormFile Picture);

[Route("/albums")]
public class AlbumController : Controller
{
    /// <summary>Finds albums, as a list of <see cref="Album"/>.</summary>
    public List<Album> Index(AlbumSearch search, [FromHeader("X-Shop")] string shop) => [];

    public Task<Album?> Get(long id) => Task.FromResult<Album>(null);

    [Authorize(Roles = "admin")]
    public Payload Post(NewAlbum input) => input.Price > 5 ? throw new ConflictException() : Json(201, new Album(1, input.Name, Binding.Cloth, null));

    public Results<NoContent, NotFound> Delete(long id) => TypedResults.NoContent();

    [Put("{id:long}/sleeve")]
    public string Sleeve(Sleeve input) => input.Caption;

    [Post, EndpointName("rate-album"), Tags("Ratings")]
    public IResult Rate([FromBody] int stars, [FromBody] string? comment) => Results.Accepted(null, new Album(stars, "", default, comment));

    [Get, ExcludeFromDescription]
    public string Hidden() => "";
}
