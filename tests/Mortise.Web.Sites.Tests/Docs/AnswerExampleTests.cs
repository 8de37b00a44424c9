namespace Sites.Tests.Docs;

public sealed class AnswerExampleTests : IDisposable
{
    private readonly TempFolder _covers = new();

    private Setup Shop => new Setup { Modules = builder => builder.UseMortise<ShopContainer>() }.With(services => services.AddSingleton(new Folders(_covers.Path)));

    public void Dispose() => _covers.Dispose();

    [Fact]
    public async Task The_payloads_in_the_docs_answer_as_described()
    {
        await using var server = await Shop.Answering(_ => Payload.Html("© {year}")).StartAsync();
        var visitor = server.Visitor();

        var added = await visitor.PostAsync("/books?name=Emma");
        Assert.Equal((201, "/books/7", "7", """{"id":7,"name":"Emma"}"""), (added.Status, added["Location"], visitor.Cookies["last-added"], added.Text));
        Assert.EndsWith("B%C3%BCcher.csv", (await visitor.GetAsync("/books/export"))["Content-Disposition"]);
        Assert.Equal("Émile", (string)(await visitor.GetAsync("/books/all")).Json[0]["name"]);
        Assert.Equal("© 2030", await visitor.ReadAsync("/run"));
    }

    [Fact]
    public async Task An_uploaded_cover_is_served_back_and_a_false_one_is_422_in_the_apps_shape()
    {
        await using var server = await Shop.StartAsync();
        var visitor = server.Visitor();
        Task<Reply> Send(byte[] content) =>
            visitor.SendAsync(HttpMethod.Post, "/books/covers", new MultipartFormDataContent { { new ByteArrayContent(content), "cover", "../a.png" } });

        Assert.Equal(TempFolder.Png, (await visitor.GetAsync((await Send(TempFolder.Png))["Location"])).Bytes);

        var refused = await Send([1, 2, 3]);
        Assert.Equal((422, "errors"), (refused.Status, Assert.Single(refused.Json.AsObject()).Key));
        Assert.Equal("The file's content is not that of a .png file.", (string)refused.Json["errors"]["cover"][0]);
    }

    [Fact]
    public async Task The_errors_in_the_docs_answer_as_described()
    {
        await using var server = await Shop.StartAsync();

        Assert.Equal(
            """{"type":"about:blank","title":"Not Found","status":404,"detail":"There is no book 8.","code":"NO_SUCH_BOOK"}""",
            (await server.Visitor().PostAsync("/books/8/order")).Text);
        Assert.Equal("OUT_OF_STOCK", (string)(await server.Visitor().PostAsync("/books/7/order")).Json["code"]);
    }
}
