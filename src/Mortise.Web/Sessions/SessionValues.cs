namespace Mortise.Web;

/// <summary>The keys under which a store sees a session's values. docs/sessions.md describes them, because they outlive a release.</summary>
internal static class SessionValues
{
    public const string Created = "created";
    public const string Value = "value:";
    public const string Flash = "flash:";
    public const string Ticket = "ticket:";

    public static IReadOnlyDictionary<string, byte[]> None { get; } = new Dictionary<string, byte[]>();

    public static string Key(string kind, string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return kind + name;
    }

    /// <summary>A copy of the values with the changes made; null removes.</summary>
    public static Dictionary<string, byte[]> Apply(IReadOnlyDictionary<string, byte[]> values, IEnumerable<KeyValuePair<string, byte[]?>> changes)
    {
        var result = new Dictionary<string, byte[]>(values);
        foreach (var (key, value) in changes)
        {
            if (value is null)
            {
                result.Remove(key);
            }
            else
            {
                result[key] = value;
            }
        }

        return result;
    }
}
