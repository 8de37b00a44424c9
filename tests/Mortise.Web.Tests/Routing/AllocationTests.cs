using Microsoft.AspNetCore.Routing;

namespace Mortise.Web.Tests.Routing;

public class AllocationTests(RoutingServer server) : IClassFixture<RoutingServer>
{
    [Fact]
    public void A_get_with_an_id_finishes_at_once_and_allocates_little()
    {
        const int Requests = 100;
        var get = server.App.Services.GetRequiredService<EndpointDataSource>().Endpoints.Single(
            endpoint => endpoint.DisplayName.EndsWith("NoteController.Get", StringComparison.Ordinal));

        // It has no services, so a request that opened a scope would fail.
        var context = new DefaultHttpContext { Request = { Method = "GET", RouteValues = { ["id"] = "7" } } };
        Assert.True(get.RequestDelegate(context).IsCompletedSuccessfully);

        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var i = 0; i < Requests; i++)
        {
            _ = get.RequestDelegate(context);
        }

        // The controller, the note and its payload.
        Assert.InRange((GC.GetAllocatedBytesForCurrentThread() - before) / Requests, 0, 192);
        Assert.Equal((200, 23L), (context.Response.StatusCode, context.Response.ContentLength));
    }
}
