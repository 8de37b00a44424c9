using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;

namespace Conduit.Profiles;

[Entity, Table("follows")]
public partial record Follow([property: Key] long FollowerId, [property: Key] long FollowedId);

/// <summary>A user as the viewer sees them.</summary>
public record Profile(string Username, string Bio, string Image, bool Following)
{
    /// <summary>The columns that fill a member named <c>Author</c>, for a query that joins <c>users</c> as <c>author</c>.</summary>
    public static Sql OfAuthor(long viewer) => $"""
        author.username as author_username, author.bio as author_bio, author.image as author_image,
        exists (select 1 from follows where follower_id = {viewer} and followed_id = author.id) as author_following
        """;
}

public record ProfileResponse(Profile Profile);
