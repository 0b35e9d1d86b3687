# Sum rate of S-PUSRC, PU2RC and PARC against SNR, for 2x2 and 4x4 antennas and 1 to 10 UEs
kind: link
channel:
  fading: flat
link:
  experiment: sum_rate
  snr_from_db: 0
  snr_to_db: 20
  snr_step_db: 5
  max_trials: 10000
sweep:
  link.tx_antennas: [2, 4]  # and as many receive antennas
  link.ues: [1, 4, 10]
  link.mimo: [s_pusrc, pu2rc, parc]
