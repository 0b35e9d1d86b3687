# Handover as in TR 36.839: speed against time to trigger
#
# Handovers follow the gains before fast fading, so the preset leaves that out, and is quick.
extends: 3gpp-case1
drops: 2
duration_s: 10
warmup_s: 1
layout:
  sites: 7
carrier:
  numerology: lte
antenna:
  gain_dbi: 15
channel:
  shadowing_distance_m: 25
  fading: none
ues:
  mobility: straight
handover:
  offset_db: 2
  filter_k: 1
downlink:
  scheduler: rr
uplink:
  enabled: false
trace:
  ues: [0, 1, 2]
sweep:
  ues.speed_kmh: [3, 30, 60, 120]
  handover.time_to_trigger_ms: [40, 160, 480]
