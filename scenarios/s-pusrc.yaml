# S-PUSRC against the other antenna schemes of the downlink: Case 1 at 3 km/h, 2 x 2
#
# docs/studies/s-pusrc.md also sweeps the antennas, the UEs, the speed and the feedback.
extends: 3gpp-case1
drops: 4
duration_s: 0.5
layout:
  sites: 7                  # quicker than 19
downlink:
  tx_antennas: 2
  rx_antennas: 2
uplink:
  enabled: false
sweep:
  downlink.mimo: [single, sttd, sm, precoding, parc, pu2rc, s_pusrc, adaptive]
