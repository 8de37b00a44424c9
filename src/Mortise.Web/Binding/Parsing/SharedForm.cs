using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Mortise.Web;

/// <summary>Serves <c>Request.Form</c> from the binder's reading of the body, since a body can be read only once.</summary>
internal sealed class SharedForm(HttpContext context, InputSettings settings) : IFormFeature
{
    public bool HasFormContentType => true;

    public IFormCollection? Form
    {
        get => field ??= context.Features.Get<RequestBody>() is { } body ? body.Form?.ToFormCollection() ?? FormCollection.Empty : null;
        set;
    }

    public IFormCollection ReadForm() => Form ?? ReadFormAsync(default).GetAwaiter().GetResult();

    public async Task<IFormCollection> ReadFormAsync(CancellationToken cancellationToken)
    {
        await RequestBody.ReadAsync(context, settings);
        return Form!;
    }
}
