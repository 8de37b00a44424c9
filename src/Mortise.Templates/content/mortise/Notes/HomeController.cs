namespace Template._1.Notes;

[Route("/")]
public class HomeController(NoteRepository notes) : SiteController
{
    public async Task<Payload> Index() => View(Views.Home.Create(await notes.FindAllAsync()));

    public async Task<Payload> Post(NoteInput input, InputErrors errors)
    {
        if (!errors.IsValid)
        {
            return View(400, Views.Home.Create(await notes.FindAllAsync()));
        }

        await notes.SaveAsync(new Note { Text = input.Text });
        return Redirect(Links.Home.Index(), 303);
    }
}
