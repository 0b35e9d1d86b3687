# ITU-R M.2135 urban micro: 2.5 GHz, sites 200 m apart, half of the UEs indoors, 3 km/h

extends: itu-uma
layout: {isd_m: 200, min_distance_m: 10}
carrier: {frequency_ghz: 2.5}
antenna: {height_m: 10}
channel: {model: itu_umi}
ues: {indoor_share: 0.5, in_car: false, speed_kmh: 3}
downlink: {power_dbm: 41}
