# Cell search within two frames against SNR, in TU6 at 10 MHz with a 3 kHz offset
kind: link
carrier:
  bandwidth_mhz: 10
channel:
  fading: tu6
ues:
  speed_kmh: 3
link:
  experiment: cell_search
  snr_from_db: -8
  snr_to_db: 0
  snr_step_db: 2
  min_errors: 30
  max_trials: 200
cell_search:
  frequency_offset_hz: 3000
  time_limit_ms: 20
sweep:
  ues.speed_kmh: [3, 120]
