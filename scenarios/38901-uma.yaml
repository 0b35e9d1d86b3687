# TR 38.901 urban macro: large-scale calibration at 6 GHz, sites 500 m apart, geometry only
#
# From TR 38.901 table 7.8-1. For its 30 GHz case, add
#   --set carrier.frequency_ghz=30 --set carrier.bandwidth_mhz=100 --set downlink.power_dbm=35
# For throughput, add --set duration_s=1 --set drops=4.

seed: 1
drops: 100
duration_s: 0

layout:
  sites: 19
  sectors: 3
  isd_m: 500
  min_distance_m: 35

carrier:
  frequency_ghz: 6
  bandwidth_mhz: 20
  numerology: lte

antenna:
  pattern: column
  column_elements: 10
  gain_dbi: 8               # of one element
  tilt_deg: 12
  height_m: 25
  beamwidth_deg: 65
  vertical_beamwidth_deg: 65
  front_to_back_db: 30
  side_lobe_db: 30

channel:
  model: 38901_uma
  penetration_db: 0         # the model has the buildings' loss
  shadowing_db: auto
  shadowing_site_correlation: 0

ues:
  per_cell: 10
  height_m: auto            # indoor UEs are on random floors
  indoor_share: 0.8
  high_loss_share: 0.5
  speed_kmh: 3
  attachment_margin_db: 0

downlink:
  power_dbm: 49
  noise_figure_db: 9
  geometry_noise_band: nominal
