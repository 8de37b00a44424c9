using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Bookshop.Accounts;

/// <summary>Marks the operations that need a token in the OpenAPI document, which gives the API page its Authorize button.</summary>
public class TokenDescription : IOpenApiOperationTransformer
{
    public Task TransformAsync(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken cancellationToken)
    {
        if (context.Document is { } document && context.Description.ActionDescriptor.EndpointMetadata.OfType<RequireTokenAttribute>().Any())
        {
            document.AddComponent<IOpenApiSecurityScheme>(TokenAuthentication.Name, new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
            operation.Security = [new() { [new(TokenAuthentication.Name, document)] = [] }];
        }

        return Task.CompletedTask;
    }
}
