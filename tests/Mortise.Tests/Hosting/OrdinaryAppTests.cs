using System.Net.Http.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Mortise.Tests.Hosting;

public sealed class Note
{
    public int Id { get; set; }

    public string Text { get; set; }
}

public sealed class NoteOptions
{
    public string First { get; set; }
}

public sealed class NoteContext(DbContextOptions<NoteContext> options) : DbContext(options)
{
    public DbSet<Note> Notes => Set<Note>();
}

public sealed class NoteSeeder(IServiceScopeFactory scopes, IOptions<NoteOptions> options) : IHostedService
{
    public async Task StartAsync(CancellationToken cancellationToken)
    {
        await using var scope = scopes.CreateAsyncScope();
        var context = scope.ServiceProvider.GetRequiredService<NoteContext>();
        await context.Database.EnsureCreatedAsync(cancellationToken);
        context.Notes.Add(new() { Text = options.Value.First });
        await context.SaveChangesAsync(cancellationToken);
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}

public sealed class NoteClient(HttpClient http)
{
    public HttpClient Http => http;
}

[ApiController]
[Route("notes")]
public sealed class NotesController(NoteContext context) : ControllerBase
{
    [HttpGet]
    public Task<List<string>> List() => context.Notes.Select(note => note.Text).ToListAsync();

    [HttpPost]
    public Task<int> Add(string[] texts)
    {
        context.Notes.AddRange(texts.Select(text => new Note { Text = text }));
        return context.SaveChangesAsync();
    }
}

public sealed class OrdinaryAppTests
{
    [Fact]
    public async Task App_with_MVC_EF_Core_HTTP_clients_options_and_a_hosted_service_runs_unchanged()
    {
        await using var database = new SqliteConnection("Data Source=:memory:");
        await database.OpenAsync();
        var builder = WebApplication.CreateBuilder(["--Notes:First=seeded"]);
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        builder.Services.AddControllersWithViews().AddApplicationPart(typeof(NotesController).Assembly);
        builder.Services.AddDbContext<NoteContext>(options => options.UseSqlite(database));
        builder.Services.AddHttpClient<NoteClient>();
        builder.Services.Configure<NoteOptions>(builder.Configuration.GetSection("Notes"));
        builder.Services.AddHostedService<NoteSeeder>();

        builder.Host.UseServiceProviderFactory(new MortiseServiceProviderFactory(new() { ValidateScopes = true, ValidateOnBuild = true }));

        await using var app = builder.Build();
        app.MapControllers();
        app.MapGet("/count", (NoteContext context, int[] plus) => context.Notes.Count() + plus.Sum());
        await app.StartAsync();
        var http = app.Services.GetRequiredService<NoteClient>().Http;
        http.BaseAddress = new(app.Urls.Single());

        (await http.PostAsJsonAsync("/notes", new[] { "posted" })).EnsureSuccessStatusCode();

        Assert.IsType<Container>(app.Services);
        Assert.Equal(["seeded", "posted"], await http.GetFromJsonAsync<string[]>("/notes"));
        Assert.Equal("12", await http.GetStringAsync("/count?plus=10"));
    }
}
