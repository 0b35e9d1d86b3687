# The speed workload: Case 1 on the LTE numerology, 57 cells, 570 UEs, one drop of 2 s
extends: 3gpp-case1
drops: 1
duration_s: 2
carrier:
  numerology: lte
uplink:
  control_blocks: 4
