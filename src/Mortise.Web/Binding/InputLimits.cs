namespace Mortise.Web;

/// <summary>How much a request may ask the binder to read. Set them in the configuration section <c>Web</c>, or with <c>Configure&lt;InputLimits&gt;</c>.</summary>
public sealed class InputLimits
{
    /// <summary>The most bytes in a JSON or URL-encoded body, or in a multipart body's text fields. More is 413. The default is 4 MiB.</summary>
    public int MaxBodySize { get; set; } = 4 * 1024 * 1024;

    /// <summary>The most bytes in a multipart body, files included. More is 413. The default is 30,000,000, as is Kestrel's.</summary>
    public long MaxUploadSize { get; set; } = 30_000_000;

    /// <summary>The most values in a body or query, counting each list element and file. More is 400. The default is 10,000.</summary>
    public int MaxFields { get; set; } = 10_000;

    /// <summary>How deeply objects and lists may nest. Deeper is 400. The default is 32.</summary>
    public int MaxDepth { get; set; } = 32;

    /// <summary>The highest index that a field's name may hold, as in <c>items[7].qty</c>. Higher is 400. The default is 1,023.</summary>
    public int MaxListIndex { get; set; } = 1023;
}
