using System.Text.Json;
using System.Text.Json.Serialization;

namespace Bookshop.Activity.ToFile;

/// <summary>One line of JSON for each entry, so that a line break in a user's text can't pass for another entry. For one node only.</summary>
public sealed class FileSink(string path) : IActivitySink
{
    private readonly Lock _gate = new();

    public Task WriteAsync(ActivityEntry entry)
    {
        lock (_gate)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.AppendAllLines(path, [JsonSerializer.Serialize(entry, ActivityJson.Default.ActivityEntry)]);
        }

        return Task.CompletedTask;
    }

    public Task<List<ActivityEntry>> ReadAsync(long userId, int count)
    {
        lock (_gate)
        {
            var entries = (File.Exists(path) ? File.ReadLines(path) : []).Select(line => JsonSerializer.Deserialize(line, ActivityJson.Default.ActivityEntry)!);
            return Task.FromResult(entries.Where(entry => entry.UserId == userId).TakeLast(count).Reverse().ToList());
        }
    }
}

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(ActivityEntry))]
internal sealed partial class ActivityJson : JsonSerializerContext;
