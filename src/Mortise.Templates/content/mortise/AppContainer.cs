using Template._1.Notes;

namespace Template._1;

[Container(typeof(SqliteModule), typeof(NotesModule))]
public partial class AppContainer;
