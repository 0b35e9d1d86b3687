# TR 25.814 Case 3: 2 GHz, 10 MHz, sites 1732 m apart, 3 km/h, 3D antenna
extends: 3gpp-case1
layout:
  isd_m: 1732
antenna:
  tilt_deg: 6
