namespace Template._1.Notes;

[Module]
[Scoped<NoteRepository>]
public partial class NotesModule;
