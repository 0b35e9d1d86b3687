# TR 25.814 Case 2: 2 GHz, 10 MHz, sites 500 m apart, 30 km/h, 10 dB penetration, 2D antenna
extends: 3gpp-case1
antenna:
  pattern: 2d               # TR 36.814 gives no tilt for this case
channel:
  penetration_db: 10
ues:
  speed_kmh: 30
