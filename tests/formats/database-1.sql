-- Written by scripts/sample-files. Never edit it: see "Formats" in docs/database.md.
PRAGMA application_id = 1212504131;
PRAGMA user_version = 1;
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE runs (
  run_id INTEGER NOT NULL,
  name TEXT NOT NULL,
  label TEXT NOT NULL,
  seed INTEGER NOT NULL,
  drops INTEGER NOT NULL,
  status TEXT NOT NULL,
  version TEXT NOT NULL,
  identity TEXT NOT NULL,
  scenario_yaml TEXT NOT NULL,
  PRIMARY KEY (run_id)
) WITHOUT ROWID;
INSERT INTO runs VALUES(1,'network','downlink.fairness=0.5',1,2,'complete','0.1.0+model.2','2-50b6faa4feced7f5',replace('name: network\nkind: system\nstudy: unicast\nseed: 1\ndrops: 2\nduration_s: 0.04\nwarmup_s: 0\nprecision:\n  metric: cell_throughput_mbps\n  direction: both\n  ci95: 0\n  relative_ci95: 0\n  max_drops: 100\nlayout:\n  sites: 1\n  sectors: 3\n  isd_m: 500\n  wrap_around: false\n  min_distance_m: 35\n  sites_file: none\n  azimuths: auto\n  reach_m: auto\n  ue_spread: by_area\ncarrier:\n  frequency_ghz: 2\n  bandwidth_mhz: 10\n  numerology: tr25814\n  subcarrier_khz: 15\n  cyclic_prefix: short\n  tti_subframes: 1\n  duplex: fdd\n  tdd:\n    frame: generic\n    downlink_subframes: 4\n    uplink_subframes: 3\n    guard_symbols: 1\nantenna:\n  pattern: 3d\n  gain_dbi: 14\n  tilt_deg: 15\n  feeder_loss_db: 0\n  height_m: 32\n  beamwidth_deg: 70\n  vertical_beamwidth_deg: 10\n  front_to_back_db: auto\n  side_lobe_db: 20\n  column_elements: 10\n  spacing_wavelengths: 10\nchannel:\n  model: tr25814\n  penetration_db: 20\n  shadowing_db: auto\n  shadowing_distance_m: auto\n  shadowing_site_correlation: 0.5\n  spatial_consistency: auto\n  fading: tu6\n  antenna_correlation: low\n  faded_interferers: 8\n  tracked_interferers: 16\n  updates_per_doppler_cycle: 8\n  tone_spacing_khz: 200\nues:\n  per_cell: 1\n  positions_m: []\n  height_m: auto\n  indoor_share: 0\n  high_loss_share: 0.5\n  in_car: false\n  antenna_spacing_wavelengths: 0.5\n  speed_kmh: 3\n  speed_mix: []\n  indoor_speed_kmh: auto\n  heading_deg: auto\n  attachment_margin_db: 1\n  bandwidth_mhz: 5\n  bandwidth_mix: []\n  camping: balanced\n  camping_subcarrier: auto\n  camping_period_ms: 200\n  retuning_ms: 1\n  dc: punctured\n  dc_offset_db: 3\n  mobility: straight\n  turn_distance_m: 50\nhandover:\n  offset_db: 2\n  hysteresis_db: 0\n  time_to_trigger_ms: 160\n  measurement_period_ms: 200\n  measurement_error_db: 1.22\n  filter_k: 1\n  preparation_ms: 50\n  interruption_ms: 40\n  q_out_db: -8\n  q_in_db: -6\n  t310_ms: 1000\n  recovery_ms: 200\n  ping_pong_s: 1\ntraffic:\n  model: full_buffer\n  mix:\n    full_buffer: 0\n    ftp: 0\n    ftp1: 0\n    voip: 0\n  file_bytes: 500000\n  files_per_ue_per_s: 0.1\n  files_per_cell_per_s: 1\n  voip_deadline_ms: 50\n  queue_packets: 64\ndownlink:\n  enabled: true\n  tx_antennas: 1\n  rx_antennas: 2\n  receiver: mmse\n  noise_figure_db: 9\n  scheduler: pf\n  fairness: 0.5\n  scheduler_window_ms: 200\n  coordination: none\n  max_modulation: 64qam\n  bler_target: 0.1\n  outer_loop_step_db: 0.5\n  cqi_period_ms: 5\n  cqi_delay_ms: 4\n  cqi_subband_khz: 375\n  cqi_bits: 4\n  power_dbm: 46\n  geometry_noise_band: occupied\n  control_symbols: auto\n  mimo: single\n  precoders: 1\n  reported_streams: auto\n  stream_search: exact\n  antenna_selection: false\n  pilot_antennas: auto\n  mapping: localized\n  spaces:\n    fast_kmh: 15\n    fast_centre_share: auto\n    fast_edge_share: auto\n    borrowing: 0.7\n    period_ms: 100\n  ffr:\n    edge_share: 0.5\n    edge_sir_db: 0\n    boost_db: 3\n    borrowing: 0.7\n  sfr:\n    edge_sir_db: 3\n    boost_db: 6\n    borrowing: 0.9\n  csr:\n    set1:\n      factor: 3\n      sir_db: 3\n      share: auto\n    set2:\n      factor: 0\n      sir_db: -3\n      share: auto\n    set3:\n      factor: 0\n      sir_db: -6\n      share: auto\n    reserve_share: 0.1\n    hysteresis_db: 0.5\n    slow_offset_db: 0\n    borrowing: 0.7\n    localized_pattern: cluster\n    distributed_pattern: comb\n    randomizer: 8psk\n    sector_codes: true\n    detector: mmse\n    detected_cells: 4\n    control1:\n      factor: 1\n      sir_db: 100\n    control2:\n      factor: 2\n      sir_db: 6\n    control3:\n      factor: 0\n      sir_db: -3\n    control_pattern: comb\n    control_bits: 48\nuplink:\n  enabled: true\n  tx_antennas: 1\n  rx_antennas: 2\n  receiver: mrc\n  noise_figure_db: 5\n  scheduler: pf\n  fairness: 1\n  scheduler_window_ms: 200\n  coordination: ffr\n  max_modulation: 16qam\n  bler_target: 0.1\n  outer_loop_step_db: 0.5\n  sounding_period_ms: 5\n  sounding_delay_ms: 4\n  max_power_dbm: 24\n  p0_dbm: -85\n  alpha: 0.8\n  control_blocks: auto\n  control_code_rate: 0.333\n  scpch_kbps: 0.8\n  least_faded_share: auto\n  interference_window_ms: 20\n  mimo: single\n  mapping: localized\n  pfch:\n    neighbours: 4\n    period_ms: 200\n    delay_ms: 10\n    step_db: 1\n    error_db: 1\n  whispering:\n    pattern: 7\n    regions: frequency\n    colours: site\n    offset_db: 6\n    limit_db: 8\n    margin_db: 2\n    concentration_db: 20\n    borrowing: 0.9\n  ffr:\n    edge_share: 0.15\n    edge_sir_db: 0\n    boost_db: 0\n    borrowing: 0.7\nphy:\n  mode: miesm\n  audit_fraction: 0\n  channel_estimation: ideal\n  tables: builtin\n  code: ldpc\n  harq: ir\n  harq_processes: 8\n  harq_round_trip_subframes: 8\n  harq_max_sends: 4\ntrace:\n  ues: [0]\n  period_ms: 20\n','\n',char(10)));
INSERT INTO runs VALUES(2,'network','downlink.fairness=1',1,2,'complete','0.1.0+model.2','2-2d6864428b3281ef',replace('name: network\nkind: system\nstudy: unicast\nseed: 1\ndrops: 2\nduration_s: 0.04\nwarmup_s: 0\nprecision:\n  metric: cell_throughput_mbps\n  direction: both\n  ci95: 0\n  relative_ci95: 0\n  max_drops: 100\nlayout:\n  sites: 1\n  sectors: 3\n  isd_m: 500\n  wrap_around: false\n  min_distance_m: 35\n  sites_file: none\n  azimuths: auto\n  reach_m: auto\n  ue_spread: by_area\ncarrier:\n  frequency_ghz: 2\n  bandwidth_mhz: 10\n  numerology: tr25814\n  subcarrier_khz: 15\n  cyclic_prefix: short\n  tti_subframes: 1\n  duplex: fdd\n  tdd:\n    frame: generic\n    downlink_subframes: 4\n    uplink_subframes: 3\n    guard_symbols: 1\nantenna:\n  pattern: 3d\n  gain_dbi: 14\n  tilt_deg: 15\n  feeder_loss_db: 0\n  height_m: 32\n  beamwidth_deg: 70\n  vertical_beamwidth_deg: 10\n  front_to_back_db: auto\n  side_lobe_db: 20\n  column_elements: 10\n  spacing_wavelengths: 10\nchannel:\n  model: tr25814\n  penetration_db: 20\n  shadowing_db: auto\n  shadowing_distance_m: auto\n  shadowing_site_correlation: 0.5\n  spatial_consistency: auto\n  fading: tu6\n  antenna_correlation: low\n  faded_interferers: 8\n  tracked_interferers: 16\n  updates_per_doppler_cycle: 8\n  tone_spacing_khz: 200\nues:\n  per_cell: 1\n  positions_m: []\n  height_m: auto\n  indoor_share: 0\n  high_loss_share: 0.5\n  in_car: false\n  antenna_spacing_wavelengths: 0.5\n  speed_kmh: 3\n  speed_mix: []\n  indoor_speed_kmh: auto\n  heading_deg: auto\n  attachment_margin_db: 1\n  bandwidth_mhz: 5\n  bandwidth_mix: []\n  camping: balanced\n  camping_subcarrier: auto\n  camping_period_ms: 200\n  retuning_ms: 1\n  dc: punctured\n  dc_offset_db: 3\n  mobility: straight\n  turn_distance_m: 50\nhandover:\n  offset_db: 2\n  hysteresis_db: 0\n  time_to_trigger_ms: 160\n  measurement_period_ms: 200\n  measurement_error_db: 1.22\n  filter_k: 1\n  preparation_ms: 50\n  interruption_ms: 40\n  q_out_db: -8\n  q_in_db: -6\n  t310_ms: 1000\n  recovery_ms: 200\n  ping_pong_s: 1\ntraffic:\n  model: full_buffer\n  mix:\n    full_buffer: 0\n    ftp: 0\n    ftp1: 0\n    voip: 0\n  file_bytes: 500000\n  files_per_ue_per_s: 0.1\n  files_per_cell_per_s: 1\n  voip_deadline_ms: 50\n  queue_packets: 64\ndownlink:\n  enabled: true\n  tx_antennas: 1\n  rx_antennas: 2\n  receiver: mmse\n  noise_figure_db: 9\n  scheduler: pf\n  fairness: 1\n  scheduler_window_ms: 200\n  coordination: none\n  max_modulation: 64qam\n  bler_target: 0.1\n  outer_loop_step_db: 0.5\n  cqi_period_ms: 5\n  cqi_delay_ms: 4\n  cqi_subband_khz: 375\n  cqi_bits: 4\n  power_dbm: 46\n  geometry_noise_band: occupied\n  control_symbols: auto\n  mimo: single\n  precoders: 1\n  reported_streams: auto\n  stream_search: exact\n  antenna_selection: false\n  pilot_antennas: auto\n  mapping: localized\n  spaces:\n    fast_kmh: 15\n    fast_centre_share: auto\n    fast_edge_share: auto\n    borrowing: 0.7\n    period_ms: 100\n  ffr:\n    edge_share: 0.5\n    edge_sir_db: 0\n    boost_db: 3\n    borrowing: 0.7\n  sfr:\n    edge_sir_db: 3\n    boost_db: 6\n    borrowing: 0.9\n  csr:\n    set1:\n      factor: 3\n      sir_db: 3\n      share: auto\n    set2:\n      factor: 0\n      sir_db: -3\n      share: auto\n    set3:\n      factor: 0\n      sir_db: -6\n      share: auto\n    reserve_share: 0.1\n    hysteresis_db: 0.5\n    slow_offset_db: 0\n    borrowing: 0.7\n    localized_pattern: cluster\n    distributed_pattern: comb\n    randomizer: 8psk\n    sector_codes: true\n    detector: mmse\n    detected_cells: 4\n    control1:\n      factor: 1\n      sir_db: 100\n    control2:\n      factor: 2\n      sir_db: 6\n    control3:\n      factor: 0\n      sir_db: -3\n    control_pattern: comb\n    control_bits: 48\nuplink:\n  enabled: true\n  tx_antennas: 1\n  rx_antennas: 2\n  receiver: mrc\n  noise_figure_db: 5\n  scheduler: pf\n  fairness: 1\n  scheduler_window_ms: 200\n  coordination: ffr\n  max_modulation: 16qam\n  bler_target: 0.1\n  outer_loop_step_db: 0.5\n  sounding_period_ms: 5\n  sounding_delay_ms: 4\n  max_power_dbm: 24\n  p0_dbm: -85\n  alpha: 0.8\n  control_blocks: auto\n  control_code_rate: 0.333\n  scpch_kbps: 0.8\n  least_faded_share: auto\n  interference_window_ms: 20\n  mimo: single\n  mapping: localized\n  pfch:\n    neighbours: 4\n    period_ms: 200\n    delay_ms: 10\n    step_db: 1\n    error_db: 1\n  whispering:\n    pattern: 7\n    regions: frequency\n    colours: site\n    offset_db: 6\n    limit_db: 8\n    margin_db: 2\n    concentration_db: 20\n    borrowing: 0.9\n  ffr:\n    edge_share: 0.15\n    edge_sir_db: 0\n    boost_db: 0\n    borrowing: 0.7\nphy:\n  mode: miesm\n  audit_fraction: 0\n  channel_estimation: ideal\n  tables: builtin\n  code: ldpc\n  harq: ir\n  harq_processes: 8\n  harq_round_trip_subframes: 8\n  harq_max_sends: 4\ntrace:\n  ues: [0]\n  period_ms: 20\n','\n',char(10)));
INSERT INTO runs VALUES(3,'link','link',1,3,'complete','0.1.0+model.2','2-c8cf9f3f81ffda3a',replace('name: link\nkind: link\nseed: 1\ncarrier:\n  frequency_ghz: 2\n  bandwidth_mhz: 10\n  numerology: tr25814\n  subcarrier_khz: 15\n  cyclic_prefix: short\nchannel:\n  fading: none\nues:\n  speed_kmh: 3\nphy:\n  code: ldpc\n  harq: none\n  harq_round_trip_subframes: 8\n  harq_max_sends: 4\nlink:\n  experiment: coded\n  snr_from_db: -1\n  snr_to_db: 3\n  snr_step_db: 2\n  payload_bits: 40\n  modulation: qpsk\n  code_rate: 0.5\n  mcs: auto\n  iterations: auto\n  waveform: ofdma\n  blocks: auto\n  rx_antennas: auto\n  independent_tones: false\n  repetition: 1\n  pattern: comb\n  randomizer: 8psk\n  sector_codes: false\n  detector: mmse\n  coordinated: true\n  interferers: 0\n  interferer_db: 0\n  interferer_step_db: 3\n  cosited_interferers: 0\n  interferer_modulation: qpsk\n  estimation: ideal\n  pilot_gain_db: 10\n  mimo: single\n  tx_antennas: 1\n  ues: 1\n  precoders: 1\n  reported_streams: 4\n  antenna_selection: false\n  mapping: localized\n  window_samples: 0\n  extra_delay_us: 0\n  other_pilots: none\n  ue_bandwidth_mhz: auto\n  camping_position: 0\n  dc_offset: none\n  dc_offset_db: 3\n  min_errors: 100\n  max_trials: 100\n','\n',char(10)));
CREATE TABLE run_params (
  run_id INTEGER NOT NULL,
  key TEXT NOT NULL,
  value NUMERIC NOT NULL,
  PRIMARY KEY (run_id, key)
) WITHOUT ROWID;
INSERT INTO run_params VALUES(1,'antenna.beamwidth_deg',70);
INSERT INTO run_params VALUES(1,'antenna.column_elements',10);
INSERT INTO run_params VALUES(1,'antenna.feeder_loss_db',0);
INSERT INTO run_params VALUES(1,'antenna.front_to_back_db','auto');
INSERT INTO run_params VALUES(1,'antenna.gain_dbi',14);
INSERT INTO run_params VALUES(1,'antenna.height_m',32);
INSERT INTO run_params VALUES(1,'antenna.pattern','3d');
INSERT INTO run_params VALUES(1,'antenna.side_lobe_db',20);
INSERT INTO run_params VALUES(1,'antenna.spacing_wavelengths',10);
INSERT INTO run_params VALUES(1,'antenna.tilt_deg',15);
INSERT INTO run_params VALUES(1,'antenna.vertical_beamwidth_deg',10);
INSERT INTO run_params VALUES(1,'carrier.bandwidth_mhz',10);
INSERT INTO run_params VALUES(1,'carrier.cyclic_prefix','short');
INSERT INTO run_params VALUES(1,'carrier.duplex','fdd');
INSERT INTO run_params VALUES(1,'carrier.frequency_ghz',2);
INSERT INTO run_params VALUES(1,'carrier.numerology','tr25814');
INSERT INTO run_params VALUES(1,'carrier.subcarrier_khz',15);
INSERT INTO run_params VALUES(1,'carrier.tdd.downlink_subframes',4);
INSERT INTO run_params VALUES(1,'carrier.tdd.frame','generic');
INSERT INTO run_params VALUES(1,'carrier.tdd.guard_symbols',1);
INSERT INTO run_params VALUES(1,'carrier.tdd.uplink_subframes',3);
INSERT INTO run_params VALUES(1,'carrier.tti_subframes',1);
INSERT INTO run_params VALUES(1,'channel.antenna_correlation','low');
INSERT INTO run_params VALUES(1,'channel.faded_interferers',8);
INSERT INTO run_params VALUES(1,'channel.fading','tu6');
INSERT INTO run_params VALUES(1,'channel.model','tr25814');
INSERT INTO run_params VALUES(1,'channel.penetration_db',20);
INSERT INTO run_params VALUES(1,'channel.shadowing_db','auto');
INSERT INTO run_params VALUES(1,'channel.shadowing_distance_m','auto');
INSERT INTO run_params VALUES(1,'channel.shadowing_site_correlation',0.5);
INSERT INTO run_params VALUES(1,'channel.spatial_consistency','auto');
INSERT INTO run_params VALUES(1,'channel.tone_spacing_khz',200);
INSERT INTO run_params VALUES(1,'channel.tracked_interferers',16);
INSERT INTO run_params VALUES(1,'channel.updates_per_doppler_cycle',8);
INSERT INTO run_params VALUES(1,'downlink.antenna_selection','false');
INSERT INTO run_params VALUES(1,'downlink.bler_target',0.10000000000000000555);
INSERT INTO run_params VALUES(1,'downlink.control_symbols','auto');
INSERT INTO run_params VALUES(1,'downlink.coordination','none');
INSERT INTO run_params VALUES(1,'downlink.cqi_bits',4);
INSERT INTO run_params VALUES(1,'downlink.cqi_delay_ms',4);
INSERT INTO run_params VALUES(1,'downlink.cqi_period_ms',5);
INSERT INTO run_params VALUES(1,'downlink.cqi_subband_khz',375);
INSERT INTO run_params VALUES(1,'downlink.csr.borrowing',0.69999999999999995559);
INSERT INTO run_params VALUES(1,'downlink.csr.control1.factor',1);
INSERT INTO run_params VALUES(1,'downlink.csr.control1.sir_db',100);
INSERT INTO run_params VALUES(1,'downlink.csr.control2.factor',2);
INSERT INTO run_params VALUES(1,'downlink.csr.control2.sir_db',6);
INSERT INTO run_params VALUES(1,'downlink.csr.control3.factor',0);
INSERT INTO run_params VALUES(1,'downlink.csr.control3.sir_db',-3);
INSERT INTO run_params VALUES(1,'downlink.csr.control_bits',48);
INSERT INTO run_params VALUES(1,'downlink.csr.control_pattern','comb');
INSERT INTO run_params VALUES(1,'downlink.csr.detected_cells',4);
INSERT INTO run_params VALUES(1,'downlink.csr.detector','mmse');
INSERT INTO run_params VALUES(1,'downlink.csr.distributed_pattern','comb');
INSERT INTO run_params VALUES(1,'downlink.csr.hysteresis_db',0.5);
INSERT INTO run_params VALUES(1,'downlink.csr.localized_pattern','cluster');
INSERT INTO run_params VALUES(1,'downlink.csr.randomizer','8psk');
INSERT INTO run_params VALUES(1,'downlink.csr.reserve_share',0.10000000000000000555);
INSERT INTO run_params VALUES(1,'downlink.csr.sector_codes','true');
INSERT INTO run_params VALUES(1,'downlink.csr.set1.factor',3);
INSERT INTO run_params VALUES(1,'downlink.csr.set1.share','auto');
INSERT INTO run_params VALUES(1,'downlink.csr.set1.sir_db',3);
INSERT INTO run_params VALUES(1,'downlink.csr.set2.factor',0);
INSERT INTO run_params VALUES(1,'downlink.csr.set2.share','auto');
INSERT INTO run_params VALUES(1,'downlink.csr.set2.sir_db',-3);
INSERT INTO run_params VALUES(1,'downlink.csr.set3.factor',0);
INSERT INTO run_params VALUES(1,'downlink.csr.set3.share','auto');
INSERT INTO run_params VALUES(1,'downlink.csr.set3.sir_db',-6);
INSERT INTO run_params VALUES(1,'downlink.csr.slow_offset_db',0);
INSERT INTO run_params VALUES(1,'downlink.enabled','true');
INSERT INTO run_params VALUES(1,'downlink.fairness',0.5);
INSERT INTO run_params VALUES(1,'downlink.ffr.boost_db',3);
INSERT INTO run_params VALUES(1,'downlink.ffr.borrowing',0.69999999999999995559);
INSERT INTO run_params VALUES(1,'downlink.ffr.edge_share',0.5);
INSERT INTO run_params VALUES(1,'downlink.ffr.edge_sir_db',0);
INSERT INTO run_params VALUES(1,'downlink.geometry_noise_band','occupied');
INSERT INTO run_params VALUES(1,'downlink.mapping','localized');
INSERT INTO run_params VALUES(1,'downlink.max_modulation','64qam');
INSERT INTO run_params VALUES(1,'downlink.mimo','single');
INSERT INTO run_params VALUES(1,'downlink.noise_figure_db',9);
INSERT INTO run_params VALUES(1,'downlink.outer_loop_step_db',0.5);
INSERT INTO run_params VALUES(1,'downlink.pilot_antennas','auto');
INSERT INTO run_params VALUES(1,'downlink.power_dbm',46);
INSERT INTO run_params VALUES(1,'downlink.precoders',1);
INSERT INTO run_params VALUES(1,'downlink.receiver','mmse');
INSERT INTO run_params VALUES(1,'downlink.reported_streams','auto');
INSERT INTO run_params VALUES(1,'downlink.rx_antennas',2);
INSERT INTO run_params VALUES(1,'downlink.scheduler','pf');
INSERT INTO run_params VALUES(1,'downlink.scheduler_window_ms',200);
INSERT INTO run_params VALUES(1,'downlink.sfr.boost_db',6);
INSERT INTO run_params VALUES(1,'downlink.sfr.borrowing',0.9000000000000000222);
INSERT INTO run_params VALUES(1,'downlink.sfr.edge_sir_db',3);
INSERT INTO run_params VALUES(1,'downlink.spaces.borrowing',0.69999999999999995559);
INSERT INTO run_params VALUES(1,'downlink.spaces.fast_centre_share','auto');
INSERT INTO run_params VALUES(1,'downlink.spaces.fast_edge_share','auto');
INSERT INTO run_params VALUES(1,'downlink.spaces.fast_kmh',15);
INSERT INTO run_params VALUES(1,'downlink.spaces.period_ms',100);
INSERT INTO run_params VALUES(1,'downlink.stream_search','exact');
INSERT INTO run_params VALUES(1,'downlink.tx_antennas',1);
INSERT INTO run_params VALUES(1,'drops',2);
INSERT INTO run_params VALUES(1,'duration_s',0.040000000000000000832);
INSERT INTO run_params VALUES(1,'handover.filter_k',1);
INSERT INTO run_params VALUES(1,'handover.hysteresis_db',0);
INSERT INTO run_params VALUES(1,'handover.interruption_ms',40);
INSERT INTO run_params VALUES(1,'handover.measurement_error_db',1.2199999999999999733);
INSERT INTO run_params VALUES(1,'handover.measurement_period_ms',200);
INSERT INTO run_params VALUES(1,'handover.offset_db',2);
INSERT INTO run_params VALUES(1,'handover.ping_pong_s',1);
INSERT INTO run_params VALUES(1,'handover.preparation_ms',50);
INSERT INTO run_params VALUES(1,'handover.q_in_db',-6);
INSERT INTO run_params VALUES(1,'handover.q_out_db',-8);
INSERT INTO run_params VALUES(1,'handover.recovery_ms',200);
INSERT INTO run_params VALUES(1,'handover.t310_ms',1000);
INSERT INTO run_params VALUES(1,'handover.time_to_trigger_ms',160);
INSERT INTO run_params VALUES(1,'kind','system');
INSERT INTO run_params VALUES(1,'layout.azimuths','auto');
INSERT INTO run_params VALUES(1,'layout.isd_m',500);
INSERT INTO run_params VALUES(1,'layout.min_distance_m',35);
INSERT INTO run_params VALUES(1,'layout.reach_m','auto');
INSERT INTO run_params VALUES(1,'layout.sectors',3);
INSERT INTO run_params VALUES(1,'layout.sites',1);
INSERT INTO run_params VALUES(1,'layout.sites_file','none');
INSERT INTO run_params VALUES(1,'layout.ue_spread','by_area');
INSERT INTO run_params VALUES(1,'layout.wrap_around','false');
INSERT INTO run_params VALUES(1,'name','network');
INSERT INTO run_params VALUES(1,'phy.audit_fraction',0);
INSERT INTO run_params VALUES(1,'phy.channel_estimation','ideal');
INSERT INTO run_params VALUES(1,'phy.code','ldpc');
INSERT INTO run_params VALUES(1,'phy.harq','ir');
INSERT INTO run_params VALUES(1,'phy.harq_max_sends',4);
INSERT INTO run_params VALUES(1,'phy.harq_processes',8);
INSERT INTO run_params VALUES(1,'phy.harq_round_trip_subframes',8);
INSERT INTO run_params VALUES(1,'phy.mode','miesm');
INSERT INTO run_params VALUES(1,'phy.tables','builtin');
INSERT INTO run_params VALUES(1,'precision.ci95',0);
INSERT INTO run_params VALUES(1,'precision.direction','both');
INSERT INTO run_params VALUES(1,'precision.max_drops',100);
INSERT INTO run_params VALUES(1,'precision.metric','cell_throughput_mbps');
INSERT INTO run_params VALUES(1,'precision.relative_ci95',0);
INSERT INTO run_params VALUES(1,'seed',1);
INSERT INTO run_params VALUES(1,'study','unicast');
INSERT INTO run_params VALUES(1,'trace.period_ms',20);
INSERT INTO run_params VALUES(1,'trace.ues','[0]');
INSERT INTO run_params VALUES(1,'traffic.file_bytes',500000);
INSERT INTO run_params VALUES(1,'traffic.files_per_cell_per_s',1);
INSERT INTO run_params VALUES(1,'traffic.files_per_ue_per_s',0.10000000000000000555);
INSERT INTO run_params VALUES(1,'traffic.mix.ftp',0);
INSERT INTO run_params VALUES(1,'traffic.mix.ftp1',0);
INSERT INTO run_params VALUES(1,'traffic.mix.full_buffer',0);
INSERT INTO run_params VALUES(1,'traffic.mix.voip',0);
INSERT INTO run_params VALUES(1,'traffic.model','full_buffer');
INSERT INTO run_params VALUES(1,'traffic.queue_packets',64);
INSERT INTO run_params VALUES(1,'traffic.voip_deadline_ms',50);
INSERT INTO run_params VALUES(1,'ues.antenna_spacing_wavelengths',0.5);
INSERT INTO run_params VALUES(1,'ues.attachment_margin_db',1);
INSERT INTO run_params VALUES(1,'ues.bandwidth_mhz',5);
INSERT INTO run_params VALUES(1,'ues.bandwidth_mix','[]');
INSERT INTO run_params VALUES(1,'ues.camping','balanced');
INSERT INTO run_params VALUES(1,'ues.camping_period_ms',200);
INSERT INTO run_params VALUES(1,'ues.camping_subcarrier','auto');
INSERT INTO run_params VALUES(1,'ues.dc','punctured');
INSERT INTO run_params VALUES(1,'ues.dc_offset_db',3);
INSERT INTO run_params VALUES(1,'ues.heading_deg','auto');
INSERT INTO run_params VALUES(1,'ues.height_m','auto');
INSERT INTO run_params VALUES(1,'ues.high_loss_share',0.5);
INSERT INTO run_params VALUES(1,'ues.in_car','false');
INSERT INTO run_params VALUES(1,'ues.indoor_share',0);
INSERT INTO run_params VALUES(1,'ues.indoor_speed_kmh','auto');
INSERT INTO run_params VALUES(1,'ues.mobility','straight');
INSERT INTO run_params VALUES(1,'ues.per_cell',1);
INSERT INTO run_params VALUES(1,'ues.positions_m','[]');
INSERT INTO run_params VALUES(1,'ues.retuning_ms',1);
INSERT INTO run_params VALUES(1,'ues.speed_kmh',3);
INSERT INTO run_params VALUES(1,'ues.speed_mix','[]');
INSERT INTO run_params VALUES(1,'ues.turn_distance_m',50);
INSERT INTO run_params VALUES(1,'uplink.alpha',0.8000000000000000444);
INSERT INTO run_params VALUES(1,'uplink.bler_target',0.10000000000000000555);
INSERT INTO run_params VALUES(1,'uplink.control_blocks','auto');
INSERT INTO run_params VALUES(1,'uplink.control_code_rate',0.3330000000000000182);
INSERT INTO run_params VALUES(1,'uplink.coordination','ffr');
INSERT INTO run_params VALUES(1,'uplink.enabled','true');
INSERT INTO run_params VALUES(1,'uplink.fairness',1);
INSERT INTO run_params VALUES(1,'uplink.ffr.boost_db',0);
INSERT INTO run_params VALUES(1,'uplink.ffr.borrowing',0.69999999999999995559);
INSERT INTO run_params VALUES(1,'uplink.ffr.edge_share',0.14999999999999999444);
INSERT INTO run_params VALUES(1,'uplink.ffr.edge_sir_db',0);
INSERT INTO run_params VALUES(1,'uplink.interference_window_ms',20);
INSERT INTO run_params VALUES(1,'uplink.least_faded_share','auto');
INSERT INTO run_params VALUES(1,'uplink.mapping','localized');
INSERT INTO run_params VALUES(1,'uplink.max_modulation','16qam');
INSERT INTO run_params VALUES(1,'uplink.max_power_dbm',24);
INSERT INTO run_params VALUES(1,'uplink.mimo','single');
INSERT INTO run_params VALUES(1,'uplink.noise_figure_db',5);
INSERT INTO run_params VALUES(1,'uplink.outer_loop_step_db',0.5);
INSERT INTO run_params VALUES(1,'uplink.p0_dbm',-85);
INSERT INTO run_params VALUES(1,'uplink.pfch.delay_ms',10);
INSERT INTO run_params VALUES(1,'uplink.pfch.error_db',1);
INSERT INTO run_params VALUES(1,'uplink.pfch.neighbours',4);
INSERT INTO run_params VALUES(1,'uplink.pfch.period_ms',200);
INSERT INTO run_params VALUES(1,'uplink.pfch.step_db',1);
INSERT INTO run_params VALUES(1,'uplink.receiver','mrc');
INSERT INTO run_params VALUES(1,'uplink.rx_antennas',2);
INSERT INTO run_params VALUES(1,'uplink.scheduler','pf');
INSERT INTO run_params VALUES(1,'uplink.scheduler_window_ms',200);
INSERT INTO run_params VALUES(1,'uplink.scpch_kbps',0.8000000000000000444);
INSERT INTO run_params VALUES(1,'uplink.sounding_delay_ms',4);
INSERT INTO run_params VALUES(1,'uplink.sounding_period_ms',5);
INSERT INTO run_params VALUES(1,'uplink.tx_antennas',1);
INSERT INTO run_params VALUES(1,'uplink.whispering.borrowing',0.9000000000000000222);
INSERT INTO run_params VALUES(1,'uplink.whispering.colours','site');
INSERT INTO run_params VALUES(1,'uplink.whispering.concentration_db',20);
INSERT INTO run_params VALUES(1,'uplink.whispering.limit_db',8);
INSERT INTO run_params VALUES(1,'uplink.whispering.margin_db',2);
INSERT INTO run_params VALUES(1,'uplink.whispering.offset_db',6);
INSERT INTO run_params VALUES(1,'uplink.whispering.pattern',7);
INSERT INTO run_params VALUES(1,'uplink.whispering.regions','frequency');
INSERT INTO run_params VALUES(1,'warmup_s',0);
INSERT INTO run_params VALUES(2,'antenna.beamwidth_deg',70);
INSERT INTO run_params VALUES(2,'antenna.column_elements',10);
INSERT INTO run_params VALUES(2,'antenna.feeder_loss_db',0);
INSERT INTO run_params VALUES(2,'antenna.front_to_back_db','auto');
INSERT INTO run_params VALUES(2,'antenna.gain_dbi',14);
INSERT INTO run_params VALUES(2,'antenna.height_m',32);
INSERT INTO run_params VALUES(2,'antenna.pattern','3d');
INSERT INTO run_params VALUES(2,'antenna.side_lobe_db',20);
INSERT INTO run_params VALUES(2,'antenna.spacing_wavelengths',10);
INSERT INTO run_params VALUES(2,'antenna.tilt_deg',15);
INSERT INTO run_params VALUES(2,'antenna.vertical_beamwidth_deg',10);
INSERT INTO run_params VALUES(2,'carrier.bandwidth_mhz',10);
INSERT INTO run_params VALUES(2,'carrier.cyclic_prefix','short');
INSERT INTO run_params VALUES(2,'carrier.duplex','fdd');
INSERT INTO run_params VALUES(2,'carrier.frequency_ghz',2);
INSERT INTO run_params VALUES(2,'carrier.numerology','tr25814');
INSERT INTO run_params VALUES(2,'carrier.subcarrier_khz',15);
INSERT INTO run_params VALUES(2,'carrier.tdd.downlink_subframes',4);
INSERT INTO run_params VALUES(2,'carrier.tdd.frame','generic');
INSERT INTO run_params VALUES(2,'carrier.tdd.guard_symbols',1);
INSERT INTO run_params VALUES(2,'carrier.tdd.uplink_subframes',3);
INSERT INTO run_params VALUES(2,'carrier.tti_subframes',1);
INSERT INTO run_params VALUES(2,'channel.antenna_correlation','low');
INSERT INTO run_params VALUES(2,'channel.faded_interferers',8);
INSERT INTO run_params VALUES(2,'channel.fading','tu6');
INSERT INTO run_params VALUES(2,'channel.model','tr25814');
INSERT INTO run_params VALUES(2,'channel.penetration_db',20);
INSERT INTO run_params VALUES(2,'channel.shadowing_db','auto');
INSERT INTO run_params VALUES(2,'channel.shadowing_distance_m','auto');
INSERT INTO run_params VALUES(2,'channel.shadowing_site_correlation',0.5);
INSERT INTO run_params VALUES(2,'channel.spatial_consistency','auto');
INSERT INTO run_params VALUES(2,'channel.tone_spacing_khz',200);
INSERT INTO run_params VALUES(2,'channel.tracked_interferers',16);
INSERT INTO run_params VALUES(2,'channel.updates_per_doppler_cycle',8);
INSERT INTO run_params VALUES(2,'downlink.antenna_selection','false');
INSERT INTO run_params VALUES(2,'downlink.bler_target',0.10000000000000000555);
INSERT INTO run_params VALUES(2,'downlink.control_symbols','auto');
INSERT INTO run_params VALUES(2,'downlink.coordination','none');
INSERT INTO run_params VALUES(2,'downlink.cqi_bits',4);
INSERT INTO run_params VALUES(2,'downlink.cqi_delay_ms',4);
INSERT INTO run_params VALUES(2,'downlink.cqi_period_ms',5);
INSERT INTO run_params VALUES(2,'downlink.cqi_subband_khz',375);
INSERT INTO run_params VALUES(2,'downlink.csr.borrowing',0.69999999999999995559);
INSERT INTO run_params VALUES(2,'downlink.csr.control1.factor',1);
INSERT INTO run_params VALUES(2,'downlink.csr.control1.sir_db',100);
INSERT INTO run_params VALUES(2,'downlink.csr.control2.factor',2);
INSERT INTO run_params VALUES(2,'downlink.csr.control2.sir_db',6);
INSERT INTO run_params VALUES(2,'downlink.csr.control3.factor',0);
INSERT INTO run_params VALUES(2,'downlink.csr.control3.sir_db',-3);
INSERT INTO run_params VALUES(2,'downlink.csr.control_bits',48);
INSERT INTO run_params VALUES(2,'downlink.csr.control_pattern','comb');
INSERT INTO run_params VALUES(2,'downlink.csr.detected_cells',4);
INSERT INTO run_params VALUES(2,'downlink.csr.detector','mmse');
INSERT INTO run_params VALUES(2,'downlink.csr.distributed_pattern','comb');
INSERT INTO run_params VALUES(2,'downlink.csr.hysteresis_db',0.5);
INSERT INTO run_params VALUES(2,'downlink.csr.localized_pattern','cluster');
INSERT INTO run_params VALUES(2,'downlink.csr.randomizer','8psk');
INSERT INTO run_params VALUES(2,'downlink.csr.reserve_share',0.10000000000000000555);
INSERT INTO run_params VALUES(2,'downlink.csr.sector_codes','true');
INSERT INTO run_params VALUES(2,'downlink.csr.set1.factor',3);
INSERT INTO run_params VALUES(2,'downlink.csr.set1.share','auto');
INSERT INTO run_params VALUES(2,'downlink.csr.set1.sir_db',3);
INSERT INTO run_params VALUES(2,'downlink.csr.set2.factor',0);
INSERT INTO run_params VALUES(2,'downlink.csr.set2.share','auto');
INSERT INTO run_params VALUES(2,'downlink.csr.set2.sir_db',-3);
INSERT INTO run_params VALUES(2,'downlink.csr.set3.factor',0);
INSERT INTO run_params VALUES(2,'downlink.csr.set3.share','auto');
INSERT INTO run_params VALUES(2,'downlink.csr.set3.sir_db',-6);
INSERT INTO run_params VALUES(2,'downlink.csr.slow_offset_db',0);
INSERT INTO run_params VALUES(2,'downlink.enabled','true');
INSERT INTO run_params VALUES(2,'downlink.fairness',1);
INSERT INTO run_params VALUES(2,'downlink.ffr.boost_db',3);
INSERT INTO run_params VALUES(2,'downlink.ffr.borrowing',0.69999999999999995559);
INSERT INTO run_params VALUES(2,'downlink.ffr.edge_share',0.5);
INSERT INTO run_params VALUES(2,'downlink.ffr.edge_sir_db',0);
INSERT INTO run_params VALUES(2,'downlink.geometry_noise_band','occupied');
INSERT INTO run_params VALUES(2,'downlink.mapping','localized');
INSERT INTO run_params VALUES(2,'downlink.max_modulation','64qam');
INSERT INTO run_params VALUES(2,'downlink.mimo','single');
INSERT INTO run_params VALUES(2,'downlink.noise_figure_db',9);
INSERT INTO run_params VALUES(2,'downlink.outer_loop_step_db',0.5);
INSERT INTO run_params VALUES(2,'downlink.pilot_antennas','auto');
INSERT INTO run_params VALUES(2,'downlink.power_dbm',46);
INSERT INTO run_params VALUES(2,'downlink.precoders',1);
INSERT INTO run_params VALUES(2,'downlink.receiver','mmse');
INSERT INTO run_params VALUES(2,'downlink.reported_streams','auto');
INSERT INTO run_params VALUES(2,'downlink.rx_antennas',2);
INSERT INTO run_params VALUES(2,'downlink.scheduler','pf');
INSERT INTO run_params VALUES(2,'downlink.scheduler_window_ms',200);
INSERT INTO run_params VALUES(2,'downlink.sfr.boost_db',6);
INSERT INTO run_params VALUES(2,'downlink.sfr.borrowing',0.9000000000000000222);
INSERT INTO run_params VALUES(2,'downlink.sfr.edge_sir_db',3);
INSERT INTO run_params VALUES(2,'downlink.spaces.borrowing',0.69999999999999995559);
INSERT INTO run_params VALUES(2,'downlink.spaces.fast_centre_share','auto');
INSERT INTO run_params VALUES(2,'downlink.spaces.fast_edge_share','auto');
INSERT INTO run_params VALUES(2,'downlink.spaces.fast_kmh',15);
INSERT INTO run_params VALUES(2,'downlink.spaces.period_ms',100);
INSERT INTO run_params VALUES(2,'downlink.stream_search','exact');
INSERT INTO run_params VALUES(2,'downlink.tx_antennas',1);
INSERT INTO run_params VALUES(2,'drops',2);
INSERT INTO run_params VALUES(2,'duration_s',0.040000000000000000832);
INSERT INTO run_params VALUES(2,'handover.filter_k',1);
INSERT INTO run_params VALUES(2,'handover.hysteresis_db',0);
INSERT INTO run_params VALUES(2,'handover.interruption_ms',40);
INSERT INTO run_params VALUES(2,'handover.measurement_error_db',1.2199999999999999733);
INSERT INTO run_params VALUES(2,'handover.measurement_period_ms',200);
INSERT INTO run_params VALUES(2,'handover.offset_db',2);
INSERT INTO run_params VALUES(2,'handover.ping_pong_s',1);
INSERT INTO run_params VALUES(2,'handover.preparation_ms',50);
INSERT INTO run_params VALUES(2,'handover.q_in_db',-6);
INSERT INTO run_params VALUES(2,'handover.q_out_db',-8);
INSERT INTO run_params VALUES(2,'handover.recovery_ms',200);
INSERT INTO run_params VALUES(2,'handover.t310_ms',1000);
INSERT INTO run_params VALUES(2,'handover.time_to_trigger_ms',160);
INSERT INTO run_params VALUES(2,'kind','system');
INSERT INTO run_params VALUES(2,'layout.azimuths','auto');
INSERT INTO run_params VALUES(2,'layout.isd_m',500);
INSERT INTO run_params VALUES(2,'layout.min_distance_m',35);
INSERT INTO run_params VALUES(2,'layout.reach_m','auto');
INSERT INTO run_params VALUES(2,'layout.sectors',3);
INSERT INTO run_params VALUES(2,'layout.sites',1);
INSERT INTO run_params VALUES(2,'layout.sites_file','none');
INSERT INTO run_params VALUES(2,'layout.ue_spread','by_area');
INSERT INTO run_params VALUES(2,'layout.wrap_around','false');
INSERT INTO run_params VALUES(2,'name','network');
INSERT INTO run_params VALUES(2,'phy.audit_fraction',0);
INSERT INTO run_params VALUES(2,'phy.channel_estimation','ideal');
INSERT INTO run_params VALUES(2,'phy.code','ldpc');
INSERT INTO run_params VALUES(2,'phy.harq','ir');
INSERT INTO run_params VALUES(2,'phy.harq_max_sends',4);
INSERT INTO run_params VALUES(2,'phy.harq_processes',8);
INSERT INTO run_params VALUES(2,'phy.harq_round_trip_subframes',8);
INSERT INTO run_params VALUES(2,'phy.mode','miesm');
INSERT INTO run_params VALUES(2,'phy.tables','builtin');
INSERT INTO run_params VALUES(2,'precision.ci95',0);
INSERT INTO run_params VALUES(2,'precision.direction','both');
INSERT INTO run_params VALUES(2,'precision.max_drops',100);
INSERT INTO run_params VALUES(2,'precision.metric','cell_throughput_mbps');
INSERT INTO run_params VALUES(2,'precision.relative_ci95',0);
INSERT INTO run_params VALUES(2,'seed',1);
INSERT INTO run_params VALUES(2,'study','unicast');
INSERT INTO run_params VALUES(2,'trace.period_ms',20);
INSERT INTO run_params VALUES(2,'trace.ues','[0]');
INSERT INTO run_params VALUES(2,'traffic.file_bytes',500000);
INSERT INTO run_params VALUES(2,'traffic.files_per_cell_per_s',1);
INSERT INTO run_params VALUES(2,'traffic.files_per_ue_per_s',0.10000000000000000555);
INSERT INTO run_params VALUES(2,'traffic.mix.ftp',0);
INSERT INTO run_params VALUES(2,'traffic.mix.ftp1',0);
INSERT INTO run_params VALUES(2,'traffic.mix.full_buffer',0);
INSERT INTO run_params VALUES(2,'traffic.mix.voip',0);
INSERT INTO run_params VALUES(2,'traffic.model','full_buffer');
INSERT INTO run_params VALUES(2,'traffic.queue_packets',64);
INSERT INTO run_params VALUES(2,'traffic.voip_deadline_ms',50);
INSERT INTO run_params VALUES(2,'ues.antenna_spacing_wavelengths',0.5);
INSERT INTO run_params VALUES(2,'ues.attachment_margin_db',1);
INSERT INTO run_params VALUES(2,'ues.bandwidth_mhz',5);
INSERT INTO run_params VALUES(2,'ues.bandwidth_mix','[]');
INSERT INTO run_params VALUES(2,'ues.camping','balanced');
INSERT INTO run_params VALUES(2,'ues.camping_period_ms',200);
INSERT INTO run_params VALUES(2,'ues.camping_subcarrier','auto');
INSERT INTO run_params VALUES(2,'ues.dc','punctured');
INSERT INTO run_params VALUES(2,'ues.dc_offset_db',3);
INSERT INTO run_params VALUES(2,'ues.heading_deg','auto');
INSERT INTO run_params VALUES(2,'ues.height_m','auto');
INSERT INTO run_params VALUES(2,'ues.high_loss_share',0.5);
INSERT INTO run_params VALUES(2,'ues.in_car','false');
INSERT INTO run_params VALUES(2,'ues.indoor_share',0);
INSERT INTO run_params VALUES(2,'ues.indoor_speed_kmh','auto');
INSERT INTO run_params VALUES(2,'ues.mobility','straight');
INSERT INTO run_params VALUES(2,'ues.per_cell',1);
INSERT INTO run_params VALUES(2,'ues.positions_m','[]');
INSERT INTO run_params VALUES(2,'ues.retuning_ms',1);
INSERT INTO run_params VALUES(2,'ues.speed_kmh',3);
INSERT INTO run_params VALUES(2,'ues.speed_mix','[]');
INSERT INTO run_params VALUES(2,'ues.turn_distance_m',50);
INSERT INTO run_params VALUES(2,'uplink.alpha',0.8000000000000000444);
INSERT INTO run_params VALUES(2,'uplink.bler_target',0.10000000000000000555);
INSERT INTO run_params VALUES(2,'uplink.control_blocks','auto');
INSERT INTO run_params VALUES(2,'uplink.control_code_rate',0.3330000000000000182);
INSERT INTO run_params VALUES(2,'uplink.coordination','ffr');
INSERT INTO run_params VALUES(2,'uplink.enabled','true');
INSERT INTO run_params VALUES(2,'uplink.fairness',1);
INSERT INTO run_params VALUES(2,'uplink.ffr.boost_db',0);
INSERT INTO run_params VALUES(2,'uplink.ffr.borrowing',0.69999999999999995559);
INSERT INTO run_params VALUES(2,'uplink.ffr.edge_share',0.14999999999999999444);
INSERT INTO run_params VALUES(2,'uplink.ffr.edge_sir_db',0);
INSERT INTO run_params VALUES(2,'uplink.interference_window_ms',20);
INSERT INTO run_params VALUES(2,'uplink.least_faded_share','auto');
INSERT INTO run_params VALUES(2,'uplink.mapping','localized');
INSERT INTO run_params VALUES(2,'uplink.max_modulation','16qam');
INSERT INTO run_params VALUES(2,'uplink.max_power_dbm',24);
INSERT INTO run_params VALUES(2,'uplink.mimo','single');
INSERT INTO run_params VALUES(2,'uplink.noise_figure_db',5);
INSERT INTO run_params VALUES(2,'uplink.outer_loop_step_db',0.5);
INSERT INTO run_params VALUES(2,'uplink.p0_dbm',-85);
INSERT INTO run_params VALUES(2,'uplink.pfch.delay_ms',10);
INSERT INTO run_params VALUES(2,'uplink.pfch.error_db',1);
INSERT INTO run_params VALUES(2,'uplink.pfch.neighbours',4);
INSERT INTO run_params VALUES(2,'uplink.pfch.period_ms',200);
INSERT INTO run_params VALUES(2,'uplink.pfch.step_db',1);
INSERT INTO run_params VALUES(2,'uplink.receiver','mrc');
INSERT INTO run_params VALUES(2,'uplink.rx_antennas',2);
INSERT INTO run_params VALUES(2,'uplink.scheduler','pf');
INSERT INTO run_params VALUES(2,'uplink.scheduler_window_ms',200);
INSERT INTO run_params VALUES(2,'uplink.scpch_kbps',0.8000000000000000444);
INSERT INTO run_params VALUES(2,'uplink.sounding_delay_ms',4);
INSERT INTO run_params VALUES(2,'uplink.sounding_period_ms',5);
INSERT INTO run_params VALUES(2,'uplink.tx_antennas',1);
INSERT INTO run_params VALUES(2,'uplink.whispering.borrowing',0.9000000000000000222);
INSERT INTO run_params VALUES(2,'uplink.whispering.colours','site');
INSERT INTO run_params VALUES(2,'uplink.whispering.concentration_db',20);
INSERT INTO run_params VALUES(2,'uplink.whispering.limit_db',8);
INSERT INTO run_params VALUES(2,'uplink.whispering.margin_db',2);
INSERT INTO run_params VALUES(2,'uplink.whispering.offset_db',6);
INSERT INTO run_params VALUES(2,'uplink.whispering.pattern',7);
INSERT INTO run_params VALUES(2,'uplink.whispering.regions','frequency');
INSERT INTO run_params VALUES(2,'warmup_s',0);
INSERT INTO run_params VALUES(3,'carrier.bandwidth_mhz',10);
INSERT INTO run_params VALUES(3,'carrier.cyclic_prefix','short');
INSERT INTO run_params VALUES(3,'carrier.frequency_ghz',2);
INSERT INTO run_params VALUES(3,'carrier.numerology','tr25814');
INSERT INTO run_params VALUES(3,'carrier.subcarrier_khz',15);
INSERT INTO run_params VALUES(3,'channel.fading','none');
INSERT INTO run_params VALUES(3,'kind','link');
INSERT INTO run_params VALUES(3,'link.antenna_selection','false');
INSERT INTO run_params VALUES(3,'link.blocks','auto');
INSERT INTO run_params VALUES(3,'link.camping_position',0);
INSERT INTO run_params VALUES(3,'link.code_rate',0.5);
INSERT INTO run_params VALUES(3,'link.coordinated','true');
INSERT INTO run_params VALUES(3,'link.cosited_interferers',0);
INSERT INTO run_params VALUES(3,'link.dc_offset','none');
INSERT INTO run_params VALUES(3,'link.dc_offset_db',3);
INSERT INTO run_params VALUES(3,'link.detector','mmse');
INSERT INTO run_params VALUES(3,'link.estimation','ideal');
INSERT INTO run_params VALUES(3,'link.experiment','coded');
INSERT INTO run_params VALUES(3,'link.extra_delay_us',0);
INSERT INTO run_params VALUES(3,'link.independent_tones','false');
INSERT INTO run_params VALUES(3,'link.interferer_db',0);
INSERT INTO run_params VALUES(3,'link.interferer_modulation','qpsk');
INSERT INTO run_params VALUES(3,'link.interferer_step_db',3);
INSERT INTO run_params VALUES(3,'link.interferers',0);
INSERT INTO run_params VALUES(3,'link.iterations','auto');
INSERT INTO run_params VALUES(3,'link.mapping','localized');
INSERT INTO run_params VALUES(3,'link.max_trials',100);
INSERT INTO run_params VALUES(3,'link.mcs','auto');
INSERT INTO run_params VALUES(3,'link.mimo','single');
INSERT INTO run_params VALUES(3,'link.min_errors',100);
INSERT INTO run_params VALUES(3,'link.modulation','qpsk');
INSERT INTO run_params VALUES(3,'link.other_pilots','none');
INSERT INTO run_params VALUES(3,'link.pattern','comb');
INSERT INTO run_params VALUES(3,'link.payload_bits',40);
INSERT INTO run_params VALUES(3,'link.pilot_gain_db',10);
INSERT INTO run_params VALUES(3,'link.precoders',1);
INSERT INTO run_params VALUES(3,'link.randomizer','8psk');
INSERT INTO run_params VALUES(3,'link.repetition',1);
INSERT INTO run_params VALUES(3,'link.reported_streams',4);
INSERT INTO run_params VALUES(3,'link.rx_antennas','auto');
INSERT INTO run_params VALUES(3,'link.sector_codes','false');
INSERT INTO run_params VALUES(3,'link.snr_from_db',-1);
INSERT INTO run_params VALUES(3,'link.snr_step_db',2);
INSERT INTO run_params VALUES(3,'link.snr_to_db',3);
INSERT INTO run_params VALUES(3,'link.tx_antennas',1);
INSERT INTO run_params VALUES(3,'link.ue_bandwidth_mhz','auto');
INSERT INTO run_params VALUES(3,'link.ues',1);
INSERT INTO run_params VALUES(3,'link.waveform','ofdma');
INSERT INTO run_params VALUES(3,'link.window_samples',0);
INSERT INTO run_params VALUES(3,'name','link');
INSERT INTO run_params VALUES(3,'phy.code','ldpc');
INSERT INTO run_params VALUES(3,'phy.harq','none');
INSERT INTO run_params VALUES(3,'phy.harq_max_sends',4);
INSERT INTO run_params VALUES(3,'phy.harq_round_trip_subframes',8);
INSERT INTO run_params VALUES(3,'seed',1);
INSERT INTO run_params VALUES(3,'ues.speed_kmh',3);
CREATE TABLE drops (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  PRIMARY KEY (run_id, drop_id)
) WITHOUT ROWID;
INSERT INTO drops VALUES(1,0);
INSERT INTO drops VALUES(1,1);
INSERT INTO drops VALUES(2,0);
INSERT INTO drops VALUES(2,1);
INSERT INTO drops VALUES(3,0);
INSERT INTO drops VALUES(3,1);
INSERT INTO drops VALUES(3,2);
CREATE TABLE cells (
  run_id INTEGER NOT NULL,
  cell_id INTEGER NOT NULL,
  site_id INTEGER NOT NULL,
  x_m REAL NOT NULL,
  y_m REAL NOT NULL,
  azimuth_deg REAL,
  whispering_region INTEGER,
  height_m REAL NOT NULL,
  tilt_deg REAL NOT NULL,
  power_dbm REAL NOT NULL,
  reach_m REAL NOT NULL,
  measured INTEGER NOT NULL,
  latitude_deg REAL,
  longitude_deg REAL,
  name TEXT,
  PRIMARY KEY (run_id, cell_id)
) WITHOUT ROWID;
INSERT INTO cells VALUES(1,0,0,0.0,0.0,30.0,NULL,32.0,15.0,46.0,288.67513459481290282,1,NULL,NULL,NULL);
INSERT INTO cells VALUES(1,1,0,0.0,0.0,150.0,NULL,32.0,15.0,46.0,288.67513459481290282,1,NULL,NULL,NULL);
INSERT INTO cells VALUES(1,2,0,0.0,0.0,270.0,NULL,32.0,15.0,46.0,288.67513459481290282,1,NULL,NULL,NULL);
INSERT INTO cells VALUES(2,0,0,0.0,0.0,30.0,NULL,32.0,15.0,46.0,288.67513459481290282,1,NULL,NULL,NULL);
INSERT INTO cells VALUES(2,1,0,0.0,0.0,150.0,NULL,32.0,15.0,46.0,288.67513459481290282,1,NULL,NULL,NULL);
INSERT INTO cells VALUES(2,2,0,0.0,0.0,270.0,NULL,32.0,15.0,46.0,288.67513459481290282,1,NULL,NULL,NULL);
CREATE TABLE control_channels (
  run_id INTEGER NOT NULL,
  channel TEXT NOT NULL,
  rate_kbps REAL NOT NULL,
  blocks REAL NOT NULL,
  PRIMARY KEY (run_id, channel)
) WITHOUT ROWID;
INSERT INTO control_channels VALUES(1,'pfch',0.19500000000000000666,0.00097597597597597594582);
INSERT INTO control_channels VALUES(1,'scpch',0.8000000000000000444,0.0040040040040040039692);
INSERT INTO control_channels VALUES(1,'uach',2.0,0.010010010010010009923);
INSERT INTO control_channels VALUES(1,'ufch',19.199999999999999289,0.096096096096096081384);
INSERT INTO control_channels VALUES(2,'pfch',0.19500000000000000666,0.00097597597597597594582);
INSERT INTO control_channels VALUES(2,'scpch',0.8000000000000000444,0.0040040040040040039692);
INSERT INTO control_channels VALUES(2,'uach',2.0,0.010010010010010009923);
INSERT INTO control_channels VALUES(2,'ufch',19.199999999999999289,0.096096096096096081384);
CREATE TABLE ues (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  ue_id INTEGER NOT NULL,
  cell_id INTEGER NOT NULL,
  x_m REAL NOT NULL,
  y_m REAL NOT NULL,
  coupling_gain_db REAL NOT NULL,
  geometry_db REAL NOT NULL,
  height_m REAL NOT NULL,
  speed_kmh REAL NOT NULL,
  indoor INTEGER NOT NULL,
  in_car INTEGER NOT NULL,
  los INTEGER NOT NULL,
  distance_m REAL NOT NULL,
  antenna_gain_db REAL NOT NULL,
  path_loss_db REAL NOT NULL,
  penetration_db REAL NOT NULL,
  shadowing_db REAL NOT NULL,
  snr_db REAL NOT NULL,
  bandwidth_mhz REAL NOT NULL,
  camping_subcarrier INTEGER NOT NULL,
  window_low_mhz REAL NOT NULL,
  camping_mhz REAL NOT NULL,
  window_high_mhz REAL NOT NULL,
  traffic TEXT NOT NULL,
  PRIMARY KEY (run_id, drop_id, ue_id)
) WITHOUT ROWID;
INSERT INTO ues VALUES(1,0,0,2,-45.602855569632481545,-233.46584677346982061,-111.83102194042055543,14.453598291484301086,1.5,3.0,0,0,0,237.87795619972450821,6.5979189463335377041,104.65091786251393557,20.0,-6.2219768960028218884,29.626552965186188971,5.0,-150,-4.5,-2.25,0.0,'full_buffer');
INSERT INTO ues VALUES(1,0,1,0,58.121243956948383411,102.24782882141880691,-108.10079096416731658,16.200654513626105313,1.5,3.0,0,0,0,117.61248869825547557,11.713437905429536556,93.149049336775533447,20.0,6.6651794993644664089,33.356783941439410057,5.0,150,0.0,2.25,4.5,'full_buffer');
INSERT INTO ues VALUES(1,0,2,0,37.33241129730102159,22.098711371654644608,-92.968355424489303121,1.988651433768449106,1.5,3.0,0,0,0,43.382738244128240976,-6.0009510487063941752,76.863117713563255508,20.0,-9.8957135213632696491,48.489219481117451946,5.0,-150,-4.5,-2.25,0.0,'full_buffer');
INSERT INTO ues VALUES(1,1,0,0,50.773112672575557271,170.94723563059233129,-108.53564534076605241,8.9617258336790754924,1.5,3.0,0,0,0,178.32797408203600752,6.0111366029637522956,99.945852287874643593,20.0,-5.3990704684208346009,32.921929564840695548,5.0,-150,-4.5,-2.25,0.0,'full_buffer');
INSERT INTO ues VALUES(1,1,1,1,-183.33405924714364232,-36.606935580493882298,-128.7224630958849616,8.1445997739277604665,1.5,3.0,0,0,0,186.95305563865383647,5.8786377031574161833,100.71714455071825966,20.0,13.883956168045585854,12.735111809721761488,5.0,-150,-4.5,-2.25,0.0,'full_buffer');
INSERT INTO ues VALUES(1,1,2,2,187.82178060301819755,-159.03567845816724002,-137.57074286904941118,1.3613322420884623742,1.5,3.0,0,0,0,246.10844823276153193,0.38356378015587289098,105.20635723116555481,20.0,12.747949569420656601,3.8868320365573181263,5.0,-150,-4.5,-2.25,0.0,'full_buffer');
INSERT INTO ues VALUES(2,0,0,2,-45.602855569632481545,-233.46584677346982061,-111.83102194042055543,14.453598291484301086,1.5,3.0,0,0,0,237.87795619972450821,6.5979189463335377041,104.65091786251393557,20.0,-6.2219768960028218884,29.626552965186188971,5.0,-150,-4.5,-2.25,0.0,'full_buffer');
INSERT INTO ues VALUES(2,0,1,0,58.121243956948383411,102.24782882141880691,-108.10079096416731658,16.200654513626105313,1.5,3.0,0,0,0,117.61248869825547557,11.713437905429536556,93.149049336775533447,20.0,6.6651794993644664089,33.356783941439410057,5.0,150,0.0,2.25,4.5,'full_buffer');
INSERT INTO ues VALUES(2,0,2,0,37.33241129730102159,22.098711371654644608,-92.968355424489303121,1.988651433768449106,1.5,3.0,0,0,0,43.382738244128240976,-6.0009510487063941752,76.863117713563255508,20.0,-9.8957135213632696491,48.489219481117451946,5.0,-150,-4.5,-2.25,0.0,'full_buffer');
INSERT INTO ues VALUES(2,1,0,0,50.773112672575557271,170.94723563059233129,-108.53564534076605241,8.9617258336790754924,1.5,3.0,0,0,0,178.32797408203600752,6.0111366029637522956,99.945852287874643593,20.0,-5.3990704684208346009,32.921929564840695548,5.0,-150,-4.5,-2.25,0.0,'full_buffer');
INSERT INTO ues VALUES(2,1,1,1,-183.33405924714364232,-36.606935580493882298,-128.7224630958849616,8.1445997739277604665,1.5,3.0,0,0,0,186.95305563865383647,5.8786377031574161833,100.71714455071825966,20.0,13.883956168045585854,12.735111809721761488,5.0,-150,-4.5,-2.25,0.0,'full_buffer');
INSERT INTO ues VALUES(2,1,2,2,187.82178060301819755,-159.03567845816724002,-137.57074286904941118,1.3613322420884623742,1.5,3.0,0,0,0,246.10844823276153193,0.38356378015587289098,105.20635723116555481,20.0,12.747949569420656601,3.8868320365573181263,5.0,-150,-4.5,-2.25,0.0,'full_buffer');
CREATE TABLE interferers (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  ue_id INTEGER NOT NULL,
  rank INTEGER NOT NULL,
  cell_id INTEGER NOT NULL,
  coupling_gain_db REAL NOT NULL,
  PRIMARY KEY (run_id, drop_id, ue_id, rank)
) WITHOUT ROWID;
INSERT INTO interferers VALUES(1,0,0,1,0,-129.42894112817813833);
INSERT INTO interferers VALUES(1,0,0,2,1,-129.42894112817813833);
INSERT INTO interferers VALUES(1,0,1,1,1,-125.50740231347646159);
INSERT INTO interferers VALUES(1,0,1,2,2,-130.81422880741743597);
INSERT INTO interferers VALUES(1,0,2,1,1,-97.967404029693128109);
INSERT INTO interferers VALUES(1,0,2,2,2,-97.967404029693128109);
INSERT INTO interferers VALUES(1,1,0,1,1,-118.25827188846993465);
INSERT INTO interferers VALUES(1,1,0,2,2,-125.54678161307634808);
INSERT INTO interferers VALUES(1,1,1,1,2,-139.71822155486455585);
INSERT INTO interferers VALUES(1,1,1,2,0,-145.60110079980239561);
INSERT INTO interferers VALUES(1,1,2,1,0,-143.59865887808390994);
INSERT INTO interferers VALUES(1,1,2,2,1,-148.95430667386878553);
INSERT INTO interferers VALUES(2,0,0,1,0,-129.42894112817813833);
INSERT INTO interferers VALUES(2,0,0,2,1,-129.42894112817813833);
INSERT INTO interferers VALUES(2,0,1,1,1,-125.50740231347646159);
INSERT INTO interferers VALUES(2,0,1,2,2,-130.81422880741743597);
INSERT INTO interferers VALUES(2,0,2,1,1,-97.967404029693128109);
INSERT INTO interferers VALUES(2,0,2,2,2,-97.967404029693128109);
INSERT INTO interferers VALUES(2,1,0,1,1,-118.25827188846993465);
INSERT INTO interferers VALUES(2,1,0,2,2,-125.54678161307634808);
INSERT INTO interferers VALUES(2,1,1,1,2,-139.71822155486455585);
INSERT INTO interferers VALUES(2,1,1,2,0,-145.60110079980239561);
INSERT INTO interferers VALUES(2,1,2,1,0,-143.59865887808390994);
INSERT INTO interferers VALUES(2,1,2,2,1,-148.95430667386878553);
CREATE TABLE ue_kpis (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  ue_id INTEGER NOT NULL,
  direction TEXT NOT NULL,
  throughput_mbps REAL NOT NULL,
  spectral_efficiency REAL NOT NULL,
  sinr_db REAL,
  effective_sinr_db REAL,
  mean_mcs REAL,
  pinned_share REAL,
  first_bler REAL,
  resource_share REAL NOT NULL,
  tx_power_dbm REAL,
  first_sends INTEGER NOT NULL,
  first_errors INTEGER NOT NULL,
  finished_blocks INTEGER NOT NULL,
  lost_blocks INTEGER NOT NULL,
  sends INTEGER NOT NULL,
  harq_feedback_kbps REAL NOT NULL,
  is_place INTEGER NOT NULL,
  offered_bits INTEGER NOT NULL,
  delivered_bits INTEGER NOT NULL,
  dropped_bits INTEGER NOT NULL,
  queued_bits INTEGER NOT NULL,
  overflow_packets INTEGER NOT NULL,
  offered_mbps REAL,
  packets REAL,
  packet_loss REAL,
  packet_delay_ms REAL,
  packet_delay_p98_ms REAL,
  outage REAL,
  handovers_per_s REAL,
  ping_pongs_per_s REAL,
  handover_failures_per_s REAL,
  radio_link_failures_per_s REAL,
  sinr_error_db REAL,
  sinr_error_std_db REAL,
  main_region INTEGER,
  over_limit_share REAL,
  repeated_share REAL,
  overflow_share REAL,
  control_error_rate REAL,
  control_outage REAL,
  streams REAL,
  retunings_per_s REAL,
  feedback_kbps REAL,
  layered_share REAL,
  paired_share REAL,
  PRIMARY KEY (run_id, drop_id, ue_id, direction)
) WITHOUT ROWID;
INSERT INTO ue_kpis VALUES(1,0,0,'dl',15.006199999999999761,1.5006200000000000649,26.087484602582375003,19.295488578555239911,24.338028169014084057,0.71830985915492961968,0.12676056338028168779,0.5,42.989700228229317247,71,9,71,0,80,2.0,0,600248,600248,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,0.68191530621887608276,0.8240458346595775918,NULL,NULL,NULL,NULL,NULL,NULL,1.0,0.0,9.5999999999999996447,NULL,NULL);
INSERT INTO ue_kpis VALUES(1,0,0,'ul',2.5024000000000001797,0.25024000000000001797,3.0061041220606266044,2.863769119589134604,6.777777777777777679,0.11111111111111110494,0.11111111111111110494,0.39130434782608697341,17.246081144070274149,72,8,72,0,80,2.0,0,100096,100096,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,2.1967147894457030865,0.58950459580971747985,3,NULL,NULL,NULL,NULL,NULL,1.0,0.0,NULL,NULL,NULL);
INSERT INTO ue_kpis VALUES(1,0,1,'dl',17.373200000000000642,1.7373199999999999754,36.167386125256470563,21.255193706342957681,24.850000000000001421,1.0,0.0,0.5,42.989700228229317247,80,0,80,0,80,2.0,0,694928,694928,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,-0.21233888197144967779,0.59393537093137749316,NULL,NULL,NULL,NULL,NULL,NULL,1.0,0.0,9.5999999999999996447,NULL,NULL);
INSERT INTO ue_kpis VALUES(1,0,1,'ul',6.0759999999999996234,0.60759999999999991793,8.1489485504994298992,8.1614824715609515237,12.111111111111110716,0.41666666666666668517,0.11111111111111110494,0.52173913043478259421,15.458872164683114646,72,8,72,0,80,2.0,0,243040,243040,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,1.0362586204885724239,0.39138519552913858534,3,NULL,NULL,NULL,NULL,NULL,1.0,0.0,NULL,NULL,NULL);
INSERT INTO ue_kpis VALUES(1,0,2,'dl',17.140000000000000568,1.713999999999999968,48.402131934487798046,21.432378624136244837,24.5,1.0,0.0,0.5,42.989700228229317247,80,0,80,0,80,2.0,0,685600,685600,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,-0.54156363664995332829,3.3911031057952699179e-05,NULL,NULL,NULL,NULL,NULL,NULL,1.0,0.0,9.5999999999999996447,NULL,NULL);
INSERT INTO ue_kpis VALUES(1,0,2,'ul',5.5039999999999995594,0.55040000000000000035,14.173027008809118143,14.164948916054147076,14.0,1.0,0.0,0.34782608695652172947,1.5953848460248121199,80,0,80,0,80,2.0,0,220160,220160,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,0.94678477457185150623,0.21008835431105973845,3,NULL,NULL,NULL,NULL,NULL,1.0,0.0,NULL,NULL,NULL);
INSERT INTO ue_kpis VALUES(1,1,0,'dl',12.903200000000000002,1.2903199999999999114,25.268260846942737884,16.005916095577518376,21.583333333333332149,0.11111111111111110494,0.11111111111111110494,0.5,42.989700228229317247,72,8,72,0,80,2.0,0,516128,516128,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,1.7312288332792600265,0.57363877267977070317,NULL,NULL,NULL,NULL,NULL,NULL,1.0,0.0,9.5999999999999996447,NULL,NULL);
INSERT INTO ue_kpis VALUES(1,1,0,'ul',5.6448000000000000397,0.56447999999999998177,10.382187072869173861,10.357003050931824717,14.400000000000000355,1.0,0.0,0.34782608695652172947,14.02389003566914738,80,0,80,0,80,2.0,0,225792,225792,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,0.59331754379637391405,0.26303484501690033159,3,NULL,NULL,NULL,NULL,NULL,1.0,0.0,NULL,NULL,NULL);
INSERT INTO ue_kpis VALUES(1,1,1,'dl',8.1974000000000000198,0.81974000000000002419,12.503799251997154585,10.999748908552783533,16.30000000000000071,0.12857142857142855874,0.14285714285714284921,0.5,42.989700228229317247,70,10,70,0,80,2.0,0,327896,327896,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,0.11061382310111476934,0.44641302465653126541,NULL,NULL,NULL,NULL,NULL,NULL,1.0,0.0,9.5999999999999996447,NULL,NULL);
INSERT INTO ue_kpis VALUES(1,1,1,'ul',1.0052000000000000934,0.10052000000000001211,1.2046436307458792125,2.0164994976426968698,5.2352941176470588757,0.13235294117647058986,0.17647058823529412907,0.21032608695652174612,23.759253236486749471,68,12,68,0,80,2.0,0,40208,40208,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,0.59764093103818838326,0.8359512990153387113,3,NULL,NULL,NULL,NULL,NULL,1.0,0.0,NULL,NULL,NULL);
INSERT INTO ue_kpis VALUES(1,1,2,'dl',4.1109999999999997655,0.41109999999999996544,5.4531888918565041279,4.4739652254672099829,8.780821917808218302,0.13698630136986300609,0.10958904109589040487,0.5,42.989700228229317247,73,8,72,0,80,2.0,0,166528,164440,0,2088,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,0.81537205843078230937,0.3307409076057231112,NULL,NULL,NULL,NULL,NULL,NULL,1.0,0.0,9.5999999999999996447,NULL,NULL);
INSERT INTO ue_kpis VALUES(1,1,2,'ul',0.50019999999999997797,0.050019999999999995021,-2.2103928974121909156,-1.6551185987768299856,2.2816901408450704913,0.15492957746478872027,0.14084507042253521791,0.19184782608695652439,24.000000021754118507,71,10,70,0,80,2.0,0,20376,20008,0,368,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,0.61234030738071576482,0.26217845402096118245,3,NULL,NULL,NULL,NULL,NULL,1.0,0.0,NULL,NULL,NULL);
INSERT INTO ue_kpis VALUES(2,0,0,'dl',15.006199999999999761,1.5006200000000000649,26.087484602582375003,19.295488578555239911,24.338028169014084057,0.71830985915492961968,0.12676056338028168779,0.5,42.989700228229317247,71,9,71,0,80,2.0,0,600248,600248,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,0.68191530621887608276,0.8240458346595775918,NULL,NULL,NULL,NULL,NULL,NULL,1.0,0.0,9.5999999999999996447,NULL,NULL);
INSERT INTO ue_kpis VALUES(2,0,0,'ul',2.5024000000000001797,0.25024000000000001797,3.0061041220606266044,2.863769119589134604,6.777777777777777679,0.11111111111111110494,0.11111111111111110494,0.39130434782608697341,17.246081144070274149,72,8,72,0,80,2.0,0,100096,100096,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,2.1967147894457030865,0.58950459580971747985,3,NULL,NULL,NULL,NULL,NULL,1.0,0.0,NULL,NULL,NULL);
INSERT INTO ue_kpis VALUES(2,0,1,'dl',17.373200000000000642,1.7373199999999999754,36.167386125256470563,21.255193706342957681,24.850000000000001421,1.0,0.0,0.5,42.989700228229317247,80,0,80,0,80,2.0,0,694928,694928,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,-0.21233888197144967779,0.59393537093137749316,NULL,NULL,NULL,NULL,NULL,NULL,1.0,0.0,9.5999999999999996447,NULL,NULL);
INSERT INTO ue_kpis VALUES(2,0,1,'ul',6.0759999999999996234,0.60759999999999991793,8.1489485504994298992,8.1614824715609515237,12.111111111111110716,0.41666666666666668517,0.11111111111111110494,0.52173913043478259421,15.458872164683114646,72,8,72,0,80,2.0,0,243040,243040,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,1.0362586204885724239,0.39138519552913858534,3,NULL,NULL,NULL,NULL,NULL,1.0,0.0,NULL,NULL,NULL);
INSERT INTO ue_kpis VALUES(2,0,2,'dl',17.140000000000000568,1.713999999999999968,48.402131934487798046,21.432378624136244837,24.5,1.0,0.0,0.5,42.989700228229317247,80,0,80,0,80,2.0,0,685600,685600,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,-0.54156363664995332829,3.3911031057952699179e-05,NULL,NULL,NULL,NULL,NULL,NULL,1.0,0.0,9.5999999999999996447,NULL,NULL);
INSERT INTO ue_kpis VALUES(2,0,2,'ul',5.5039999999999995594,0.55040000000000000035,14.173027008809118143,14.164948916054147076,14.0,1.0,0.0,0.34782608695652172947,1.5953848460248121199,80,0,80,0,80,2.0,0,220160,220160,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,0.94678477457185150623,0.21008835431105973845,3,NULL,NULL,NULL,NULL,NULL,1.0,0.0,NULL,NULL,NULL);
INSERT INTO ue_kpis VALUES(2,1,0,'dl',12.903200000000000002,1.2903199999999999114,25.268260846942737884,16.005916095577518376,21.583333333333332149,0.11111111111111110494,0.11111111111111110494,0.5,42.989700228229317247,72,8,72,0,80,2.0,0,516128,516128,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,1.7312288332792600265,0.57363877267977070317,NULL,NULL,NULL,NULL,NULL,NULL,1.0,0.0,9.5999999999999996447,NULL,NULL);
INSERT INTO ue_kpis VALUES(2,1,0,'ul',5.6448000000000000397,0.56447999999999998177,10.382187072869173861,10.357003050931824717,14.400000000000000355,1.0,0.0,0.34782608695652172947,14.02389003566914738,80,0,80,0,80,2.0,0,225792,225792,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,0.59331754379637391405,0.26303484501690033159,3,NULL,NULL,NULL,NULL,NULL,1.0,0.0,NULL,NULL,NULL);
INSERT INTO ue_kpis VALUES(2,1,1,'dl',8.1974000000000000198,0.81974000000000002419,12.503799251997154585,10.999748908552783533,16.30000000000000071,0.12857142857142855874,0.14285714285714284921,0.5,42.989700228229317247,70,10,70,0,80,2.0,0,327896,327896,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,0.11061382310111476934,0.44641302465653126541,NULL,NULL,NULL,NULL,NULL,NULL,1.0,0.0,9.5999999999999996447,NULL,NULL);
INSERT INTO ue_kpis VALUES(2,1,1,'ul',1.0052000000000000934,0.10052000000000001211,1.2046436307458792125,2.0164994976426968698,5.2352941176470588757,0.13235294117647058986,0.17647058823529412907,0.21032608695652174612,23.759253236486749471,68,12,68,0,80,2.0,0,40208,40208,0,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,0.59764093103818838326,0.8359512990153387113,3,NULL,NULL,NULL,NULL,NULL,1.0,0.0,NULL,NULL,NULL);
INSERT INTO ue_kpis VALUES(2,1,2,'dl',4.1109999999999997655,0.41109999999999996544,5.4531888918565041279,4.4739652254672099829,8.780821917808218302,0.13698630136986300609,0.10958904109589040487,0.5,42.989700228229317247,73,8,72,0,80,2.0,0,166528,164440,0,2088,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,0.81537205843078230937,0.3307409076057231112,NULL,NULL,NULL,NULL,NULL,NULL,1.0,0.0,9.5999999999999996447,NULL,NULL);
INSERT INTO ue_kpis VALUES(2,1,2,'ul',0.50019999999999997797,0.050019999999999995021,-2.2103928974121909156,-1.6551185987768299856,2.2816901408450704913,0.15492957746478872027,0.14084507042253521791,0.19184782608695652439,24.000000021754118507,71,10,70,0,80,2.0,0,20376,20008,0,368,0,NULL,NULL,NULL,NULL,NULL,NULL,0.0,0.0,0.0,0.0,0.61234030738071576482,0.26217845402096118245,3,NULL,NULL,NULL,NULL,NULL,1.0,0.0,NULL,NULL,NULL);
CREATE TABLE cell_kpis (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  cell_id INTEGER NOT NULL,
  direction TEXT NOT NULL,
  throughput_mbps REAL NOT NULL,
  spectral_efficiency REAL NOT NULL,
  ues INTEGER NOT NULL,
  load REAL NOT NULL,
  iot_db REAL,
  offered_mbps REAL,
  PRIMARY KEY (run_id, drop_id, cell_id, direction)
) WITHOUT ROWID;
INSERT INTO cell_kpis VALUES(1,0,0,'dl',34.513199999999997658,3.4513199999999999434,2,1.0,NULL,NULL);
INSERT INTO cell_kpis VALUES(1,0,0,'ul',11.58000000000000007,1.1579999999999999182,2,0.86956521739130432369,0.22310783476610604458,NULL);
INSERT INTO cell_kpis VALUES(1,0,1,'dl',0.0,0.0,0,0.0,NULL,NULL);
INSERT INTO cell_kpis VALUES(1,0,1,'ul',0.0,0.0,0,0.0,3.3802122647885179951,NULL);
INSERT INTO cell_kpis VALUES(1,0,2,'dl',15.006199999999999761,1.5006200000000000649,1,0.5,NULL,NULL);
INSERT INTO cell_kpis VALUES(1,0,2,'ul',2.5024000000000001797,0.25024000000000001797,1,0.39130434782608697341,3.074806035233611734,NULL);
INSERT INTO cell_kpis VALUES(1,1,0,'dl',12.903200000000000002,1.2903199999999999114,1,0.5,NULL,NULL);
INSERT INTO cell_kpis VALUES(1,1,0,'ul',5.6448000000000000397,0.56447999999999998177,1,0.34782608695652172947,0.067024960723870055656,NULL);
INSERT INTO cell_kpis VALUES(1,1,1,'dl',8.1974000000000000198,0.81974000000000002419,1,0.5,NULL,NULL);
INSERT INTO cell_kpis VALUES(1,1,1,'ul',1.0052000000000000934,0.10052000000000001211,1,0.21032608695652174612,1.0576548711367934618,NULL);
INSERT INTO cell_kpis VALUES(1,1,2,'dl',4.1109999999999997655,0.41109999999999996544,1,0.5,NULL,NULL);
INSERT INTO cell_kpis VALUES(1,1,2,'ul',0.50019999999999997797,0.050019999999999995021,1,0.19184782608695652439,0.34097823651331909955,NULL);
INSERT INTO cell_kpis VALUES(2,0,0,'dl',34.513199999999997658,3.4513199999999999434,2,1.0,NULL,NULL);
INSERT INTO cell_kpis VALUES(2,0,0,'ul',11.58000000000000007,1.1579999999999999182,2,0.86956521739130432369,0.22310783476610604458,NULL);
INSERT INTO cell_kpis VALUES(2,0,1,'dl',0.0,0.0,0,0.0,NULL,NULL);
INSERT INTO cell_kpis VALUES(2,0,1,'ul',0.0,0.0,0,0.0,3.3802122647885179951,NULL);
INSERT INTO cell_kpis VALUES(2,0,2,'dl',15.006199999999999761,1.5006200000000000649,1,0.5,NULL,NULL);
INSERT INTO cell_kpis VALUES(2,0,2,'ul',2.5024000000000001797,0.25024000000000001797,1,0.39130434782608697341,3.074806035233611734,NULL);
INSERT INTO cell_kpis VALUES(2,1,0,'dl',12.903200000000000002,1.2903199999999999114,1,0.5,NULL,NULL);
INSERT INTO cell_kpis VALUES(2,1,0,'ul',5.6448000000000000397,0.56447999999999998177,1,0.34782608695652172947,0.067024960723870055656,NULL);
INSERT INTO cell_kpis VALUES(2,1,1,'dl',8.1974000000000000198,0.81974000000000002419,1,0.5,NULL,NULL);
INSERT INTO cell_kpis VALUES(2,1,1,'ul',1.0052000000000000934,0.10052000000000001211,1,0.21032608695652174612,1.0576548711367934618,NULL);
INSERT INTO cell_kpis VALUES(2,1,2,'dl',4.1109999999999997655,0.41109999999999996544,1,0.5,NULL,NULL);
INSERT INTO cell_kpis VALUES(2,1,2,'ul',0.50019999999999997797,0.050019999999999995021,1,0.19184782608695652439,0.34097823651331909955,NULL);
CREATE TABLE region_kpis (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  cell_id INTEGER NOT NULL,
  region INTEGER NOT NULL,
  whispering INTEGER NOT NULL,
  iot_mean_db REAL NOT NULL,
  iot_std_db REAL NOT NULL,
  load REAL NOT NULL,
  PRIMARY KEY (run_id, drop_id, cell_id, region)
) WITHOUT ROWID;
INSERT INTO region_kpis VALUES(1,0,0,0,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(1,0,0,1,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(1,0,0,2,0,0.57016446662449316029,0.00090974481910690348923,0.0);
INSERT INTO region_kpis VALUES(1,0,0,3,0,0.22806578664979726411,0.27932299514100272785,1.0);
INSERT INTO region_kpis VALUES(1,0,1,0,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(1,0,1,1,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(1,0,1,2,0,0.57016446662449316029,0.00090974481910690348923,0.0);
INSERT INTO region_kpis VALUES(1,0,1,3,0,3.8587358811755709808,3.8697299807919636194,0.0);
INSERT INTO region_kpis VALUES(1,0,2,0,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(1,0,2,1,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(1,0,2,2,0,0.0,0.0,1.0);
INSERT INTO region_kpis VALUES(1,0,2,3,0,3.5360269405186532942,4.0638464907319837848,0.4000000000000000222);
INSERT INTO region_kpis VALUES(1,1,0,0,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(1,1,0,1,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(1,1,0,2,0,0.020623869928744476692,0.054565630903201281509,0.0);
INSERT INTO region_kpis VALUES(1,1,0,3,0,0.076047511336013340343,0.14640597429190321809,0.4000000000000000222);
INSERT INTO region_kpis VALUES(1,1,1,0,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(1,1,1,1,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(1,1,1,2,0,0.0060903289493930232861,0.016113495802671219669,0.0);
INSERT INTO region_kpis VALUES(1,1,1,3,0,1.2159985853598427318,1.4893536846427228859,0.24187500000000000666);
INSERT INTO region_kpis VALUES(1,1,2,0,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(1,1,2,1,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(1,1,2,2,0,0.0,0.0,0.125);
INSERT INTO region_kpis VALUES(1,1,2,3,0,0.3921249719903169284,0.49978770814661266363,0.21437500000000000999);
INSERT INTO region_kpis VALUES(2,0,0,0,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(2,0,0,1,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(2,0,0,2,0,0.57016446662449316029,0.00090974481910690348923,0.0);
INSERT INTO region_kpis VALUES(2,0,0,3,0,0.22806578664979726411,0.27932299514100272785,1.0);
INSERT INTO region_kpis VALUES(2,0,1,0,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(2,0,1,1,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(2,0,1,2,0,0.57016446662449316029,0.00090974481910690348923,0.0);
INSERT INTO region_kpis VALUES(2,0,1,3,0,3.8587358811755709808,3.8697299807919636194,0.0);
INSERT INTO region_kpis VALUES(2,0,2,0,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(2,0,2,1,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(2,0,2,2,0,0.0,0.0,1.0);
INSERT INTO region_kpis VALUES(2,0,2,3,0,3.5360269405186532942,4.0638464907319837848,0.4000000000000000222);
INSERT INTO region_kpis VALUES(2,1,0,0,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(2,1,0,1,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(2,1,0,2,0,0.020623869928744476692,0.054565630903201281509,0.0);
INSERT INTO region_kpis VALUES(2,1,0,3,0,0.076047511336013340343,0.14640597429190321809,0.4000000000000000222);
INSERT INTO region_kpis VALUES(2,1,1,0,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(2,1,1,1,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(2,1,1,2,0,0.0060903289493930232861,0.016113495802671219669,0.0);
INSERT INTO region_kpis VALUES(2,1,1,3,0,1.2159985853598427318,1.4893536846427228859,0.24187500000000000666);
INSERT INTO region_kpis VALUES(2,1,2,0,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(2,1,2,1,0,0.0,0.0,0.0);
INSERT INTO region_kpis VALUES(2,1,2,2,0,0.0,0.0,0.125);
INSERT INTO region_kpis VALUES(2,1,2,3,0,0.3921249719903169284,0.49978770814661266363,0.21437500000000000999);
CREATE TABLE iot_levels (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  whispering INTEGER NOT NULL,
  level INTEGER NOT NULL,
  iot_db REAL NOT NULL,
  share REAL NOT NULL,
  PRIMARY KEY (run_id, drop_id, whispering, level)
) WITHOUT ROWID;
INSERT INTO iot_levels VALUES(1,0,0,0,0.125,0.44927536231884057649);
INSERT INTO iot_levels VALUES(1,0,0,2,0.625,0.31884057971014490018);
INSERT INTO iot_levels VALUES(1,0,0,34,8.625,0.23188405797101449556);
INSERT INTO iot_levels VALUES(1,1,0,0,0.125,0.73079710144927534365);
INSERT INTO iot_levels VALUES(1,1,0,1,0.375,0.035507246376811595067);
INSERT INTO iot_levels VALUES(1,1,0,2,0.625,0.045833333333333330095);
INSERT INTO iot_levels VALUES(1,1,0,3,0.875,0.030615942028985508593);
INSERT INTO iot_levels VALUES(1,1,0,4,1.125,0.039130434782608698729);
INSERT INTO iot_levels VALUES(1,1,0,5,1.375,0.00054347826086956522399);
INSERT INTO iot_levels VALUES(1,1,0,6,1.625,0.0016304347826086955635);
INSERT INTO iot_levels VALUES(1,1,0,12,3.125,0.11594202898550724778);
INSERT INTO iot_levels VALUES(2,0,0,0,0.125,0.44927536231884057649);
INSERT INTO iot_levels VALUES(2,0,0,2,0.625,0.31884057971014490018);
INSERT INTO iot_levels VALUES(2,0,0,34,8.625,0.23188405797101449556);
INSERT INTO iot_levels VALUES(2,1,0,0,0.125,0.73079710144927534365);
INSERT INTO iot_levels VALUES(2,1,0,1,0.375,0.035507246376811595067);
INSERT INTO iot_levels VALUES(2,1,0,2,0.625,0.045833333333333330095);
INSERT INTO iot_levels VALUES(2,1,0,3,0.875,0.030615942028985508593);
INSERT INTO iot_levels VALUES(2,1,0,4,1.125,0.039130434782608698729);
INSERT INTO iot_levels VALUES(2,1,0,5,1.375,0.00054347826086956522399);
INSERT INTO iot_levels VALUES(2,1,0,6,1.625,0.0016304347826086955635);
INSERT INTO iot_levels VALUES(2,1,0,12,3.125,0.11594202898550724778);
CREATE TABLE partitions (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  direction TEXT NOT NULL,
  time_s REAL NOT NULL,
  region INTEGER NOT NULL,
  band TEXT NOT NULL,
  space TEXT,
  blocks INTEGER NOT NULL,
  repetition INTEGER NOT NULL,
  distributed INTEGER NOT NULL,
  PRIMARY KEY (run_id, drop_id, direction, time_s, region)
) WITHOUT ROWID;
INSERT INTO partitions VALUES(1,0,'ul',0.0,0,'edge 0',NULL,1,1,0);
INSERT INTO partitions VALUES(1,0,'ul',0.0,1,'edge 1',NULL,1,1,0);
INSERT INTO partitions VALUES(1,0,'ul',0.0,2,'edge 2',NULL,1,1,0);
INSERT INTO partitions VALUES(1,0,'ul',0.0,3,'common',NULL,20,1,0);
INSERT INTO partitions VALUES(1,1,'ul',0.0,0,'edge 0',NULL,1,1,0);
INSERT INTO partitions VALUES(1,1,'ul',0.0,1,'edge 1',NULL,1,1,0);
INSERT INTO partitions VALUES(1,1,'ul',0.0,2,'edge 2',NULL,1,1,0);
INSERT INTO partitions VALUES(1,1,'ul',0.0,3,'common',NULL,20,1,0);
INSERT INTO partitions VALUES(2,0,'ul',0.0,0,'edge 0',NULL,1,1,0);
INSERT INTO partitions VALUES(2,0,'ul',0.0,1,'edge 1',NULL,1,1,0);
INSERT INTO partitions VALUES(2,0,'ul',0.0,2,'edge 2',NULL,1,1,0);
INSERT INTO partitions VALUES(2,0,'ul',0.0,3,'common',NULL,20,1,0);
INSERT INTO partitions VALUES(2,1,'ul',0.0,0,'edge 0',NULL,1,1,0);
INSERT INTO partitions VALUES(2,1,'ul',0.0,1,'edge 1',NULL,1,1,0);
INSERT INTO partitions VALUES(2,1,'ul',0.0,2,'edge 2',NULL,1,1,0);
INSERT INTO partitions VALUES(2,1,'ul',0.0,3,'common',NULL,20,1,0);
CREATE TABLE handovers (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  ue_id INTEGER NOT NULL,
  time_s REAL NOT NULL,
  from_cell INTEGER NOT NULL,
  to_cell INTEGER,
  outcome TEXT NOT NULL,
  state INTEGER NOT NULL,
  stay_s REAL,
  PRIMARY KEY (run_id, drop_id, ue_id, time_s)
) WITHOUT ROWID;
CREATE TABLE files (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  direction TEXT NOT NULL,
  queue_id INTEGER NOT NULL,
  file_id INTEGER NOT NULL,
  ue_id INTEGER,
  arrival_s REAL NOT NULL,
  size_bits INTEGER NOT NULL,
  delivered_bits INTEGER NOT NULL,
  duration_s REAL NOT NULL,
  user_throughput_mbps REAL NOT NULL,
  outcome TEXT NOT NULL,
  PRIMARY KEY (run_id, drop_id, direction, queue_id, file_id)
) WITHOUT ROWID;
CREATE TABLE traces (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  ue_id INTEGER NOT NULL,
  direction TEXT NOT NULL,
  time_s REAL NOT NULL,
  x_m REAL NOT NULL,
  y_m REAL NOT NULL,
  cell_id INTEGER,
  geometry_db REAL NOT NULL,
  sinr_db REAL,
  mcs REAL,
  throughput_mbps REAL NOT NULL,
  PRIMARY KEY (run_id, drop_id, ue_id, direction, time_s)
) WITHOUT ROWID;
INSERT INTO traces VALUES(1,0,0,'dl',0.020000000000000000416,-45.610356656214705141,-233.46221660205094393,2,14.450996250336739734,26.35364279871568982,22.399999999999998579,15.253999999999999559);
INSERT INTO traces VALUES(1,0,0,'dl',0.040000000000000000832,-45.610356656214705141,-233.46221660205094393,2,14.450996250336739734,25.803943757270676683,26.838709677419355869,14.758399999999999962);
INSERT INTO traces VALUES(1,0,0,'ul',0.020000000000000000416,-45.610356656214705141,-233.46221660205094393,2,14.450996250336739734,3.5850253963418143854,6.5,2.1728000000000000646);
INSERT INTO traces VALUES(1,0,0,'ul',0.040000000000000000832,-45.610356656214705141,-233.46221660205094393,2,14.450996250336739734,2.3379667962938972536,7.0,2.8319999999999998507);
INSERT INTO traces VALUES(1,1,0,'dl',0.020000000000000000416,50.77209205269424075,170.95550622788044847,0,8.9612348938042156731,26.149959394236535815,18.84375,10.234400000000000829);
INSERT INTO traces VALUES(1,1,0,'dl',0.040000000000000000832,50.77209205269424075,170.95550622788044847,0,8.9612348938042156731,24.160744097355522086,23.774999999999998578,15.571999999999999175);
INSERT INTO traces VALUES(1,1,0,'ul',0.020000000000000000416,50.77209205269424075,170.95550622788044847,0,8.9612348938042156731,9.9712038728793572772,12.80000000000000071,5.0815999999999998948);
INSERT INTO traces VALUES(1,1,0,'ul',0.040000000000000000832,50.77209205269424075,170.95550622788044847,0,8.9612348938042156731,10.757618113732259956,16.0,6.2080000000000001847);
INSERT INTO traces VALUES(2,0,0,'dl',0.020000000000000000416,-45.610356656214705141,-233.46221660205094393,2,14.450996250336739734,26.35364279871568982,22.399999999999998579,15.253999999999999559);
INSERT INTO traces VALUES(2,0,0,'dl',0.040000000000000000832,-45.610356656214705141,-233.46221660205094393,2,14.450996250336739734,25.803943757270676683,26.838709677419355869,14.758399999999999962);
INSERT INTO traces VALUES(2,0,0,'ul',0.020000000000000000416,-45.610356656214705141,-233.46221660205094393,2,14.450996250336739734,3.5850253963418143854,6.5,2.1728000000000000646);
INSERT INTO traces VALUES(2,0,0,'ul',0.040000000000000000832,-45.610356656214705141,-233.46221660205094393,2,14.450996250336739734,2.3379667962938972536,7.0,2.8319999999999998507);
INSERT INTO traces VALUES(2,1,0,'dl',0.020000000000000000416,50.77209205269424075,170.95550622788044847,0,8.9612348938042156731,26.149959394236535815,18.84375,10.234400000000000829);
INSERT INTO traces VALUES(2,1,0,'dl',0.040000000000000000832,50.77209205269424075,170.95550622788044847,0,8.9612348938042156731,24.160744097355522086,23.774999999999998578,15.571999999999999175);
INSERT INTO traces VALUES(2,1,0,'ul',0.020000000000000000416,50.77209205269424075,170.95550622788044847,0,8.9612348938042156731,9.9712038728793572772,12.80000000000000071,5.0815999999999998948);
INSERT INTO traces VALUES(2,1,0,'ul',0.040000000000000000832,50.77209205269424075,170.95550622788044847,0,8.9612348938042156731,10.757618113732259956,16.0,6.2080000000000001847);
CREATE TABLE audit (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  direction TEXT NOT NULL,
  mcs INTEGER NOT NULL,
  blocks INTEGER NOT NULL,
  predicted_errors REAL NOT NULL,
  actual_errors INTEGER NOT NULL,
  resends INTEGER NOT NULL,
  predicted_resend_errors REAL NOT NULL,
  actual_resend_errors INTEGER NOT NULL,
  PRIMARY KEY (run_id, drop_id, direction, mcs)
) WITHOUT ROWID;
CREATE TABLE link_points (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  snr_db REAL NOT NULL,
  ebn0_db REAL NOT NULL,
  payload_bits INTEGER NOT NULL,
  symbols INTEGER NOT NULL,
  trials INTEGER NOT NULL,
  errors INTEGER NOT NULL,
  error_rate REAL NOT NULL,
  ci95 REAL NOT NULL,
  error_rate_low REAL NOT NULL,
  error_rate_high REAL NOT NULL,
  first_errors INTEGER NOT NULL,
  first_error_rate REAL NOT NULL,
  first_error_rate_low REAL NOT NULL,
  first_error_rate_high REAL NOT NULL,
  ber REAL NOT NULL,
  ber_ci95 REAL,
  throughput REAL NOT NULL,
  throughput_ci95 REAL,
  mean_sends REAL NOT NULL,
  feedback_bits REAL NOT NULL,
  uncoded_ber REAL NOT NULL,
  uncoded_ber_ci95 REAL,
  sinr_p10_db REAL NOT NULL,
  sinr_p50_db REAL NOT NULL,
  PRIMARY KEY (run_id, drop_id)
) WITHOUT ROWID;
INSERT INTO link_points VALUES(3,0,-1.0,-1.0,40,56,100,98,0.97999999999999998223,0.032254911589190804477,0.92998820927145608994,0.99449803244983769889,98,0.97999999999999998223,0.92998820927145608994,0.99449803244983769889,0.23349999999999998534,0.018858304833028409486,0.014285714285714287002,0.01969837921008876086,1.0,1.0,0.18607142857142858205,0.0068512250738614341796,-1.0020941104574379032,-1.0020941104574379032);
INSERT INTO link_points VALUES(3,1,1.0,1.0,40,56,100,50,0.5,0.096168469634004383195,0.4038315303659956168,0.59616846963400438319,50,0.5,0.4038315303659956168,0.59616846963400438319,0.101499999999999993,0.024183922457919861809,0.35714285714285715078,0.070351354321745565578,1.0,1.0,0.12785714285714286364,0.0068066525919099410413,1.002897536594370198,1.002897536594370198);
INSERT INTO link_points VALUES(3,2,3.0,3.0,40,56,100,1,0.010000000000000000208,0.026359382057282332301,0.0017674320641406469911,0.054486196178705315062,1,0.010000000000000000208,0.0017674320641406469911,0.054486196178705315062,0.0015000000000000000312,0.00293994597681008097,0.70714285714285718409,0.013999742746714533003,1.0,1.0,0.07991071428571427937,0.0051419994491922931326,2.9975578111107950007,2.9975578111107950007);
CREATE TABLE sum_rates (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  snr_db REAL NOT NULL,
  trials INTEGER NOT NULL,
  sum_rate REAL NOT NULL,
  sum_rate_ci95 REAL,
  PRIMARY KEY (run_id, drop_id)
) WITHOUT ROWID;
CREATE TABLE spectra (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  frequency_mhz REAL NOT NULL,
  density_db REAL NOT NULL,
  occupied_mhz REAL NOT NULL,
  PRIMARY KEY (run_id, drop_id, frequency_mhz)
) WITHOUT ROWID;
CREATE TABLE paprs (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  papr_db REAL NOT NULL,
  exceedance REAL NOT NULL,
  exceedance_low REAL NOT NULL,
  exceedance_high REAL NOT NULL,
  PRIMARY KEY (run_id, drop_id, papr_db)
) WITHOUT ROWID;
CREATE TABLE broadcast_ues (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  ue_id INTEGER NOT NULL,
  direction TEXT NOT NULL,
  broadcast_mbps REAL NOT NULL,
  broadcast_mcs INTEGER,
  mean_sinr_db REAL NOT NULL,
  outage_sinr_db REAL NOT NULL,
  outside_prefix_share REAL NOT NULL,
  cell_group INTEGER NOT NULL,
  PRIMARY KEY (run_id, drop_id, ue_id, direction)
) WITHOUT ROWID;
CREATE TABLE broadcast_coverage (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  direction TEXT NOT NULL,
  mcs INTEGER NOT NULL,
  rate_mbps REAL NOT NULL,
  ues INTEGER NOT NULL,
  covered_ues INTEGER NOT NULL,
  coverage REAL NOT NULL,
  PRIMARY KEY (run_id, drop_id, direction, mcs)
) WITHOUT ROWID;
CREATE TABLE broadcast_rates (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  direction TEXT NOT NULL,
  mcs INTEGER,
  rate_mbps REAL NOT NULL,
  efficiency REAL NOT NULL,
  PRIMARY KEY (run_id, drop_id, direction)
) WITHOUT ROWID;
CREATE TABLE searches (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  ue_id INTEGER NOT NULL,
  direction TEXT NOT NULL,
  detected INTEGER NOT NULL,
  wrong_cell INTEGER NOT NULL,
  windows INTEGER NOT NULL,
  search_time_ms REAL NOT NULL,
  timing_error_us REAL,
  frequency_error_hz REAL,
  found_site INTEGER,
  shortfall_db REAL,
  wrong_sector REAL,
  PRIMARY KEY (run_id, drop_id, ue_id, direction)
) WITHOUT ROWID;
CREATE TABLE search_trials (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  trial INTEGER NOT NULL,
  detected INTEGER NOT NULL,
  wrong_cell INTEGER NOT NULL,
  windows INTEGER NOT NULL,
  search_time_ms REAL NOT NULL,
  timing_error_us REAL,
  frequency_error_hz REAL,
  PRIMARY KEY (run_id, drop_id, trial)
) WITHOUT ROWID;
CREATE TABLE search_points (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  snr_db REAL NOT NULL,
  trials INTEGER NOT NULL,
  windows INTEGER NOT NULL,
  wrong_cells INTEGER NOT NULL,
  failure_rate REAL,
  failure_rate_low REAL,
  failure_rate_high REAL,
  detection REAL,
  detection_low REAL,
  detection_high REAL,
  first_window REAL,
  false_alarm_rate REAL,
  false_alarm_rate_low REAL,
  false_alarm_rate_high REAL,
  PRIMARY KEY (run_id, drop_id)
) WITHOUT ROWID;
CREATE TABLE usts_ues (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  ue_id INTEGER NOT NULL,
  direction TEXT NOT NULL,
  speech_blocks INTEGER NOT NULL,
  bad_blocks INTEGER NOT NULL,
  speech_power_dbm REAL,
  speech_ebn0_db REAL,
  timing_error_chips REAL,
  own_cell_leakage REAL,
  accesses INTEGER NOT NULL,
  scrambling_code INTEGER,
  data_code INTEGER,
  control_code INTEGER,
  PRIMARY KEY (run_id, drop_id, ue_id, direction)
) WITHOUT ROWID;
CREATE TABLE usts_cells (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  cell_id INTEGER NOT NULL,
  direction TEXT NOT NULL,
  users REAL NOT NULL,
  noise_rise_db REAL NOT NULL,
  own_power REAL NOT NULL,
  other_power REAL NOT NULL,
  scrambling_codes INTEGER NOT NULL,
  PRIMARY KEY (run_id, drop_id, cell_id, direction)
) WITHOUT ROWID;
CREATE TABLE usts_loads (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  direction TEXT NOT NULL,
  trial INTEGER NOT NULL,
  users_per_cell REAL NOT NULL,
  speech_outage REAL,
  noise_rise_db REAL,
  PRIMARY KEY (run_id, drop_id, direction, trial)
) WITHOUT ROWID;
CREATE TABLE usts_capacities (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  direction TEXT NOT NULL,
  users_at_outage REAL,
  users_at_noise_rise REAL,
  PRIMARY KEY (run_id, drop_id, direction)
) WITHOUT ROWID;
CREATE TABLE usts_leakages (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  trials INTEGER NOT NULL,
  leakage_db REAL NOT NULL,
  leakage_ci95_db REAL,
  peak_db REAL NOT NULL,
  PRIMARY KEY (run_id, drop_id)
) WITHOUT ROWID;
CREATE TABLE usts_tracking (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  trials INTEGER NOT NULL,
  error_chips REAL NOT NULL,
  error_ci95_chips REAL,
  settling_ms REAL NOT NULL,
  settling_ci95_ms REAL,
  leakage_db REAL NOT NULL,
  leakage_ci95_db REAL,
  tabs INTEGER NOT NULL,
  tab_errors INTEGER NOT NULL,
  PRIMARY KEY (run_id, drop_id)
) WITHOUT ROWID;
CREATE TABLE hopping_audit (
  run_id INTEGER NOT NULL,
  drop_id INTEGER NOT NULL,
  snr_db REAL NOT NULL,
  blocks INTEGER NOT NULL,
  predicted_errors REAL NOT NULL,
  actual_errors INTEGER NOT NULL,
  PRIMARY KEY (run_id, drop_id)
) WITHOUT ROWID;
CREATE TABLE summary (
  run_id INTEGER NOT NULL,
  direction TEXT NOT NULL,
  metric TEXT NOT NULL,
  value REAL NOT NULL,
  ci95 REAL,
  PRIMARY KEY (run_id, direction, metric)
) WITHOUT ROWID;
INSERT INTO summary VALUES(1,'dl','cell_spectral_efficiency',1.2455166666666668273,5.1476647247664555351);
INSERT INTO summary VALUES(1,'dl','cell_throughput_mbps',12.455166666666665165,51.476647247664530484);
INSERT INTO summary VALUES(1,'dl','edge_spectral_efficiency',0.5132599999999999385,6.7977814152392550539);
INSERT INTO summary VALUES(1,'dl','edge_throughput_mbps',5.1326000000000000511,67.977814152392539879);
INSERT INTO summary VALUES(1,'dl','feedback_kbps',9.5999999999999996447,0.0);
INSERT INTO summary VALUES(1,'dl','first_bler',0.078475336322869959637,0.52075867795194996645);
INSERT INTO summary VALUES(1,'dl','handovers_per_s',0.0,0.0);
INSERT INTO summary VALUES(1,'dl','harq_feedback_kbps',2.0,0.0);
INSERT INTO summary VALUES(1,'dl','jain_fairness',0.86877075088291622062,0.95518956182647907215);
INSERT INTO summary VALUES(1,'dl','load',0.5,0.0);
INSERT INTO summary VALUES(1,'dl','radio_link_failures_per_s',0.0,0.0);
INSERT INTO summary VALUES(1,'dl','residual_bler',0.0,0.0);
INSERT INTO summary VALUES(1,'dl','retunings_per_s',0.0,0.0);
INSERT INTO summary VALUES(1,'dl','sinr_error_db',0.43087125040143831045,5.7796330755899365527);
INSERT INTO summary VALUES(1,'dl','sinr_error_std_db',0.4614679702606729883,0.14235695427755831743);
INSERT INTO summary VALUES(1,'dl','streams',1.0,0.0);
INSERT INTO summary VALUES(1,'dl','ue_throughput_mbps',12.455166666666668718,51.476647247664544691);
INSERT INTO summary VALUES(1,'ul','cell_spectral_efficiency',0.35387666666666661718,1.4680325412018369046);
INSERT INTO summary VALUES(1,'ul','cell_throughput_mbps',3.5387666666666661718,14.680325412018369491);
INSERT INTO summary VALUES(1,'ul','edge_spectral_efficiency',0.062644999999999992357,1.4306297098601177264);
INSERT INTO summary VALUES(1,'ul','edge_throughput_mbps',0.62644999999999995132,14.306297098601177709);
INSERT INTO summary VALUES(1,'ul','first_bler',0.085778781038374718459,0.18441817050220937757);
INSERT INTO summary VALUES(1,'ul','handovers_per_s',0.0,0.0);
INSERT INTO summary VALUES(1,'ul','harq_feedback_kbps',2.0,0.0);
INSERT INTO summary VALUES(1,'ul','iot_db',1.3572973671937031969,11.038447738772024564);
INSERT INTO summary VALUES(1,'ul','jain_fairness',0.70486389873526489324,2.4473768437210594584);
INSERT INTO summary VALUES(1,'ul','load',0.33514492753623192911,1.0818688815221209065);
INSERT INTO summary VALUES(1,'ul','radio_link_failures_per_s',0.0,0.0);
INSERT INTO summary VALUES(1,'ul','residual_bler',0.0,0.0);
INSERT INTO summary VALUES(1,'ul','retunings_per_s',0.0,0.0);
INSERT INTO summary VALUES(1,'ul','sinr_error_db',0.99717616112023410579,5.0326299521191435459);
INSERT INTO summary VALUES(1,'ul','sinr_error_std_db',0.42535712395051938905,0.36040398459323069735);
INSERT INTO summary VALUES(1,'ul','streams',1.0,0.0);
INSERT INTO summary VALUES(1,'ul','ue_throughput_mbps',3.5387666666666661718,14.680325412018369491);
INSERT INTO summary VALUES(2,'dl','cell_spectral_efficiency',1.2455166666666668273,5.1476647247664555351);
INSERT INTO summary VALUES(2,'dl','cell_throughput_mbps',12.455166666666665165,51.476647247664530484);
INSERT INTO summary VALUES(2,'dl','edge_spectral_efficiency',0.5132599999999999385,6.7977814152392550539);
INSERT INTO summary VALUES(2,'dl','edge_throughput_mbps',5.1326000000000000511,67.977814152392539879);
INSERT INTO summary VALUES(2,'dl','feedback_kbps',9.5999999999999996447,0.0);
INSERT INTO summary VALUES(2,'dl','first_bler',0.078475336322869959637,0.52075867795194996645);
INSERT INTO summary VALUES(2,'dl','handovers_per_s',0.0,0.0);
INSERT INTO summary VALUES(2,'dl','harq_feedback_kbps',2.0,0.0);
INSERT INTO summary VALUES(2,'dl','jain_fairness',0.86877075088291622062,0.95518956182647907215);
INSERT INTO summary VALUES(2,'dl','load',0.5,0.0);
INSERT INTO summary VALUES(2,'dl','radio_link_failures_per_s',0.0,0.0);
INSERT INTO summary VALUES(2,'dl','residual_bler',0.0,0.0);
INSERT INTO summary VALUES(2,'dl','retunings_per_s',0.0,0.0);
INSERT INTO summary VALUES(2,'dl','sinr_error_db',0.43087125040143831045,5.7796330755899365527);
INSERT INTO summary VALUES(2,'dl','sinr_error_std_db',0.4614679702606729883,0.14235695427755831743);
INSERT INTO summary VALUES(2,'dl','streams',1.0,0.0);
INSERT INTO summary VALUES(2,'dl','ue_throughput_mbps',12.455166666666668718,51.476647247664544691);
INSERT INTO summary VALUES(2,'ul','cell_spectral_efficiency',0.35387666666666661718,1.4680325412018369046);
INSERT INTO summary VALUES(2,'ul','cell_throughput_mbps',3.5387666666666661718,14.680325412018369491);
INSERT INTO summary VALUES(2,'ul','edge_spectral_efficiency',0.062644999999999992357,1.4306297098601177264);
INSERT INTO summary VALUES(2,'ul','edge_throughput_mbps',0.62644999999999995132,14.306297098601177709);
INSERT INTO summary VALUES(2,'ul','first_bler',0.085778781038374718459,0.18441817050220937757);
INSERT INTO summary VALUES(2,'ul','handovers_per_s',0.0,0.0);
INSERT INTO summary VALUES(2,'ul','harq_feedback_kbps',2.0,0.0);
INSERT INTO summary VALUES(2,'ul','iot_db',1.3572973671937031969,11.038447738772024564);
INSERT INTO summary VALUES(2,'ul','jain_fairness',0.70486389873526489324,2.4473768437210594584);
INSERT INTO summary VALUES(2,'ul','load',0.33514492753623192911,1.0818688815221209065);
INSERT INTO summary VALUES(2,'ul','radio_link_failures_per_s',0.0,0.0);
INSERT INTO summary VALUES(2,'ul','residual_bler',0.0,0.0);
INSERT INTO summary VALUES(2,'ul','retunings_per_s',0.0,0.0);
INSERT INTO summary VALUES(2,'ul','sinr_error_db',0.99717616112023410579,5.0326299521191435459);
INSERT INTO summary VALUES(2,'ul','sinr_error_std_db',0.42535712395051938905,0.36040398459323069735);
INSERT INTO summary VALUES(2,'ul','streams',1.0,0.0);
INSERT INTO summary VALUES(2,'ul','ue_throughput_mbps',3.5387666666666661718,14.680325412018369491);
CREATE TABLE columns (
  table_name TEXT NOT NULL,
  column_name TEXT NOT NULL,
  unit TEXT NOT NULL,
  meaning TEXT NOT NULL,
  PRIMARY KEY (table_name, column_name)
) WITHOUT ROWID;
INSERT INTO columns VALUES('audit','actual_errors','','Those that failed their CRC');
INSERT INTO columns VALUES('audit','actual_resend_errors','','Those after which the block still failed its CRC');
INSERT INTO columns VALUES('audit','blocks','','First sends that went through the bit-exact chain');
INSERT INTO columns VALUES('audit','direction','','''dl'' or ''ul''');
INSERT INTO columns VALUES('audit','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('audit','mcs','','The MCS, as in TS 38.214 table 5.1.3.1-1');
INSERT INTO columns VALUES('audit','predicted_errors','','Sum of the abstraction''s error probabilities for them');
INSERT INTO columns VALUES('audit','predicted_resend_errors','','Sum of their error probabilities, given that the earlier sends failed');
INSERT INTO columns VALUES('audit','resends','','Later sends of those blocks, while real decoding had failed');
INSERT INTO columns VALUES('audit','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('broadcast_coverage','coverage','','Their share');
INSERT INTO columns VALUES('broadcast_coverage','covered_ues','','Those within broadcast.bler_target');
INSERT INTO columns VALUES('broadcast_coverage','direction','','''dl'' or ''ul''');
INSERT INTO columns VALUES('broadcast_coverage','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('broadcast_coverage','mcs','','Index in TS 38.214 table 5.1.3.1-1');
INSERT INTO columns VALUES('broadcast_coverage','rate_mbps','Mbit/s','Its payload on the whole carrier');
INSERT INTO columns VALUES('broadcast_coverage','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('broadcast_coverage','ues','','The drop''s measured UEs');
INSERT INTO columns VALUES('broadcast_rates','direction','','''dl'' or ''ul''');
INSERT INTO columns VALUES('broadcast_rates','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('broadcast_rates','efficiency','bit/s/Hz','The rate over the bandwidth');
INSERT INTO columns VALUES('broadcast_rates','mcs','','The fastest that covers broadcast.coverage_target of the drop''s UEs; NULL for none');
INSERT INTO columns VALUES('broadcast_rates','rate_mbps','Mbit/s','Its rate; 0 for none');
INSERT INTO columns VALUES('broadcast_rates','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('broadcast_ues','broadcast_mbps','Mbit/s','The highest rate that the UE receives within broadcast.bler_target; 0 for none');
INSERT INTO columns VALUES('broadcast_ues','broadcast_mcs','','The MCS of that rate; NULL for none');
INSERT INTO columns VALUES('broadcast_ues','cell_group','','The group of the serving cell, from 0');
INSERT INTO columns VALUES('broadcast_ues','direction','','''dl'' or ''ul''');
INSERT INTO columns VALUES('broadcast_ues','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('broadcast_ues','mean_sinr_db','dB','Useful power over noise and interference, at one antenna and without fading');
INSERT INTO columns VALUES('broadcast_ues','outage_sinr_db','dB','The flat SINR whose capacity the UE has in all but broadcast.bler_target of its draws');
INSERT INTO columns VALUES('broadcast_ues','outside_prefix_share','','Share of the broadcast''s received power that its delay turns into interference');
INSERT INTO columns VALUES('broadcast_ues','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('broadcast_ues','ue_id','','The UE, counted from 0 in each drop');
INSERT INTO columns VALUES('cell_kpis','cell_id','','The cell, counted from 0');
INSERT INTO columns VALUES('cell_kpis','direction','','''dl'' or ''ul''');
INSERT INTO columns VALUES('cell_kpis','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('cell_kpis','iot_db','dB','Mean in dB of (interference + noise) / noise over blocks and time, before fast fading; NULL in the downlink');
INSERT INTO columns VALUES('cell_kpis','load','','Share of data blocks used');
INSERT INTO columns VALUES('cell_kpis','offered_mbps','Mbit/s','Offered bits over measured time; NULL with full buffers');
INSERT INTO columns VALUES('cell_kpis','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('cell_kpis','spectral_efficiency','bit/s/Hz','Throughput over the nominal bandwidth');
INSERT INTO columns VALUES('cell_kpis','throughput_mbps','Mbit/s','Bits delivered over measured time');
INSERT INTO columns VALUES('cell_kpis','ues','','UEs that the cell serves');
INSERT INTO columns VALUES('cells','azimuth_deg','deg','Boresight, counter-clockwise from the x axis; NULL for an omni cell');
INSERT INTO columns VALUES('cells','cell_id','','The cell, counted from 0');
INSERT INTO columns VALUES('cells','height_m','m','Above the ground');
INSERT INTO columns VALUES('cells','latitude_deg','deg','Of the site, if its file gives one');
INSERT INTO columns VALUES('cells','longitude_deg','deg','Of the site, if its file gives one');
INSERT INTO columns VALUES('cells','measured','','1 if the cell and its UEs are in the other tables');
INSERT INTO columns VALUES('cells','name','','The cell''s or its site''s name in layout.sites_file');
INSERT INTO columns VALUES('cells','power_dbm','dBm','Downlink transmit power');
INSERT INTO columns VALUES('cells','reach_m','m','How far from its site UEs fall');
INSERT INTO columns VALUES('cells','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('cells','site_id','','The cell''s site, counted from 0');
INSERT INTO columns VALUES('cells','tilt_deg','deg','Downtilt, which only patterns 3d and column follow');
INSERT INTO columns VALUES('cells','whispering_region','','The uplink region in which the cell whispers, from 0; NULL under other schemes');
INSERT INTO columns VALUES('cells','x_m','m','Position of the site along x');
INSERT INTO columns VALUES('cells','y_m','m','Position of the site along y');
INSERT INTO columns VALUES('columns','column_name','','A column of that table');
INSERT INTO columns VALUES('columns','meaning','','What the column holds');
INSERT INTO columns VALUES('columns','table_name','','A table of this database');
INSERT INTO columns VALUES('columns','unit','','The column''s unit; empty for names, counts and ratios');
INSERT INTO columns VALUES('control_channels','blocks','','The resource blocks that this needs, not rounded');
INSERT INTO columns VALUES('control_channels','channel','','An uplink control channel: ''scpch'', ''uach'', ''ufch'' or ''pfch''');
INSERT INTO columns VALUES('control_channels','rate_kbps','kbit/s','What it carries in a cell with the mean number of UEs');
INSERT INTO columns VALUES('control_channels','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('drops','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('drops','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('files','arrival_s','s','When the file arrived');
INSERT INTO columns VALUES('files','delivered_bits','bit','The part that was delivered');
INSERT INTO columns VALUES('files','direction','','''dl'' or ''ul''');
INSERT INTO columns VALUES('files','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('files','duration_s','s','From arrival until the last bit, or until the drop''s end');
INSERT INTO columns VALUES('files','file_id','','The file''s number in that queue');
INSERT INTO columns VALUES('files','outcome','','''finished'', ''unfinished'' or ''refused''');
INSERT INTO columns VALUES('files','queue_id','','The queue that the file came to: its UE''s, or -1 for a full pool of FTP model 1 users');
INSERT INTO columns VALUES('files','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('files','size_bits','bit','The file''s size');
INSERT INTO columns VALUES('files','ue_id','','The UE; NULL for a refused user of FTP model 1');
INSERT INTO columns VALUES('files','user_throughput_mbps','Mbit/s','Delivered bits over that time; 0 for a refused file');
INSERT INTO columns VALUES('handovers','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('handovers','from_cell','','The cell that served the UE before');
INSERT INTO columns VALUES('handovers','outcome','','''success'', ''ping_pong'', ''failure'' or ''rlf''');
INSERT INTO columns VALUES('handovers','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('handovers','state','','The handover''s state, 1 to 3, as in TR 36.839');
INSERT INTO columns VALUES('handovers','stay_s','s','Time in the source cell; NULL if unknown');
INSERT INTO columns VALUES('handovers','time_s','s','When the handover or failure happened');
INSERT INTO columns VALUES('handovers','to_cell','','The cell that it went to; NULL if none');
INSERT INTO columns VALUES('handovers','ue_id','','The UE, counted from 0 in each drop');
INSERT INTO columns VALUES('hopping_audit','actual_errors','','Those that failed their CRC');
INSERT INTO columns VALUES('hopping_audit','blocks','','Blocks sent chip by chip');
INSERT INTO columns VALUES('hopping_audit','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('hopping_audit','predicted_errors','','Sum of the error probabilities that the system study''s model gives them');
INSERT INTO columns VALUES('hopping_audit','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('hopping_audit','snr_db','dB','The link''s point');
INSERT INTO columns VALUES('interferers','cell_id','','The cell, counted from 0');
INSERT INTO columns VALUES('interferers','coupling_gain_db','dB','Antenna gains less all losses to that cell at the drop''s start, without fast fading');
INSERT INTO columns VALUES('interferers','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('interferers','rank','','Place among the UE''s other cells, strongest first');
INSERT INTO columns VALUES('interferers','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('interferers','ue_id','','The UE, counted from 0 in each drop');
INSERT INTO columns VALUES('iot_levels','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('iot_levels','iot_db','dB','The bin''s centre: (interference + noise) / noise on an uplink block, before fast fading');
INSERT INTO columns VALUES('iot_levels','level','','A bin of 0.25 dB, from 0; the last, 319, is open above');
INSERT INTO columns VALUES('iot_levels','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('iot_levels','share','','Its share of the drop''s cells, blocks and sub-frames');
INSERT INTO columns VALUES('iot_levels','whispering','','1 in a cell''s whispering region, else 0');
INSERT INTO columns VALUES('link_points','ber','','Share of payload bits that are wrong after the last send');
INSERT INTO columns VALUES('link_points','ber_ci95','','Half-width of its 95 % interval over blocks; NULL for one trial');
INSERT INTO columns VALUES('link_points','ci95','','Half-width of Wilson''s 95 % interval of error_rate');
INSERT INTO columns VALUES('link_points','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('link_points','ebn0_db','dB','The same per information bit, with CRC and all copies');
INSERT INTO columns VALUES('link_points','error_rate','','errors over trials');
INSERT INTO columns VALUES('link_points','error_rate_high','','Upper end of that interval');
INSERT INTO columns VALUES('link_points','error_rate_low','','Lower end of that interval');
INSERT INTO columns VALUES('link_points','errors','','Those that had not decoded after their last send');
INSERT INTO columns VALUES('link_points','feedback_bits','bit','Mean bits of answers, and of requests for a part of the codeword');
INSERT INTO columns VALUES('link_points','first_error_rate','','first_errors over trials');
INSERT INTO columns VALUES('link_points','first_error_rate_high','','Upper end of its 95 % interval');
INSERT INTO columns VALUES('link_points','first_error_rate_low','','Lower end of its 95 % interval');
INSERT INTO columns VALUES('link_points','first_errors','','Blocks whose first send did not decode');
INSERT INTO columns VALUES('link_points','mean_sends','','Mean number of sends');
INSERT INTO columns VALUES('link_points','payload_bits','bit','Size of a transport block, without CRC');
INSERT INTO columns VALUES('link_points','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('link_points','sinr_p10_db','dB','Of first sends, after ZF if that is the detector, else MMSE; with ideal estimates');
INSERT INTO columns VALUES('link_points','sinr_p50_db','dB','The median of the same');
INSERT INTO columns VALUES('link_points','snr_db','dB','Mean SNR per modulation symbol, receive antenna and send');
INSERT INTO columns VALUES('link_points','symbols','','Modulation symbols in one send');
INSERT INTO columns VALUES('link_points','throughput','bit/symbol','Payload delivered over symbols and copies sent');
INSERT INTO columns VALUES('link_points','throughput_ci95','bit/symbol','Half-width of its 95 % interval over blocks; NULL for one trial');
INSERT INTO columns VALUES('link_points','trials','','Transport blocks tried');
INSERT INTO columns VALUES('link_points','uncoded_ber','','Share of a first send''s coded bits that are wrong before the decoder');
INSERT INTO columns VALUES('link_points','uncoded_ber_ci95','','Half-width of its 95 % interval over blocks; NULL for one trial');
INSERT INTO columns VALUES('paprs','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('paprs','exceedance','','Share of the symbols whose peak reaches the level');
INSERT INTO columns VALUES('paprs','exceedance_high','','Upper end of its 95 % interval');
INSERT INTO columns VALUES('paprs','exceedance_low','','Lower end of its 95 % interval');
INSERT INTO columns VALUES('paprs','papr_db','dB','A level of peak power, over the mean power');
INSERT INTO columns VALUES('paprs','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('partitions','band','','The scheme''s name for it, such as ''A1'', ''A2-1'' or ''edge 0''');
INSERT INTO columns VALUES('partitions','blocks','','Its size');
INSERT INTO columns VALUES('partitions','direction','','''dl'' or ''ul''');
INSERT INTO columns VALUES('partitions','distributed','','1 if its blocks are scattered, else 0');
INSERT INTO columns VALUES('partitions','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('partitions','region','','The region; one without blocks has no row');
INSERT INTO columns VALUES('partitions','repetition','','Copies of a symbol that is repeated there');
INSERT INTO columns VALUES('partitions','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('partitions','space','','''RS7'' to ''RS10''; NULL in the uplink');
INSERT INTO columns VALUES('partitions','time_s','s','From when this division of the band holds');
INSERT INTO columns VALUES('region_kpis','cell_id','','The cell, counted from 0');
INSERT INTO columns VALUES('region_kpis','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('region_kpis','iot_mean_db','dB','Mean in dB of (interference + noise) / noise over the region''s blocks and time, before fast fading');
INSERT INTO columns VALUES('region_kpis','iot_std_db','dB','Its standard deviation');
INSERT INTO columns VALUES('region_kpis','load','','Share of the region''s blocks that the cell used');
INSERT INTO columns VALUES('region_kpis','region','','The uplink region, from 0; without coordination, 0 is the whole band');
INSERT INTO columns VALUES('region_kpis','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('region_kpis','whispering','','1 in a cell''s whispering region, else 0');
INSERT INTO columns VALUES('run_params','key','','A scenario key, such as layout.isd_m');
INSERT INTO columns VALUES('run_params','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('run_params','value','','The resolved value, in the key''s unit');
INSERT INTO columns VALUES('runs','drops','','Drops wanted');
INSERT INTO columns VALUES('runs','identity','','Stands for all that affects a drop''s results');
INSERT INTO columns VALUES('runs','label','','The run''s place in its sweep; the name without one');
INSERT INTO columns VALUES('runs','name','','The scenario''s name');
INSERT INTO columns VALUES('runs','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('runs','scenario_yaml','','The resolved scenario, which reproduces the run');
INSERT INTO columns VALUES('runs','seed','','Seed of all random streams');
INSERT INTO columns VALUES('runs','status','','''complete'' with every wanted drop, else ''partial''');
INSERT INTO columns VALUES('runs','version','','The version of hexcell that made the run');
INSERT INTO columns VALUES('search_points','detection','','1 - failure_rate');
INSERT INTO columns VALUES('search_points','detection_high','','Upper end of its 95 % interval');
INSERT INTO columns VALUES('search_points','detection_low','','Lower end of its 95 % interval');
INSERT INTO columns VALUES('search_points','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('search_points','failure_rate','','Searches that found nothing in time, or a wrong cell; NULL on noise alone');
INSERT INTO columns VALUES('search_points','failure_rate_high','','Upper end of its 95 % interval');
INSERT INTO columns VALUES('search_points','failure_rate_low','','Lower end of its 95 % interval');
INSERT INTO columns VALUES('search_points','false_alarm_rate','','wrong_cells over windows on noise alone; otherwise NULL');
INSERT INTO columns VALUES('search_points','false_alarm_rate_high','','Upper end of its 95 % interval');
INSERT INTO columns VALUES('search_points','false_alarm_rate_low','','Lower end of its 95 % interval');
INSERT INTO columns VALUES('search_points','first_window','','Share of the searches that detect in their first window; NULL on noise alone');
INSERT INTO columns VALUES('search_points','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('search_points','snr_db','dB','Mean SNR per sub-carrier and receive antenna');
INSERT INTO columns VALUES('search_points','trials','','Searches tried');
INSERT INTO columns VALUES('search_points','windows','','Windows tried in all of them');
INSERT INTO columns VALUES('search_points','wrong_cells','','Searches that ended on a wrong cell');
INSERT INTO columns VALUES('search_trials','detected','','1 if the UE declared the identity and frame timing of a cell that it hears');
INSERT INTO columns VALUES('search_trials','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('search_trials','frequency_error_hz','Hz','Estimated less true offset; NULL if not detected');
INSERT INTO columns VALUES('search_trials','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('search_trials','search_time_ms','ms','Until detection; for a failed search, one window more than the time limit holds');
INSERT INTO columns VALUES('search_trials','timing_error_us','us','Frame timing, after the cell''s first path; NULL if not detected');
INSERT INTO columns VALUES('search_trials','trial','','The search, counted from 0 at each SNR point');
INSERT INTO columns VALUES('search_trials','windows','','Windows tried');
INSERT INTO columns VALUES('search_trials','wrong_cell','','1 if it declared anything else');
INSERT INTO columns VALUES('searches','detected','','1 if the UE declared the identity and frame timing of a cell that it hears');
INSERT INTO columns VALUES('searches','direction','','''dl'' or ''ul''');
INSERT INTO columns VALUES('searches','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('searches','found_site','','The detected site; NULL if there is none');
INSERT INTO columns VALUES('searches','frequency_error_hz','Hz','Estimated less true offset; NULL if not detected');
INSERT INTO columns VALUES('searches','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('searches','search_time_ms','ms','Until detection; for a failed search, one window more than the time limit holds');
INSERT INTO columns VALUES('searches','shortfall_db','dB','Mean power of the UE''s strongest cell over that site''s strongest; NULL if none');
INSERT INTO columns VALUES('searches','timing_error_us','us','Frame timing, after the cell''s first path; NULL if not detected');
INSERT INTO columns VALUES('searches','ue_id','','The UE, counted from 0 in each drop');
INSERT INTO columns VALUES('searches','windows','','Windows tried');
INSERT INTO columns VALUES('searches','wrong_cell','','1 if it declared anything else');
INSERT INTO columns VALUES('searches','wrong_sector','','1 if the declared sector is not that site''s strongest; NULL if not detected');
INSERT INTO columns VALUES('spectra','density_db','dB','Power in 30 kHz, over the whole power');
INSERT INTO columns VALUES('spectra','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('spectra','frequency_mhz','MHz','The bin''s middle, from the carrier''s centre');
INSERT INTO columns VALUES('spectra','occupied_mhz','MHz','How much of the bin lies in the band that holds 99 % of the power');
INSERT INTO columns VALUES('spectra','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('sum_rates','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('sum_rates','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('sum_rates','snr_db','dB','Mean SNR per receive antenna, of all streams together');
INSERT INTO columns VALUES('sum_rates','sum_rate','bit/s/Hz','Mean sum of the streams'' Shannon rates');
INSERT INTO columns VALUES('sum_rates','sum_rate_ci95','bit/s/Hz','Half-width of its 95 % interval over trials; NULL for one trial');
INSERT INTO columns VALUES('sum_rates','trials','','Draws of every UE''s channel');
INSERT INTO columns VALUES('summary','ci95','','Half-width of the 95 % interval over drops, in the metric''s unit; NULL for one drop');
INSERT INTO columns VALUES('summary','direction','','''dl'' or ''ul''');
INSERT INTO columns VALUES('summary','metric','','The metric''s name');
INSERT INTO columns VALUES('summary','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('summary','value','','The metric over all drops pooled, in the metric''s unit');
INSERT INTO columns VALUES('traces','cell_id','','The serving cell; NULL if none');
INSERT INTO columns VALUES('traces','direction','','''dl'' or ''ul''');
INSERT INTO columns VALUES('traces','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('traces','geometry_db','dB','Wideband downlink SINR with every cell at full power, without fast fading');
INSERT INTO columns VALUES('traces','mcs','','Mean MCS since the last sample; NULL if not scheduled');
INSERT INTO columns VALUES('traces','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('traces','sinr_db','dB','SINR after the receiver since the last sample; NULL if not scheduled');
INSERT INTO columns VALUES('traces','throughput_mbps','Mbit/s','Bits delivered over the time since the last sample');
INSERT INTO columns VALUES('traces','time_s','s','The sample''s time');
INSERT INTO columns VALUES('traces','ue_id','','The UE, counted from 0 in each drop');
INSERT INTO columns VALUES('traces','x_m','m','Position along x');
INSERT INTO columns VALUES('traces','y_m','m','Position along y');
INSERT INTO columns VALUES('ue_kpis','control_error_rate','','Mean probability that a control message to it fails; NULL under a scheme without control sets');
INSERT INTO columns VALUES('ue_kpis','control_outage','','1 when that is over 1 %, else 0');
INSERT INTO columns VALUES('ue_kpis','delivered_bits','bit','The part that was delivered');
INSERT INTO columns VALUES('ue_kpis','direction','','''dl'' or ''ul''');
INSERT INTO columns VALUES('ue_kpis','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('ue_kpis','dropped_bits','bit','The part that was refused or given up');
INSERT INTO columns VALUES('ue_kpis','effective_sinr_db','dB','Mean in dB of the link abstraction''s effective SINR over first sends; NULL without any');
INSERT INTO columns VALUES('ue_kpis','feedback_kbps','kbit/s','Bits of its reports: CQIs, precoders and decoding orders; NULL in the uplink');
INSERT INTO columns VALUES('ue_kpis','finished_blocks','','Transport blocks delivered or given up');
INSERT INTO columns VALUES('ue_kpis','first_bler','','first_errors over first_sends; NULL without any');
INSERT INTO columns VALUES('ue_kpis','first_errors','','First sends that did not decode');
INSERT INTO columns VALUES('ue_kpis','first_sends','','Transport blocks sent for the first time');
INSERT INTO columns VALUES('ue_kpis','handover_failures_per_s','1/s','Handovers that failed, as TR 36.839 defines it');
INSERT INTO columns VALUES('ue_kpis','handovers_per_s','1/s','Successful handovers, ping-pongs included; NULL when UEs do not move');
INSERT INTO columns VALUES('ue_kpis','harq_feedback_kbps','kbit/s','Answers to sends, and requests for a part of a codeword; they travel the other way');
INSERT INTO columns VALUES('ue_kpis','is_place','','1 for a place in which users of FTP model 1 take turns, 0 for a UE');
INSERT INTO columns VALUES('ue_kpis','layered_share','','Share of first sends with spatial multiplexing; NULL if the antenna scheme has none');
INSERT INTO columns VALUES('ue_kpis','lost_blocks','','Transport blocks given up');
INSERT INTO columns VALUES('ue_kpis','main_region','','The region in which the UE was granted most blocks; NULL without coordination');
INSERT INTO columns VALUES('ue_kpis','mean_mcs','','Mean MCS of first sends; NULL without any');
INSERT INTO columns VALUES('ue_kpis','offered_bits','bit','Data that arrived in the measured time: the sum of the next three');
INSERT INTO columns VALUES('ue_kpis','offered_mbps','Mbit/s','Offered bits over measured time; NULL for a full buffer');
INSERT INTO columns VALUES('ue_kpis','outage','','1 when packet_loss is over 2 %, else 0');
INSERT INTO columns VALUES('ue_kpis','over_limit_share','','Share of sends whose real interference into a speaking region, before fast fading, passed the limit; NULL without whispering');
INSERT INTO columns VALUES('ue_kpis','overflow_packets','','Files or packets refused because a queue, or the pool of FTP model 1 users, was full');
INSERT INTO columns VALUES('ue_kpis','overflow_share','','Share of its granted blocks that did so in A11');
INSERT INTO columns VALUES('ue_kpis','packet_delay_ms','ms','Mean delay of VoIP packets');
INSERT INTO columns VALUES('ue_kpis','packet_delay_p98_ms','ms','98th percentile of that delay');
INSERT INTO columns VALUES('ue_kpis','packet_loss','','Share of VoIP packets lost or late');
INSERT INTO columns VALUES('ue_kpis','packets','','VoIP packets; NULL for other traffic');
INSERT INTO columns VALUES('ue_kpis','paired_share','','Share of first sends on the blocks of another UE too; NULL if the antenna scheme pairs none');
INSERT INTO columns VALUES('ue_kpis','ping_pongs_per_s','1/s','Handovers back to the previous cell after a short stay');
INSERT INTO columns VALUES('ue_kpis','pinned_share','','Share of first sends at the lowest or highest MCS; NULL without any');
INSERT INTO columns VALUES('ue_kpis','queued_bits','bit','The part that still waited at the end');
INSERT INTO columns VALUES('ue_kpis','radio_link_failures_per_s','1/s','Radio link failures, as TR 36.839 defines them');
INSERT INTO columns VALUES('ue_kpis','repeated_share','','Share of its granted blocks that carried repeated symbols; NULL under a scheme without');
INSERT INTO columns VALUES('ue_kpis','resource_share','','The UE''s share of its cell''s data blocks');
INSERT INTO columns VALUES('ue_kpis','retunings_per_s','1/s','Changes of its camping position, and scans of the band; NULL without narrow UEs');
INSERT INTO columns VALUES('ue_kpis','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('ue_kpis','sends','','First sends and retransmissions');
INSERT INTO columns VALUES('ue_kpis','sinr_db','dB','Linear mean of the SINR after the receiver over the resources granted; NULL if never scheduled');
INSERT INTO columns VALUES('ue_kpis','sinr_error_db','dB','Mean over first sends of the SINR that the reports predicted, before the outer loop, less the effective SINR; NULL without any');
INSERT INTO columns VALUES('ue_kpis','sinr_error_std_db','dB','Standard deviation of that error');
INSERT INTO columns VALUES('ue_kpis','spectral_efficiency','bit/s/Hz','Throughput over the nominal bandwidth');
INSERT INTO columns VALUES('ue_kpis','streams','','Mean number of its cell''s streams on the UE''s blocks; NULL if never scheduled');
INSERT INTO columns VALUES('ue_kpis','throughput_mbps','Mbit/s','Bits delivered over measured time');
INSERT INTO columns VALUES('ue_kpis','tx_power_dbm','dBm','Mean total power while transmitting: the UE''s, or in the downlink what the cell spends on it; NULL if never scheduled');
INSERT INTO columns VALUES('ue_kpis','ue_id','','The UE, counted from 0 in each drop');
INSERT INTO columns VALUES('ues','antenna_gain_db','dB','Antenna gains of the serving link, less the feeder loss');
INSERT INTO columns VALUES('ues','bandwidth_mhz','MHz','The UE''s capability, up to the carrier''s');
INSERT INTO columns VALUES('ues','camping_mhz','MHz','From the carrier''s centre');
INSERT INTO columns VALUES('ues','camping_subcarrier','','The sub-carrier that it is tuned to at the drop''s start, from the carrier''s centre');
INSERT INTO columns VALUES('ues','cell_id','','The serving cell at the drop''s start');
INSERT INTO columns VALUES('ues','coupling_gain_db','dB','Antenna gains less all losses to the serving cell, without fast fading');
INSERT INTO columns VALUES('ues','distance_m','m','Distance to the serving cell');
INSERT INTO columns VALUES('ues','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('ues','geometry_db','dB','Wideband downlink SINR with every cell at full power, without fast fading');
INSERT INTO columns VALUES('ues','height_m','m','Height of the antenna above the ground');
INSERT INTO columns VALUES('ues','in_car','','1 for a UE in a car, else 0');
INSERT INTO columns VALUES('ues','indoor','','1 for a UE in a building, else 0');
INSERT INTO columns VALUES('ues','los','','1 with a line of sight to the serving cell, else 0');
INSERT INTO columns VALUES('ues','path_loss_db','dB','Path loss to the serving cell');
INSERT INTO columns VALUES('ues','penetration_db','dB','Loss into the building or car');
INSERT INTO columns VALUES('ues','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('ues','shadowing_db','dB','Shadowing of the serving link, as a loss');
INSERT INTO columns VALUES('ues','snr_db','dB','Wideband downlink SNR, without interference or fast fading');
INSERT INTO columns VALUES('ues','speed_kmh','km/h','The UE''s speed');
INSERT INTO columns VALUES('ues','traffic','','''full_buffer'', ''ftp'', ''ftp1'' or ''voip''');
INSERT INTO columns VALUES('ues','ue_id','','The UE, counted from 0 in each drop');
INSERT INTO columns VALUES('ues','window_high_mhz','MHz','From the carrier''s centre');
INSERT INTO columns VALUES('ues','window_low_mhz','MHz','From the carrier''s centre');
INSERT INTO columns VALUES('ues','x_m','m','Position along x at the drop''s start');
INSERT INTO columns VALUES('ues','y_m','m','Position along y at the drop''s start');
INSERT INTO columns VALUES('usts_capacities','direction','','''dl'' or ''ul''');
INSERT INTO columns VALUES('usts_capacities','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('usts_capacities','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('usts_capacities','users_at_noise_rise','','Users per cell at usts.noise_rise_target_db; NULL if over 1000');
INSERT INTO columns VALUES('usts_capacities','users_at_outage','','Users per cell at usts.outage_target; NULL if over 1000');
INSERT INTO columns VALUES('usts_cells','cell_id','','The cell, counted from 0');
INSERT INTO columns VALUES('usts_cells','direction','','''dl'' or ''ul''');
INSERT INTO columns VALUES('usts_cells','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('usts_cells','noise_rise_db','dB','All received power over the noise: the mean of its dB over blocks of 20 ms');
INSERT INTO columns VALUES('usts_cells','other_power','','Mean power from all other UEs, over the noise');
INSERT INTO columns VALUES('usts_cells','own_power','','Mean power from its own UEs, over the noise');
INSERT INTO columns VALUES('usts_cells','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('usts_cells','scrambling_codes','','The most that it had open; 0 when asynchronous');
INSERT INTO columns VALUES('usts_cells','users','','Mean number of the UEs that it serves');
INSERT INTO columns VALUES('usts_leakages','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('usts_leakages','leakage_ci95_db','dB','Half-width of the 95 % interval of the column before; NULL for one trial');
INSERT INTO columns VALUES('usts_leakages','leakage_db','dB','Another UE''s power after despreading, over an asynchronous UE''s; at least -100');
INSERT INTO columns VALUES('usts_leakages','peak_db','dB','What 0.1 % of the first UE''s samples exceed in a frame, over the mean');
INSERT INTO columns VALUES('usts_leakages','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('usts_leakages','trials','','Slots, each with new bits and fading');
INSERT INTO columns VALUES('usts_loads','direction','','''dl'' or ''ul''');
INSERT INTO columns VALUES('usts_loads','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('usts_loads','noise_rise_db','dB','Mean of the measured cells');
INSERT INTO columns VALUES('usts_loads','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('usts_loads','speech_outage','','Share of the speech blocks that are bad');
INSERT INTO columns VALUES('usts_loads','trial','','0 is the scenario''s own load; the search tries the rest');
INSERT INTO columns VALUES('usts_loads','users_per_cell','','The network''s UEs over its cells');
INSERT INTO columns VALUES('usts_tracking','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('usts_tracking','error_chips','chips','Root mean square after the warm-up');
INSERT INTO columns VALUES('usts_tracking','error_ci95_chips','chips','Half-width of the 95 % interval of the column before; NULL for one trial');
INSERT INTO columns VALUES('usts_tracking','leakage_ci95_db','dB','Half-width of the 95 % interval of the column before; NULL for one trial');
INSERT INTO columns VALUES('usts_tracking','leakage_db','dB','Between the two after the warm-up; at least -100');
INSERT INTO columns VALUES('usts_tracking','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('usts_tracking','settling_ci95_ms','ms','Half-width of the 95 % interval of the column before; NULL for one trial');
INSERT INTO columns VALUES('usts_tracking','settling_ms','ms','Mean time from the RACH until the error is first within 1/4 chip, or until the end');
INSERT INTO columns VALUES('usts_tracking','tab_errors','','Those that the UE decided wrongly');
INSERT INTO columns VALUES('usts_tracking','tabs','','Time alignment bits sent');
INSERT INTO columns VALUES('usts_tracking','trials','','Pairs of UEs');
INSERT INTO columns VALUES('usts_ues','accesses','','Times that it joined a cell, warm-up included');
INSERT INTO columns VALUES('usts_ues','bad_blocks','','Those more than usts.outage_margin_db under the target, or without a code');
INSERT INTO columns VALUES('usts_ues','control_code','','Index of its DPCCH''s code, likewise');
INSERT INTO columns VALUES('usts_ues','data_code','','Index of its DPDCH''s code, likewise');
INSERT INTO columns VALUES('usts_ues','direction','','''dl'' or ''ul''');
INSERT INTO columns VALUES('usts_ues','drop_id','','The drop, or SNR point, from 0 in each run');
INSERT INTO columns VALUES('usts_ues','own_cell_leakage','','Share of the power of its cell''s other UEs that disturbs it; NULL without any');
INSERT INTO columns VALUES('usts_ues','run_id','','The run, counted from 1');
INSERT INTO columns VALUES('usts_ues','scrambling_code','','Number of its downlink code at the end; NULL if it has no place in a cell''s tree');
INSERT INTO columns VALUES('usts_ues','speech_blocks','','Blocks of 20 ms in which the user talked');
INSERT INTO columns VALUES('usts_ues','speech_ebn0_db','dB','Likewise');
INSERT INTO columns VALUES('usts_ues','speech_power_dbm','dBm','Mean over the speech sent; NULL for none');
INSERT INTO columns VALUES('usts_ues','timing_error_chips','chips','Root mean square while its TABs are sent; NULL without any');
INSERT INTO columns VALUES('usts_ues','ue_id','','The UE, counted from 0 in each drop');
COMMIT;
