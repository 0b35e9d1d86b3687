# Own-cell interference of USTS against timing error, chip by chip, with and without multipath
kind: link
link:
  experiment: usts_leakage
  max_trials: 1000          # slots
sweep:
  channel.fading: [none, ped_a, veh_a]
  usts.delay_chips: [0.03125, 0.0625, 0.125, 0.25, 0.375, 0.5, 0.75, 1]
