namespace Bookshop.Files;

[Route("/files"), ExcludeFromDescription]
public class FileController(IReadableFiles files) : Controller
{
    [Get("{name}")]
    public async Task<Payload?> Get(string name) =>
        await files.FindAsync(name) is { } file ? File(file.Content, file.ContentType).WithExpiry(TimeSpan.FromDays(365)) : null;
}
