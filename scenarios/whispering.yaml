# Uplink whispering regions against FFR and no coordination, on 21 omni sites
#
# Pattern 7 fits the wrap-around of 7, 21, 28 or 49 sites, but not 19. P0 and the fairness are near the
# best for the uncoordinated cell edge. docs/studies/whispering.md sweeps both.
extends: 3gpp-case1
drops: 8
duration_s: 1
layout:
  sites: 21
  sectors: 1
antenna:
  pattern: omni
ues:
  per_cell: 14
downlink:
  enabled: false
uplink:
  p0_dbm: -79
  fairness: 2
  whispering:
    pattern: 7
    offset_db: 6
    limit_db: 10
sweep:
  uplink.coordination: [none, ffr, whispering]
