using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using System.Security.Cryptography;
using System.Text.RegularExpressions;

namespace Conduit.Articles;

[Entity, Table("articles")]
public partial class Article
{
    public long Id { get; set; }
    public long AuthorId { get; set; }
    public required string Slug { get; set; }
    public required string Title { get; set; }
    public required string Description { get; set; }
    public required string Body { get; set; }
    public DateTimeOffset CreatedAt { get; set; }
    public DateTimeOffset UpdatedAt { get; set; }

    [ConcurrencyCheck]
    public int Version { get; set; }

    /// <summary>The title's words and a random ending, so that any number of articles can share a title.</summary>
    public static string SlugOf(string title) => string.Join('-', Word().Matches(title.ToLowerInvariant())
        .Select(word => word.Value)
        .Append(RandomNumberGenerator.GetString("abcdefghijklmnopqrstuvwxyz0123456789", 8)));

    [GeneratedRegex(@"[\p{L}\p{M}\p{N}]+")]
    private static partial Regex Word();
}

[Entity, Table("favorites")]
public partial record Favorite([property: Key] long ArticleId, [property: Key] long UserId);
