using System.Text.Json.Serialization;

var app = Work.Builder(args).Build();
var prices = new Prices();
app.Run(context =>
{
    var path = context.Request.Path.Value.AsSpan();
    var id = long.Parse(path[(path.LastIndexOf('/') + 1)..], provider: null);
    return context.Response.WriteAsJsonAsync(new Finder(new(), prices).Find(id), Contracts.Default.Item);
});
app.Run();

[JsonSourceGenerationOptions(System.Text.Json.JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(Item))]
internal sealed partial class Contracts : JsonSerializerContext;
