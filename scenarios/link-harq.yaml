# One link in TU6 fading: throughput against SNR for every kind of HARQ
kind: link
channel:
  fading: tu6
ues:
  speed_kmh: 30
link:
  snr_from_db: -2
  snr_to_db: 22
  snr_step_db: 2
  payload_bits: 2000
  mcs: 16                   # 16QAM at rate 0.64
  blocks: 6
  min_errors: 1000
  max_trials: 1000
sweep:
  phy.harq: [none, chase, ir, type3, partial]
