# Scalable UMTS: the shared channel's throughput in carriers of 5, 2.5 and 1.25 MHz
#
# docs/studies/scalable-umts.md has the findings. Presets link-scalable-umts and
# link-scalable-spectrum show the receiver's mask and the spectrum.
study: scalable_umts
drops: 4
duration_s: 2
layout:
  sites: 7                  # quicker than 19
channel:
  fading: veh_a
downlink:
  power_dbm: 43             # of a cell, whatever its width
  rx_antennas: 1
  cqi_period_ms: 2
  cqi_delay_ms: 6
sweep:
  scalable_umts.dilation: [1, 2, 4]
