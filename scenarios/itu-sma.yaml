# ITU-R M.2135 suburban macro: 2 GHz, sites 1299 m apart, half indoors, half in cars at 90 km/h

extends: itu-uma
layout: {isd_m: 1299, min_distance_m: 35}
antenna: {height_m: 35, tilt_deg: 6}
channel: {model: itu_sma}
ues: {indoor_share: 0.5, speed_kmh: 90, indoor_speed_kmh: 3}
