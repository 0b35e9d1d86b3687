# Broadcast from all cells of Case 3: the rate that covers 95 % of UEs, under six schemes
#
# docs/studies/broadcast.md has the findings, and link-broadcast the same schemes on one border.
study: broadcast
drops: 4
layout:
  isd_m: 1732
carrier:
  cyclic_prefix: long
antenna:
  tilt_deg: 6
channel:
  fading: tu6
ues:
  per_cell: 4
broadcast:
  draws: 500                # of each UE's fading
  timing_error_us: 0
sweep:
  broadcast.scheme: [soft_combining, single_cell, two_groups, three_groups, two_antennas,
                     rotated_antennas]
