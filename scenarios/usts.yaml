# Uplink synchronous transmission: speech users per cell, against the asynchronous UTRA uplink
#
# docs/studies/usts.md has the findings, and link-usts the interference between two UEs' chips.
study: usts
drops: 4
duration_s: 0.8
layout:
  sites: 7
channel:
  fading: ped_a
ues:
  per_cell: 50              # for noise rise and outage; the search for capacity starts here
  speed_kmh: 3
  mobility: straight
usts:
  outage_target: 0.05
  noise_rise_target_db: 6
  timing:
    step_chips: 0.25
sweep:
  usts.scheme: [asynchronous, synchronous, unlimited_codes]
