# ITU-R M.2135 urban macro: 2 GHz, sites 500 m apart, UEs in cars at 30 km/h
#
# Set up as the LTE Release 8 calibration of TR 36.814 A.2.2. For the large-scale curves, add
#   --set antenna.feeder_loss_db=2 --set duration_s=0 --set drops=200

seed: 1
drops: 16
duration_s: 1
warmup_s: 0.2

layout:
  sites: 19
  sectors: 3
  isd_m: 500
  min_distance_m: 25

carrier:
  frequency_ghz: 2
  bandwidth_mhz: 10
  numerology: lte

antenna:
  pattern: 3d
  gain_dbi: 17
  tilt_deg: 12
  feeder_loss_db: 0
  height_m: 25
  beamwidth_deg: 70
  vertical_beamwidth_deg: 15
  front_to_back_db: 20
  side_lobe_db: 20
  spacing_wavelengths: 10

channel:
  model: itu_uma
  penetration_db: 0         # the model has the losses of cars and buildings
  shadowing_db: auto
  shadowing_site_correlation: 0
  fading: clustered

ues:
  per_cell: 10
  height_m: 1.5
  in_car: true
  speed_kmh: 30
  antenna_spacing_wavelengths: 0.5
  attachment_margin_db: 1

downlink:
  power_dbm: 46
  rx_antennas: 2
  receiver: mrc
  noise_figure_db: 7
  geometry_noise_band: nominal
  scheduler: rr
  control_symbols: 3
  cqi_subband_khz: 100000   # wideband
  cqi_period_ms: 5
  cqi_delay_ms: 6

uplink:
  outer_loop_step_db: 0     # left open by the calibration; docs/validation.md shows both ways
  max_power_dbm: 24
  p0_dbm: -106
  alpha: 1
  rx_antennas: 2
  receiver: mrc
  noise_figure_db: 5
  scheduler: rr
  control_blocks: 4
  sounding_delay_ms: 7

phy:
  harq_processes: 8
  harq_max_sends: 4
