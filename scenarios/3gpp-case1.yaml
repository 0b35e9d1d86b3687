# TR 25.814 Case 1: 2 GHz, 10 MHz, sites 500 m apart, 3 km/h, 3D antenna
#
# From TR 25.814 tables A.2.1.1-1 and A.2.1.1-3, with the antenna of TR 36.814 table A.2.1.1-2.
# To start a study, copy this file, or write `extends: 3gpp-case1` and only what differs.
# `hexcell keys` explains these keys and the others.

seed: 1
drops: 8                    # independent UE placements
duration_s: 2               # measured time per drop; 0 gives geometry only
warmup_s: 0.2

layout:
  sites: 19
  sectors: 3
  isd_m: 500
  wrap_around: true
  min_distance_m: 35

carrier:
  frequency_ghz: 2
  bandwidth_mhz: 10
  numerology: tr25814       # 0.5 ms sub-frames, blocks of 25 sub-carriers

antenna:
  pattern: 3d
  gain_dbi: 14              # cable loss included
  tilt_deg: 15
  height_m: 32
  beamwidth_deg: 70
  vertical_beamwidth_deg: 10
  front_to_back_db: auto    # 25 for 3d, 20 for 2d
  side_lobe_db: 20

channel:
  penetration_db: 20
  shadowing_db: 8
  shadowing_site_correlation: 0.5
  fading: tu6

ues:
  per_cell: 10
  height_m: 1.5
  speed_kmh: 3
  attachment_margin_db: 1

traffic:
  model: full_buffer

downlink:
  power_dbm: 46
  tx_antennas: 1
  rx_antennas: 2
  noise_figure_db: 9
  scheduler: pf

uplink:
  max_power_dbm: 24
  p0_dbm: -85               # per 180 kHz
  alpha: 0.8
  tx_antennas: 1
  rx_antennas: 2
  noise_figure_db: 5
  scheduler: pf
