using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Conduit.Profiles;

namespace Conduit.Articles;

[Input]
public record ArticleFilter(string? Tag, string? Author, string? Favorited);

[Input]
public record Paging([Range(1, 1000)] int Limit = 20, [Range(0, int.MaxValue)] int Offset = 0);

[Input]
public record NewArticleRequest(NewArticle Article);

public record NewArticle(
    [Required, MaxLength(200)] string Title,
    [Required, MaxLength(1000)] string Description,
    [Required] string Body,
    [TagList] List<string>? TagList);

[Input]
public record UpdateArticleRequest(ArticleChanges Article);

/// <summary>A field may be left out, but not emptied.</summary>
public record ArticleChanges(
    [Required, MaxLength(200)] Optional<string> Title,
    [Required, MaxLength(1000)] Optional<string> Description,
    [Required] Optional<string> Body,
    [TagList] List<string>? TagList);

/// <summary>An article as the API shows it. In a list it has no body.</summary>
public record ArticleView(
    [property: JsonIgnore] long Id,
    string Slug,
    string Title,
    string Description,
    DateTimeOffset CreatedAt,
    DateTimeOffset UpdatedAt,
    bool Favorited,
    long FavoritesCount,
    Profile Author,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Body = null)
{
    public List<string> TagList { get; } = [];
}

public record ArticleResponse(ArticleView Article);

public record ArticlesResponse(List<ArticleView> Articles, long ArticlesCount);

public record TagsResponse(List<string> Tags);

[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class TagListAttribute() : ValidationAttribute("The {0} field takes at most 50 tags, of at most 100 characters each.")
{
    public override bool IsValid(object? value) => value is not List<string> tags || (tags.Count <= 50 && tags.TrueForAll(tag => tag is { Length: <= 100 }));
}
