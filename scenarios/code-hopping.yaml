# The scheduled uplink of 3.84 Mcps TDD in Case 1, without and with channelisation code hopping
#
# docs/studies/code-hopping.md has the findings, and link-code-hopping the same grants chip by chip.
study: code_hopping
drops: 6
duration_s: 0.6
warmup_s: 0.6               # for the outer loops
channel:
  fading: ped_a
ues:
  per_cell: 4
uplink:
  rx_antennas: 1
  outer_loop_step_db: 1
code_hopping:
  codes: [[4, 0], [4, 0]]   # [spreading factor, code]; 0 draws a code in each frame
  edch_slots: [11, 12, 13, 14]
  timing_error_chips: 2
sweep:
  code_hopping.enabled: [false, true]
