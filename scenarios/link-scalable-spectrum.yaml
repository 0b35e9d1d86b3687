# Scalable UMTS: the spectrum of the downlink with every chip, every second and every fourth
kind: link
link:
  experiment: scalable_spectrum
  max_trials: 100           # sub-frames
sweep:
  scalable_umts.dilation: [1, 2, 4]
