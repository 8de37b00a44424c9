namespace Bookshop.Api;

/// <summary>What the whole API shares: the statuses for the database's refusals, the OpenAPI document, and a page to try it on.</summary>
[Module]
public partial class ApiModule : IProvider<IServiceCollection>, IProvider<IEndpointRouteBuilder>
{
    public const string PagePath = "/api/docs";

    [Singleton]
    public ErrorMapping Conflicts() => ErrorMapping.For<DataConflictException>(409, "Someone else changed this at the same time. Try again.");

    [Singleton]
    public ErrorMapping Unstorable() => ErrorMapping.For<InvalidValueException>(400, "The text holds a character that can't be stored.");

    public void Provide(IServiceCollection consumer) => consumer.AddOpenApi(options => options.AddDocumentTransformer((document, _, _) =>
    {
        document.Info.Title = "Bookshop";
        document.Info.Description = "Register at POST /api/users, get a token from POST /api/token, and give it under Authorize.";
        return Task.CompletedTask;
    }));

    public void Provide(IEndpointRouteBuilder consumer)
    {
        consumer.MapOpenApi();
        consumer.MapSwaggerUI(PagePath.TrimStart('/'), page =>
        {
            page.DocumentTitle = "Bookshop API";
            page.SwaggerEndpoint("/openapi/v1.json", "Bookshop");
        });
    }
}
