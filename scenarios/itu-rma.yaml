# ITU-R M.2135 rural macro: 0.8 GHz, sites 1732 m apart, UEs in cars at 120 km/h

extends: itu-uma
layout: {isd_m: 1732, min_distance_m: 35}
carrier: {frequency_ghz: 0.8}
antenna: {height_m: 35, tilt_deg: 6}
channel: {model: itu_rma}
ues: {speed_kmh: 120}
