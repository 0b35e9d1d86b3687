# Where narrow UEs should camp: Case 1 in 20 MHz, with UEs of 10, 15 and 20 MHz
#
# docs/studies/camping.md also compares the numerologies, and what each does about DC.
extends: 3gpp-case1
drops: 4
duration_s: 1
layout:
  sites: 7                  # quicker than 19
carrier:
  bandwidth_mhz: 20
  numerology: reserved
ues:
  bandwidth_mix: [[10, 0.6], [15, 0.2], [20, 0.2]]
sweep:
  ues.camping: [centre, random, balanced, quality]
