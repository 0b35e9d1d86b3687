# Two SF 4 users in four TDD slots, without and with code hopping, at code rates 1/3 and 3/4
kind: link
channel:
  fading: ped_a
ues:
  speed_kmh: 3
link:
  experiment: code_hopping
  snr_from_db: 2
  snr_to_db: 22
  snr_step_db: 4
  modulation: qpsk
  min_errors: 100
  max_trials: 1500
code_hopping:
  codes: [[4, 0], [4, 0]]   # [spreading factor, code]; 0 draws a code in each frame
  edch_slots: [11, 12, 13, 14]
  timing_error_chips: 2
sweep:
  link.code_rate: [0.3333, 0.75]
  code_hopping.enabled: [false, true]
