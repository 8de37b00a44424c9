using System.Globalization;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;
using Mortise.Tests.Parents;
using Mortise.Tests.Rules;

namespace Mortise.Tests.Hosting;

[Module]
public partial record ShippingModule(string Carrier, decimal Fee, Region Region, TimeSpan Timeout, Uri Tracking, List<int> Zones, bool Insured = true, DateOnly? Since = null);

public sealed class CacheOptions
{
    public required string Folder { get; init; }

    public int Size { get; init; } = 64;

    public List<CacheRule> Rules { get; set; } = [];
}

public sealed record CacheRule(string Prefix, int Seconds = 10);

[Module]
public partial record CacheModule(CacheOptions Options);

[Module]
public partial class QueueModule
{
    public QueueModule() => Address = "memory";

    public QueueModule(string address) => Address = address;

    public string Address { get; }
}

[Container(typeof(ShippingModule), typeof(CacheModule), typeof(QueueModule))]
public partial class SettingsContainer;

[Container(typeof(MailModule), typeof(GreeterModule), typeof(JournalModule), typeof(CacheModule))]
public partial class IncompleteContainer;

public sealed class SettingsTests
{
    private static readonly (string, string)[] Complete =
    [
        ("Shipping:Carrier", " post "), ("shipping:fee", "46.53"), ("Shipping:Region", "south"), ("Shipping:Timeout", "00:00:30"),
        ("Shipping:Tracking", "https://example.com/track"), ("Shipping:Zones:0", "1"), ("Shipping:Zones:1", " 2 "), ("Cache:Folder", "cache"),
    ];

    [Fact]
    public void Constructor_arguments_come_from_the_section_named_after_the_module_in_any_culture()
    {
        CultureInfo.CurrentCulture = new("de-DE");
        using var host = Build([.. Complete, ("Shipping:Since", "2030-01-02"), ("Shipping:Insured", "")]);

        var module = host.Services.GetRequiredService<ShippingModule>();

        Assert.Equal(new(" post ", 46.53m, Region.South, TimeSpan.FromSeconds(30), new("https://example.com/track"), module.Zones, true, new(2030, 1, 2)), module);
        Assert.Equal([1, 2], module.Zones);
    }

    [Fact]
    public void Options_class_is_read_from_the_section_itself_and_keeps_its_defaults()
    {
        using var host = Build([.. Complete, ("Cache:Rules:0:Prefix", "/books")]);

        var options = host.Services.GetRequiredService<CacheModule>().Options;

        Assert.Equal(("cache", 64, new CacheRule("/books")), (options.Folder, options.Size, Assert.Single(options.Rules)));
    }

    [Theory]
    [InlineData("Other:Address", "memory")]
    [InlineData("Queue:Address", "remote")]
    [InlineData("QueueModule:Address", "remote")]
    public void Longest_constructor_whose_settings_are_there_is_used(string key, string address)
    {
        using var host = Build([.. Complete, (key, "remote")]);
        Assert.Equal(address, host.Services.GetRequiredService<QueueModule>().Address);
    }

    [Fact]
    public void Settings_that_are_added_after_UseMortise_count()
    {
        var builder = HostTests.Builder(Complete);
        builder.UseMortise<SettingsContainer>();
        builder.Configuration.AddInMemoryCollection([new("Queue:Address", "late")]);
        using var host = builder.Build();

        Assert.Equal("late", host.Services.GetRequiredService<QueueModule>().Address);
    }

    [Theory]
    [InlineData("Fee", "46,53")]
    [InlineData("Fee", "1,000.5")]
    [InlineData("Region", "7")]
    [InlineData("Region", "North, South")]
    [InlineData("Timeout", "30")]
    [InlineData("Timeout", "10:30")]
    [InlineData("Timeout", "24:00:00")]
    [InlineData("Tracking", "/track")]
    [InlineData("Zones", "1,2")]
    [InlineData("Insured", "maybe")]
    [InlineData("Since", "01/02/2030")]
    public async Task Value_that_is_unreadable_or_has_two_readings_is_refused_and_not_quoted(string key, string value)
    {
        using var host = Build([.. Complete, ($"Shipping:{key}", value)]);

        var problem = Assert.Single((await Assert.ThrowsAsync<StartException>(() => host.StartAsync())).Problems);

        Assert.StartsWith($"ShippingModule can't read Shipping:{key}: it must be ", problem);
        Assert.DoesNotContain($"\"{value}\"", problem);
    }

    [Fact]
    public async Task All_missing_values_and_imports_are_reported_together_at_start()
    {
        var builder = HostTests.Builder();
        builder.UseMortise<IncompleteContainer>();
        using var host = builder.Build();

        var atStart = await Assert.ThrowsAsync<StartException>(() => host.StartAsync());
        var onFirstUse = Assert.Throws<StartException>(host.Services.GetRequiredService<IMailer>);

        Assert.Equal(
            [
                "MailModule needs the setting Mail:Host. Add it to the configuration, or pass an instance of MailModule.",
                "GreeterModule imports IPart, which neither the host nor a parent supplies. Register it there.",
                "JournalModule takes 'journal', which can't come from configuration here. To give it, pass an instance of JournalModule.",
                "CacheModule needs the setting Cache:Folder. Add it to the configuration, or pass an instance of CacheModule.",
            ],
            atStart.Problems);
        Assert.Equal(atStart.Problems, onFirstUse.Problems);
    }

    private static IHost Build((string, string)[] settings)
    {
        var builder = HostTests.Builder(settings);
        builder.UseMortise<SettingsContainer>();
        return builder.Build();
    }
}
