# Scalable UMTS: the full-band equaliser with and without the receiver's mask
kind: link
channel:
  fading: veh_a
link:
  experiment: scalable_umts
  snr_from_db: -2           # of one code's symbols
  snr_to_db: 18
  snr_step_db: 2
  modulation: qpsk
  code_rate: 0.333
  min_errors: 50
  max_trials: 500
sweep:
  scalable_umts.dilation: [2, 4]
  scalable_umts.receiver_mask: [true, false]
