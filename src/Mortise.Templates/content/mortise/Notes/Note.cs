using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;

namespace Template._1.Notes;

[Entity, Table("notes")]
public partial class Note
{
    public long Id { get; set; }

    public required string Text { get; set; }
}

[Input]
public record NoteInput([Required, StringLength(500)] string Text);

public class NoteRepository(Database db) : Repository<Note>(db);
