using Bookshop.Accounts;
using Bookshop.Catalog;
using Bookshop.Files;
using Microsoft.AspNetCore.Authorization;

namespace Bookshop.Storefront;

[Route("/books"), Authorize]
public class EditController(BookRepository books, BookEditor editor) : SiteController
{
    private static readonly UploadRules CoverRules = UploadRules.Images with { MaxBytes = 2 * 1024 * 1024 };

    [Get("new")]
    public Payload New() => View(Views.EditPage.Create(new()));

    [Post("new")]
    public Task<Payload> Add(BookInput input, IFormFile? cover, InputErrors errors) => SaveAsync(new(), input, cover, errors);

    [Get("{id}/edit")]
    public async Task<Payload> Edit(long id) => View(Views.EditPage.Create(await books.GetAsync(id)));

    [Post("{id}/edit")]
    public async Task<Payload> Change(long id, BookInput input, IFormFile? cover, InputErrors errors) =>
        await SaveAsync(await books.GetAsync(id), input, cover, errors);

    [Post("{id}/remove")]
    public async Task<Payload> Remove(long id)
    {
        var book = await books.GetAsync(id);
        await editor.RemoveAsync(book, User.Id);
        Flash.Set("notice", $"Removed “{book.Name}”.");
        return Redirect(Links.Shelf.Index(), 303);
    }

    private async Task<Payload> SaveAsync(Book book, BookInput input, IFormFile? upload, InputErrors errors)
    {
        var image = upload is null ? null : await upload.TryCheckAsync(CoverRules, errors);
        if (!errors.IsValid)
        {
            return View(400, Views.EditPage.Create(book));
        }

        try
        {
            var cover = image is null ? null : await StoredFile.ReadAsync(image.Name, image.ContentType, image.OpenReadStream());
            await editor.SaveAsync(input.ApplyTo(book), User.Id, cover);
        }
        catch (ConflictException taken)
        {
            errors.Add(nameof(input.Name), taken.Message);
            return View(409, Views.EditPage.Create(book));
        }

        Flash.Set("notice", $"Saved “{book.Name}”.");
        return Redirect(Links.Shelf.Show(book.Id), 303);
    }
}
