# One link on white noise: both codes, 1000 bits at rate 1/2 on QPSK
kind: link
link:
  snr_from_db: 0.25
  snr_to_db: 2.25
  snr_step_db: 0.25
  payload_bits: 1000
  modulation: qpsk
  code_rate: 0.5
  min_errors: 100
  max_trials: 20000
sweep:
  phy.code: [ldpc, ctc]
