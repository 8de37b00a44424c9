namespace Template._1.Notes;

[Route("/api/notes")]
public class NoteController(NoteRepository notes) : Controller
{
    public Task<List<Note>> Index() => notes.FindAllAsync();

    public Task<Note?> Get(long id) => notes.FindAsync(id);

    public async Task<Payload> Post(NoteInput input)
    {
        var note = await notes.SaveAsync(new Note { Text = input.Text });
        return Json(201, note).WithHeader("Location", Links.Note.Get(note.Id));
    }

    public async Task<Note> Put(long id, NoteInput input)
    {
        var note = await notes.FindAsync(id) ?? throw new NotFoundException();
        note.Text = input.Text;
        return await notes.SaveAsync(note);
    }

    public async Task<Payload> Delete(long id) => await notes.RemoveAsync(id) ? Status(204) : throw new NotFoundException();
}
