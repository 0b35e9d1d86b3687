# Peak-to-average power of OFDMA and SC-FDMA, for QPSK and 16QAM
kind: link
carrier:
  bandwidth_mhz: 5
link:
  experiment: papr
  max_trials: 4000          # sub-frames
sweep:
  link.waveform: [ofdma, sc_fdma]
  link.modulation: [qpsk, 16qam]
