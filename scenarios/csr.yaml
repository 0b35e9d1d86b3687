# Coordinated symbol repetition against its baselines: Case 1, one receive antenna, 120 km/h
#
# docs/studies/csr.md also sweeps the fairness, the speed and the antennas.
extends: 3gpp-case1
drops: 8
duration_s: 0.5
warmup_s: 0.4
layout:
  sites: 12                 # quicker than 19
ues:
  speed_kmh: 120
downlink:
  rx_antennas: 1
  mapping: by_speed
  fairness: 1.5
  csr:
    slow_offset_db: -20     # the scheduler can follow slow UEs' channels, and they lose by repetition
    control1: {factor: 2}
    control2: {factor: 4, sir_db: 4}
uplink:
  enabled: false
sweep:
  downlink.coordination: [none, repetition, ffr, sfr, csr]
