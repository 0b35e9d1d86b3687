# Coordinated symbol repetition on one link, beside two interferers: the five detectors
kind: link
channel:
  fading: tu6
link:
  snr_from_db: 0
  snr_to_db: 14
  snr_step_db: 2
  payload_bits: 984
  modulation: qpsk
  code_rate: 0.75
  repetition: 3
  pattern: comb
  interferers: 2            # at 0 and -3 dB
  min_errors: 300
  max_trials: 2500
sweep:
  link.detector: [zf, mmse, pic, sic, ml]
