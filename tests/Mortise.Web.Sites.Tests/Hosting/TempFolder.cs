namespace Sites.Tests.Hosting;

public sealed class TempFolder : IDisposable
{
    public static readonly byte[] Png = [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, 0, 0, 0, 13, .. "IHDR"u8];

    public string Path { get; } = Directory.CreateTempSubdirectory("mortise-sites").FullName;

    public string[] Files => Directory.GetFiles(Path, "*", SearchOption.AllDirectories);

    public string Write(string name, ReadOnlySpan<byte> content)
    {
        var file = new FileInfo(System.IO.Path.Join(Path, name));
        file.Directory.Create();
        File.WriteAllBytes(file.FullName, content);
        return file.FullName;
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
