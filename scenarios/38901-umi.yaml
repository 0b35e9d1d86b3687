# TR 38.901 street canyon: large-scale calibration at 6 GHz, sites 200 m apart, geometry only

extends: 38901-uma
layout: {isd_m: 200, min_distance_m: 10}
antenna: {height_m: 10}
channel: {model: 38901_umi}
downlink: {power_dbm: 44}
