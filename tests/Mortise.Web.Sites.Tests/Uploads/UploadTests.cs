namespace Sites.Tests.Uploads;

public sealed class UploadTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Cover.PNG", "Cover.PNG")]
    [InlineData("../../etc/x.png", "x.png")]
    [InlineData("C:\\Users\\me\\封面.png", "封面.png")]
    [InlineData("shell.php\0.png", "shell.php.png")]
    [InlineData("really a png.jpg", "really a png.jpg")]
    public async Task An_upload_is_saved_whole_under_a_generated_name(string name, string clientName)
    {
        byte[] content = [.. TempFolder.Png, .. new byte[100_000], 7];

        var saved = await Upload(name, content).CheckAsync(UploadRules.Images);
        await saved.SaveAsync(Path.Join(_folder.Path, "new"));

        Assert.Matches("^[0-9a-f]{32}\\.png$", saved.Name);
        Assert.Equal([Path.Join(_folder.Path, "new", saved.Name)], _folder.Files);
        Assert.Equal(("image/png", content.Length, clientName), (saved.ContentType, saved.Length, saved.ClientName));
        Assert.Equal(content, await File.ReadAllBytesAsync(_folder.Files[0]));
    }

    [Theory]
    [InlineData("a.png.exe", "MZ", "The file's name must end in .png, .pdf, .csv.")]
    [InlineData("png", "x", "The file's name must end in .png, .pdf, .csv.")]
    [InlineData("a.png", "", "The file is empty.")]
    [InlineData("a.pdf", "%PDF-1.7 and too long", "The file must be at most 20 bytes.")]
    [InlineData("a.png", "<script>", "The file's content is not that of a .png file.")]
    [InlineData("a.png", "%PDF-1.7", "The file's content is not that of a .png file.")]
    [InlineData("a.png", "GIF89a", "The file's content is not that of a .png file.")]
    [InlineData("a.csv", "MZ\0\0", "The file's content is not that of a .csv file.")]
    public async Task A_file_that_breaks_a_rule_is_an_error_of_its_field(string name, string content, string message)
    {
        var rules = new UploadRules("PNG", ".pdf", "csv") { MaxBytes = 20 };
        var (file, handed) = (Upload(name, System.Text.Encoding.ASCII.GetBytes(content)), new InputErrors());

        var error = await Assert.ThrowsAsync<InvalidInputException>(() => file.CheckAsync(rules));

        Assert.Equal([message], error.Errors["cover"]);
        Assert.Null(await file.TryCheckAsync(rules, handed));
        Assert.Equal([message], handed["cover"]);
    }

    [Theory]
    [InlineData("a.jpeg", "FFD8FFE000104A464946", "image/jpeg")]
    [InlineData("a.gif", "474946383761", "image/gif")]
    [InlineData("a.webp", "524946462400000057454250565038", "image/webp")]
    [InlineData("a.avif", "0000001C6674797061766966", "image/avif")]
    [InlineData("a.xlsx", "504B03041400", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")]
    [InlineData("a.csv", "EFBBBF612C62", "text/csv")]
    [InlineData("a.csv", "FFFE61002C00", "text/csv")]
    [InlineData("a.dat", "0001", "application/octet-stream")]
    public async Task Files_as_programs_really_save_them_pass(string name, string hex, string type) =>
        Assert.Equal(type, (await Upload(name, Convert.FromHexString(hex)).TryCheckAsync(new(Path.GetExtension(name)), new InputErrors())).ContentType);

    [Fact]
    public async Task A_copy_that_breaks_off_leaves_no_file()
    {
        var file = new FormFile(new BreakingStream([.. TempFolder.Png, .. new byte[500_000]]), 0, 500_016, "cover", "a.png");
        var upload = await file.CheckAsync(UploadRules.Images);

        await Assert.ThrowsAsync<IOException>(() => upload.SaveAsync(_folder.Path));

        Assert.Empty(_folder.Files);
    }

    [Fact]
    public void Rules_that_cannot_work_are_refused()
    {
        Assert.Throws<ArgumentException>(() => new UploadRules());
        Assert.Throws<ArgumentException>(() => new UploadRules("*.png"));
        Assert.Throws<ArgumentOutOfRangeException>(() => UploadRules.Images with { MaxBytes = 0 });
    }

    private static FormFile Upload(string name, byte[] content) => new(new MemoryStream(content), 0, content.Length, "cover", name);

    private sealed class BreakingStream(byte[] content) : MemoryStream(content)
    {
        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            Position > 0 ? throw new IOException("cut off") : base.ReadAsync(buffer, cancellationToken);
    }
}
