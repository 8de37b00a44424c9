namespace Mortise.Web;

/// <summary>The look of the pages that Mortise writes itself.</summary>
internal static class PageStyle
{
    public const string Plain = """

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
}
