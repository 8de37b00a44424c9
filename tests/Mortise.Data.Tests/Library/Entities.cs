using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using System.Text.Json.Serialization;

namespace Mortise.Data.Tests.Library;

[Entity, Table("authors")]
public sealed partial record Author(long Id, string Name);

[Entity, Table("books")]
public sealed partial class Book
{
    public long Id { get; set; }
    public required string Name { get; set; }
    public decimal Price { get; set; }
    public long? AuthorId { get; set; }

    [JsonIgnore]
    public string? SupplierCode { get; set; }

    [NotMapped]
    public List<string> Shelves { get; set; } = [];

    public string Label => $"{Name} ({Id})";
}

[Entity, Table("accounts")]
public sealed partial class Account
{
    public int Id { get; private set; }
    public long Balance { get; set; }

    [ConcurrencyCheck]
    public int Version { get; set; }

    [DatabaseGenerated(DatabaseGeneratedOption.Computed)]
    public long Doubled { get; private set; }

    [DatabaseGenerated(DatabaseGeneratedOption.Identity)]
    public DateTimeOffset OpenedAt { get; private set; }
}

[Entity, Table("settings")]
public sealed partial class Setting
{
    [Key]
    public required string Name { get; init; }
    public string? Content { get; set; }

    [ConcurrencyCheck]
    public Guid Stamp { get; set; }
}

[Entity, Table("credits")]
public sealed partial record Credit([property: Key] long BookId, [property: Key] long AuthorId);

[Entity]
public sealed partial class Ticket
{
    public long Id { get; init; }
}

/// <summary>Its table and several of its columns are named like keywords.</summary>
[Entity, Table("order")]
public sealed partial record Sample
{
    public Guid Id { get; set; }
    public decimal Amount { get; set; }
    public DateTimeOffset When { get; set; } = DateTimeOffset.UnixEpoch;
    public DateTime? Until { get; set; }
    public DateOnly? Day { get; set; }
    public TimeOnly? Time { get; set; }
    public TimeSpan? Span { get; set; }
    public Guid? Other { get; set; }
    public Genre Group { get; set; }
    public Formats? Formats { get; set; }
    public byte[]? Bytes { get; set; }
    public bool Check { get; set; }
    public double? Real { get; set; }
    public float? Ratio { get; set; }
    public short? Small { get; set; }

    [Column("select")]
    public string? Text { get; set; }
}

public enum Genre
{
    Poetry,
    Crime = 7,
}

[Flags]
public enum Formats : byte
{
    None = 0,
    Paper = 1,
    Audio = 2,
}
