using System.ComponentModel.DataAnnotations;
using Mortise.Web;

namespace Guestbook;

[Input]
public record NewEntry([Required] string Name, [Required, StringLength(40)] string Text, bool Remember);

[Route("/guestbook")]
internal sealed class EntryController(Entries entries) : SiteController
{
    public Payload Index() => View(Views.EntryList.Create(entries.All));

    public Payload Post(NewEntry input, InputErrors errors)
    {
        if (!errors.IsValid)
        {
            return View(400, Views.EntryList.Create(entries.All));
        }

        entries.Add(new(input.Name, input.Text));
        Flash.Set("notice", $"Thank you, {input.Name}.");
        return Redirect(Links.Entry.Index());
    }

    [Get("owner")]
    public string Owner() => $"{Settings["Owner"]} and {entries.Owner}";
}
