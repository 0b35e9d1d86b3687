# The OFDMA spectrum with and without reserved sub-carriers: Figure 3 of R1-061705
# For its Figure 4, set carrier.bandwidth_mhz to 20 and link.window_samples to 8.
kind: link
carrier:
  bandwidth_mhz: 5
link:
  experiment: spectrum
  window_samples: 21
  max_trials: 200           # sub-frames
sweep:
  carrier.numerology: [tr25814, reserved]
