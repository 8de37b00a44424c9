using System.Net;

namespace Mortise.Web;

/// <summary>The frame of the pages that Mortise writes itself. It loads nothing, not even an icon.</summary>
internal static class PlainPage
{
    public const string Middle = "</head>\n<body>\n<main>\n";
    public const string Closing = "</body>\n</html>\n";

    private const string Style = """
        :root { color-scheme: light dark; --ink: light-dark(#1f2328, #e6e8eb); --soft: light-dark(#59636e, #9ea7b1); --paper: light-dark(#fff, #16181c);
          --panel: light-dark(#f4f5f7, #22252b); --line: light-dark(#d5d9df, #3a3f47); --accent: light-dark(#9a4a12, #f0a868); }
        body { margin: 0; font: 1rem/1.55 system-ui, sans-serif; color: var(--ink); background: var(--paper); }
        main { max-width: 46rem; margin: 0 auto; padding: 3rem 1.25rem; overflow-wrap: break-word; }
        h1 { line-height: 1.2; margin: 0 0 1rem; }
        a { color: var(--accent); }
        code, pre { font: .875rem/1.5 ui-monospace, monospace; }
        pre { padding: 1rem; border-radius: .5rem; background: var(--panel); }
        .error-status { margin: 0; font-size: 3.5rem; font-weight: 700; line-height: 1.1; color: var(--accent); }
        """;

    /// <summary>All that comes before the end of the head.</summary>
    public static string Opening(string? title) => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{WebUtility.HtmlEncode(title)}</title>
        <link rel="icon" href="data:,">
        <style>
        {Style}
        </style>

        """;

    public static string Whole(string title, string main, string head = "") => $"{Opening(title)}{head}{Middle}{main}\n</main>\n{Closing}";
}
