using System.ComponentModel;
using System.Globalization;
using System.Numerics;
using Microsoft.Extensions.Configuration;

namespace Mortise.CompilerServices;

/// <summary>
/// For generated code: reads a module's constructor arguments from its configuration section. A value that is missing
/// or unreadable is noted, so that all are reported together, and is never quoted, since it may be a secret.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModuleSettings
{
    private readonly Type _module;
    private readonly IConfigurationSection? _section;
    private readonly bool _onlyChecks;

    internal ModuleSettings(Type module, IConfiguration? configuration, bool onlyChecks)
    {
        _module = module;
        _section = configuration?.GetModuleSection(module);
        _onlyChecks = onlyChecks;
    }

    /// <summary>Whether the module can be created from what was read.</summary>
    public bool IsComplete => Problems.Count == 0 && !_onlyChecks;

    internal List<string> Problems { get; } = [];

    private string Remedy => $"pass an instance of {Names.Of(_module)}";

    /// <summary>Whether a setting is given. An empty one counts only as text or a list.</summary>
    public bool Has(string key, bool mayBeEmpty = false) =>
        (key.Length == 0 ? _section : _section?.GetSection(key)) is { } setting && setting.Exists() && (mayBeEmpty || setting.Value is null || !string.IsNullOrWhiteSpace(setting.Value));

    /// <summary>The section itself.</summary>
    public IConfigurationSection Section(string key) => _section ?? Unsupported<IConfigurationSection>(key);

    /// <summary>Reads text, exactly as it is given.</summary>
    public string Text(string key) => Read(key, "text", text => (true, text), trims: false);

    /// <summary>Reads a number. There is no digit grouping, so <c>46,53</c> is refused rather than misread.</summary>
    public T Number<T>(string key)
        where T : INumberBase<T>
    {
        const NumberStyles Ungrouped = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return Read(key, $"a number that fits {Names.Of(typeof(T))}, with no comma", text =>
            (T.TryParse(text, Ungrouped, CultureInfo.InvariantCulture, out var number) && T.IsFinite(number), number!));
    }

    /// <summary>Reads an enum's member by its name.</summary>
    public T Choice<T>(string key)
        where T : struct, Enum => Read(key, $"one of {string.Join(", ", Enum.GetNames<T>())}", text => (
            Enum.TryParse<T>(text, ignoreCase: true, out var choice)
                && text.Split(',').All(IsMember<T>)
                && (!text.Contains(',') || typeof(T).IsDefined(typeof(FlagsAttribute), inherit: false)),
            choice));

    /// <summary>Reads an absolute address.</summary>
    public Uri Address(string key) => Read(key, "an absolute address such as https://example.com/", text =>
        (Uri.TryCreate(text, UriKind.Absolute, out var address) && text.Contains("://", StringComparison.Ordinal), address!));

    /// <summary>Reads anything else that can parse itself. Durations and dates must be in a form that has one reading.</summary>
    public T Parsed<T>(string key)
        where T : IParsable<T>
    {
        var isDate = typeof(T) == typeof(DateOnly) || typeof(T) == typeof(DateTime) || typeof(T) == typeof(DateTimeOffset);
        var isDuration = typeof(T) == typeof(TimeSpan);
        var form = isDate ? "an ISO date such as 2030-12-31"
            : isDuration ? "a duration as hh:mm:ss, or d.hh:mm:ss from 24 hours up"
            : typeof(T) == typeof(bool) ? "true or false"
            : $"a {Names.Of(typeof(T))}";
        return Read(key, form, text => (
            T.TryParse(text, CultureInfo.InvariantCulture, out var value)
                && (!isDate || text is [_, _, _, _, '-', _, _, '-', ..])
                && (!isDuration || (TimeSpan.TryParseExact(text, "c", CultureInfo.InvariantCulture, out _) && text.Count(letter => letter == ':') == 2)),
            value!));
    }

    /// <summary>Reads a list.</summary>
    public T[] List<T>(string key, Func<string, T> read)
    {
        var setting = _section?.GetSection(key);
        if (setting?.Exists() != true)
        {
            return Missing<T[]>(key) ?? [];
        }

        return string.IsNullOrEmpty(setting.Value)
            ? [.. setting.GetChildren().Select(child => read(ConfigurationPath.Combine(key, child.Key)))]
            : Note<T[]>($"{Names.Of(_module)} can't read {setting.Path}: it must be a list, as a JSON array or as {setting.Path}:0, {setting.Path}:1 and so on.") ?? [];
    }

    /// <summary>Notes an argument that no setting can give.</summary>
    public T Unsupported<T>(string key) => Note<T>($"{Names.Of(_module)} takes '{key}', which can't come from configuration here. To give it, {Remedy}.");

    private static bool IsMember<T>(string name)
        where T : struct, Enum => Enum.GetNames<T>().Contains(name.Trim(), StringComparer.OrdinalIgnoreCase);

    private T Read<T>(string key, string form, Func<string, (bool IsValid, T Value)> parse, bool trims = true)
    {
        var setting = _section?.GetSection(key);
        if (setting?.Exists() != true)
        {
            return Missing<T>(key);
        }

        return setting.Value is { } text && parse(trims ? text.Trim() : text) is (true, var value)
            ? value
            : Note<T>($"{Names.Of(_module)} can't read {setting.Path}: it must be {form}.");
    }

    private T Missing<T>(string key) => Note<T>(_section is null
        ? $"{Names.Of(_module)} needs '{key}', and there is no configuration to read it from. To give it, {Remedy}."
        : $"{Names.Of(_module)} needs the setting {_section.GetSection(key).Path}. Add it to the configuration, or {Remedy}.");

    private T Note<T>(string problem)
    {
        if (!Problems.Contains(problem))
        {
            Problems.Add(problem);
        }

        return default!;
    }
}
