# The timing loop of USTS, from the RACH on: its error against the step and the downlink's errors
kind: link
link:
  experiment: usts_tracking
  max_trials: 2000          # pairs of UEs
warmup_s: 0.4
sweep:
  usts.timing.step_chips: [0.25, 0.125]
  usts.timing.bit_error_rate: [0, 0.1, 0.2, 0.3]
