using System.ComponentModel.DataAnnotations;
using Mortise.Data;

namespace Mortise.Web.Tests.Entities;

[Module]
public partial class LibraryModule
{
    [Run]
    public Task Create(Database database) => database.ExecuteAsync(
        $"create table volume (id integer primary key, title text not null, note text, copies integer, lent integer, shelf_id integer, version integer)");
}

[Container(typeof(SqliteModule), typeof(LibraryModule))]
public partial class LibraryContainer;

public sealed class LibraryServer() : Server(builder => builder.UseMortise<LibraryContainer>(new SqliteModule("Data Source=:memory:")));

[Entity]
public partial class Volume
{
    public long Id { get; set; }

    [MaxLength(10)]
    public required string Title { get; set; }

    public string? Note { get; set; }

    public int Copies { get; set; } = 1;

    [Editable(false)]
    public bool Lent { get; set; }

    [Editable(false)]
    public long ShelfId { get; set; }

    [ConcurrencyCheck]
    public int Version { get; set; }
}

[Route("/volumes")]
public class VolumeController : Controller
{
    public Volume Get(Volume volume) => volume;

    [Post("/shelves/{shelfId}/volumes")]
    public Task<Volume> Post(Volume volume) => Saved(volume);

    [Post("/racks/{id}/volumes")]
    public Task<Volume> Rack(long id, Volume volume)
    {
        volume.ShelfId = id;
        return Saved(volume);
    }

    public Task<Volume> Put(Volume volume) => Saved(volume);

    public Task<Volume> Patch(Volume volume) => Saved(volume);

    public async Task Delete(Volume volume) => await volume.RemoveAsync();

    [Post("{id}/lend")]
    public Task<Volume> Lend(Volume volume)
    {
        volume.Lent = true;
        return Saved(volume);
    }

    private static async Task<Volume> Saved(Volume volume)
    {
        await volume.SaveAsync();
        return volume;
    }
}

public class EntityTests(LibraryServer server) : IClassFixture<LibraryServer>
{
    private const string Forged = """ "id":999,"lent":true,"shelfId":999 """;

    [Fact]
    public async Task A_new_entity_takes_neither_its_key_nor_a_fixed_member_from_the_body_or_query()
    {
        var made = (await server.Json("/shelves/3/volumes?lent=true&id=999&note=x", $$"""{"title":"Emma",{{Forged}}}""")).Json;

        Assert.NotEqual(999, (long)made["id"]);
        Assert.Equal((false, 3, null), ((bool)made["lent"], (int)made["shelfId"], (string)made["note"]));
        (await server.Get($"/volumes/{made["id"]}")).IsJson(made.ToJsonString());
    }

    [Fact]
    public async Task An_id_that_another_parameter_of_a_post_takes_is_not_the_entitys() =>
        Assert.Equal(777, (int)(await server.Form("/racks/777/volumes", "title=Emma")).Json["shelfId"]);

    [Fact]
    public async Task A_put_replaces_the_editable_members_and_keeps_the_rest()
    {
        var path = await Stored();
        (await server.Send("POST", path + "/lend")).Ok();

        (await server.Json(path, """{"title":"Persuasion","id":999,"lent":false,"shelfId":999}""", "PUT")).Ok();

        Assert.Equal("Persuasion||1|true|3", await Summary(path));
    }

    [Fact]
    public async Task A_patch_changes_only_what_it_sends()
    {
        var path = await Stored();

        (await server.Json(path, $$"""{"note":null,{{Forged}}}""", "PATCH")).Ok();

        Assert.Equal("Emma||5|false|3", await Summary(path));
    }

    [Fact]
    public async Task An_action_beside_the_entitys_address_takes_nothing_from_the_body()
    {
        var path = await Stored();

        (await server.Json(path + "/lend", """{"title":"Other"}""")).Ok();

        Assert.Equal("Emma|signed|5|true|3", await Summary(path));
    }

    [Fact]
    public async Task A_change_is_validated_before_it_is_saved()
    {
        var path = await Stored();

        (await server.Json(path, """{"note":"no title"}""", "PUT")).Refuses("title");
        (await server.Form(path, "title=Sense+and+Sensibility&copies=many", "PATCH")).Refuses("title", "copies");
        Assert.Equal("Emma|signed|5|false|3", await Summary(path));
    }

    [Fact]
    public async Task A_stale_version_is_not_saved()
    {
        var path = await Stored();
        var version = (await server.Get(path)).Json["version"];
        (await server.Form(path, $"copies=6&version={version}", "PATCH")).Ok();

        Assert.NotEqual(200, (await server.Form(path, $"copies=7&version={version}", "PATCH")).Status);
        Assert.Equal("Emma|signed|6|false|3", await Summary(path));
    }

    [Fact]
    public async Task An_entity_removes_itself_and_is_then_404()
    {
        var path = await Stored();

        (await server.Send("DELETE", path)).Is(204);
        (await server.Get(path)).Is(404);
        (await server.Json(path, """{"title":"Emma"}""", "PUT")).Is(404);
        (await server.Get("/volumes/x")).Refuses("id");
    }

    private async Task<string> Stored() => $"/volumes/{(await server.Form("/shelves/3/volumes", "title=Emma&note=signed&copies=5")).Json["id"]}";

    private async Task<string> Summary(string path)
    {
        var volume = (await server.Get(path)).Json;
        return $"{volume["title"]}|{volume["note"]}|{volume["copies"]}|{volume["lent"]}|{volume["shelfId"]}";
    }
}
