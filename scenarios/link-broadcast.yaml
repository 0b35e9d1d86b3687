# Broadcast on the border of two equal cells in flat fading: the five schemes that combine them
kind: link
carrier:
  cyclic_prefix: long
channel:
  fading: flat
link:
  experiment: broadcast
  snr_from_db: 0            # of all cells together
  snr_to_db: 24
  snr_step_db: 2
  payload_bits: 1184        # with its CRC, twice the 600 sub-carriers
  modulation: qpsk
  code_rate: 0.5
  min_errors: 100
  max_trials: 5000
broadcast:
  cells: [[0, 0], [0, 0]]   # [level in dB, delay in us]
sweep:
  broadcast.scheme: [soft_combining, two_groups, three_groups, two_antennas, rotated_antennas]
