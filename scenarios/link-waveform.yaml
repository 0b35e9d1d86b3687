# BLER of OFDMA and SC-FDMA as samples in TU6 fading, with a known and an estimated channel
kind: link
carrier:
  bandwidth_mhz: 5
channel:
  fading: tu6
ues:
  speed_kmh: 30
link:
  experiment: waveform
  snr_from_db: 2
  snr_to_db: 12
  snr_step_db: 2
  payload_bits: 1704        # nearly fills 6 blocks of one sub-frame
  modulation: 16qam
  code_rate: 0.5
  blocks: 6
  rx_antennas: 2
  max_trials: 1000
sweep:
  link.waveform: [ofdma, sc_fdma]
  link.estimation: [ideal, pilots]
