# TR 25.814 Case 4: 0.9 GHz, 1.25 MHz, sites 1000 m apart, 3 km/h, 10 dB penetration, 2D antenna
extends: 3gpp-case1
layout:
  isd_m: 1000
carrier:
  frequency_ghz: 0.9
  bandwidth_mhz: 1.25
antenna:
  pattern: 2d               # TR 36.814 gives no tilt for this case
channel:
  penetration_db: 10
downlink:
  power_dbm: 43
