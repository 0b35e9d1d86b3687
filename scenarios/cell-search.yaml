# Cell search on the pilots alone: each UE of Case 1 searches the sum of its strongest cells
#
# docs/studies/cell-search.md has the findings.
study: cell_search
drops: 4
layout:
  sites: 19
carrier:
  bandwidth_mhz: 5
ues:
  per_cell: 2
downlink:
  power_dbm: 43
  rx_antennas: 1
cell_search:
  frames: 0.5               # a decision every 5 ms
  time_limit_ms: 40
sweep:
  cell_search.synchronised: [false, true]
