#include "core/camping/policy.h"
#include "core/link/link_config.h"
#include "core/scenario/keys/filters.h"
#include "core/studies/broadcast/study.h"
#include "core/studies/cell_search/study.h"
#include "core/studies/code_hopping/study.h"
#include "core/studies/scalable_umts/study.h"
#include "core/studies/usts/study.h"
#include "layout/fading/delay_profile.h"
#include "phyabs/abstraction/block_model.h"
#include "phyabs/coding/code.h"
#include "phyabs/mimo/modes.h"
#include "phyabs/model/link_model.h"
#include "phyabs/repetition/detector.h"
#include "phyabs/repetition/pattern.h"
#include "phyabs/repetition/signature.h"
#include "scheduler/antennas/antenna_scheme.h"

/* A row is the name, the type with its field and what it allows, then unit, default and help.
 * A field of the wrong C type does not compile. */

// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses)
#define MEMBER(field) (((hc_scenario *)0)->field)
#define FIELD(field, ...) .type = _Generic(MEMBER(field), __VA_ARGS__), \
    .offset = offsetof(hc_scenario, field), .size = sizeof MEMBER(field)

#define REAL(field, low, high) FIELD(field, double: HC_KEY_REAL), .min = (low), .max = (high)
#define WHOLE(field, low, high) \
    FIELD(field, int32_t: HC_KEY_WHOLE, int64_t: HC_KEY_WHOLE), .min = (low), .max = (high)
#define BOOLEAN(field) FIELD(field, bool: HC_KEY_BOOLEAN)
#define SEAM(field, names) FIELD(field, hc_choice: HC_KEY_CHOICE), .choice_name = (names)
#define WORDS(field, ...) \
    FIELD(field, hc_choice: HC_KEY_CHOICE), .words = (const char *const[]){__VA_ARGS__, NULL}
#define TEXT(field) FIELD(field, const char *: HC_KEY_TEXT)
#define PAIRS(field, low, high) \
    FIELD(field, hc_point_list: HC_KEY_POINTS), .min = (low), .max = (high)
#define IDS(field, high) FIELD(field, hc_id_list: HC_KEY_IDS), .max = (high)
#define PATH(field) FIELD(field, const char *: HC_KEY_FILE)
#define LINK .scope = HC_FOR_LINK
#define BOTH .scope = HC_FOR_BOTH
#define LISTED .scope = HC_FOR_LISTS
#define OR_AUTO .allows_auto = true
#define ABOUT(its_unit, its_default, its_help) \
    .unit = (its_unit), .default_yaml = (its_default), .help = (its_help)

#define DIRECTION_KEYS(d, most_tx, its_tx_filter, its_receiver, its_noise_figure, its_modulation,  \
                       report)                                                                     \
    {#d ".enabled", BOOLEAN(d.common.enabled),                                                     \
     ABOUT("", "true", "Whether this direction is simulated")},                                    \
    {#d ".tx_antennas", WHOLE(d.common.tx_antennas, 1, most_tx), .filter = its_tx_filter,          \
     ABOUT("", "1", "Antennas at the transmitter")},                                               \
    {#d ".rx_antennas", WHOLE(d.common.rx_antennas, 1, 4),                                         \
     ABOUT("", "2", "Antennas at the receiver")},                                                  \
    {#d ".receiver", SEAM(d.common.receiver, hc_combiner_name),                                    \
     ABOUT("", its_receiver, "How antennas are combined: mmse rejects interference")},             \
    {#d ".noise_figure_db", REAL(d.common.noise_figure_db, 0, 40),                                 \
     ABOUT("dB", its_noise_figure, "Noise figure of the receiver")},                               \
    {#d ".scheduler", SEAM(d.common.scheduler, hc_priority_name),                                  \
     ABOUT("", "pf", "Ranks UEs: by delay, max C/I, proportional fair or round robin")},            \
    {#d ".fairness", REAL(d.common.fairness, 0, 4),                                                \
     ABOUT("", "1", "Exponent of the mean rate in pf: 0 is max C/I, higher favours weak UEs")},    \
    {#d ".scheduler_window_ms", REAL(d.common.scheduler_window_ms, 1, 100000),                     \
     ABOUT("ms", "200", "Memory of each UE's mean rate and share")},                               \
    {#d ".coordination", SEAM(d.common.coordination, hc_##d##_coordination_name),                  \
     ABOUT("", "none", "Interference coordination between cells")},                                \
    {#d ".max_modulation", WORDS(d.common.max_modulation, "qpsk", "16qam", "64qam"),               \
     ABOUT("", its_modulation, "Highest modulation that link adaptation may choose")},             \
    {#d ".bler_target", REAL(d.common.bler_target, 0.001, 0.5),                                    \
     ABOUT("", "0.1", "Block error rate that link adaptation aims at, for first sends")},          \
    {#d ".outer_loop_step_db", REAL(d.common.outer_loop_step_db, 0, 3),                            \
     ABOUT("dB", "0.5", "Back-off after a failed first send; 0 turns the outer loop off")},        \
    {#d "." report "_period_ms", REAL(d.common.report_period_ms, 0.5, 1000),                       \
     ABOUT("ms", "5", "Time between measurements; rounded to whole sub-frames, at least one")},    \
    {#d "." report "_delay_ms", REAL(d.common.report_delay_ms, 0, 1000),                           \
     ABOUT("ms", "4", "From a measurement to the first sub-frame scheduled with it; "              \
                      "at least one sub-frame")}

#define REUSE_KEYS(d, scheme, its_sir, its_boost, its_borrowing)                                   \
    {#d "." #scheme ".edge_sir_db", REAL(d.common.schemes.scheme.edge_sir_db, -30, 60),            \
     ABOUT("dB", its_sir, "A UE is at the edge when its serving gain, over the sum of its "        \
                          "reported neighbours', is below this")},                                 \
    {#d "." #scheme ".boost_db", REAL(d.common.schemes.scheme.boost_db, -20, 20),                  \
     ABOUT("dB", its_boost, "Power in a cell's own edge band, over that in its other blocks")},    \
    {#d "." #scheme ".borrowing", REAL(d.common.schemes.scheme.borrowing, 0, 1),                   \
     ABOUT("", its_borrowing, "Worth of a block of the other class, edge or centre: "              \
                              "0 forbids it, 1 leaves the choice to the scheduler")}

#define FFR_KEYS(d, its_share, its_sir, its_boost, its_borrowing)                                  \
    {#d ".ffr.edge_share", REAL(d.common.schemes.ffr.edge_share, 0.01, 0.99),                      \
     ABOUT("", its_share, "Share of the blocks in the three edge bands together; rounded, so "     \
                          "that each band and the common one has a block")},                       \
    REUSE_KEYS(d, ffr, its_sir, its_boost, its_borrowing)

#define SPACES downlink.common.schemes.spaces
#define CSR downlink.common.schemes.csr
#define DATA_SET_KEYS(n, its_factor, its_sir)                                                      \
    {"downlink.csr.set" #n ".factor", WHOLE(CSR.data[n - 1].factor, 0, HC_MAX_REPETITION),         \
     .filter = &hc_data_factors,                                                                   \
     ABOUT("", its_factor, "Copies of each symbol in set A2-" #n "; 0 leaves the set out")},       \
    {"downlink.csr.set" #n ".sir_db", REAL(CSR.data[n - 1].sir_db, -30, 100),                      \
     ABOUT("dB", its_sir, "A UE belongs to the set with the lowest of these above its SIR")},      \
    {"downlink.csr.set" #n ".share", REAL(CSR.data[n - 1].share, 0, 1), OR_AUTO,                   \
     ABOUT("", "auto", "The set's share of the blocks; auto follows its UEs' share of the traffic")}

#define CONTROL_SET_KEYS(n, its_factor, its_sir)                                                   \
    {"downlink.csr.control" #n ".factor", WHOLE(CSR.control[n - 1].factor, 0, HC_MAX_REPETITION),  \
     ABOUT("", its_factor, "Copies of each symbol in control set B-" #n "; 0 leaves it out")},     \
    {"downlink.csr.control" #n ".sir_db", REAL(CSR.control[n - 1].sir_db, -30, 100),               \
     ABOUT("dB", its_sir, "As for the data sets; a UE above all has the set with the highest")}
// NOLINTEND(bugprone-macro-parentheses)

const hc_key hc_keys[] = {
    {"name", TEXT(name), .outside_identity = true, BOTH,
     ABOUT("", NULL, "Name of the study; the default database is NAME.db. Not inherited")},
    {"kind", WORDS(kind, [HC_KIND_SYSTEM] = "system", [HC_KIND_LINK] = "link"), BOTH,
     ABOUT("", "system", "What is simulated: a network of cells, or one link against SNR")},
    {"study", SEAM(study, hc_system_study_name),
     ABOUT("", "unicast", "What the network does; each study but unicast has a section of its own")},
    {"seed", WHOLE(seed, 0, 0x1p53), BOTH,
     ABOUT("", "1", "Runs with one seed see the same UEs and fading")},
    {"drops", WHOLE(drops, 1, 1000000), .outside_identity = true,
     ABOUT("", "8", "Independent UE placements; raising it computes only the new ones")},
    {"duration_s", REAL(duration_s, 0, 100000),
     ABOUT("s", "2", "Measured time per drop, at least one sub-frame; 0 gives geometry only")},
    {"warmup_s", REAL(warmup_s, 0, 1000),
     ABOUT("s", "0.2", "Time simulated at the start of each drop, and not measured")},

    {"precision.metric", TEXT(precision.metric), .outside_identity = true,
     ABOUT("", "cell_throughput_mbps", "The metric of table summary whose interval is to shrink")},
    {"precision.direction", WORDS(precision.direction, "both", "dl", "ul"), .outside_identity = true,
     ABOUT("", "both", "Where it is to shrink; both means wherever the run has that metric")},
    {"precision.ci95", REAL(precision.ci95, 0, 1e9), .outside_identity = true,
     ABOUT("", "0", "Adds drops until the 95 % interval's half-width is this or less, in the "
                    "metric's unit; 0 asks for nothing")},
    {"precision.relative_ci95", REAL(precision.relative_ci95, 0, 1), .outside_identity = true,
     ABOUT("", "0", "The same as a share of the metric's value, such as 0.02")},
    {"precision.max_drops", WHOLE(precision.max_drops, 1, 1000000), .outside_identity = true,
     ABOUT("", "100", "Most drops of a run that adds them; key drops is then the fewest")},

    {"layout.sites", WHOLE(layout.sites, 1, 5000), .filter = &hc_cluster_sizes,
     ABOUT("", "19", "Sites in the hexagonal cluster")},
    {"layout.sectors", WHOLE(layout.sectors, 1, 3), .filter = &hc_sector_counts,
     ABOUT("", "3", "Cells per site")},
    {"layout.isd_m", REAL(layout.isd_m, 10, 100000),
     ABOUT("m", "500", "Distance between neighbouring sites")},
    {"layout.wrap_around", BOOLEAN(layout.wrap_around),
     ABOUT("", "true", "Whether the cluster tiles the plane, so that no cell lies on a rim")},
    {"layout.min_distance_m", REAL(layout.min_distance_m, 1, 10000),
     ABOUT("m", "35", "Least ground distance to a site, at most 0.45 isd_m; "
                      "given positions that are nearer count as this far")},
    {"layout.sites_file", PATH(layout.sites_file),
     ABOUT("", "none", "A CSV file of real cells, relative to the scenario; it replaces sites, "
                       "isd_m and wrap_around")},
    {"layout.azimuths", WORDS(layout.azimuths, "auto", "compass", "from_x_axis"),
     ABOUT("", "auto", "The file's: clockwise from north, or anticlockwise from east; auto is the "
                       "second beside columns x and y only")},
    {"layout.reach_m", REAL(layout.reach_m, 1, 100000), OR_AUTO,
     ABOUT("m", "auto", "How far from a real site UEs fall; auto is 2/3 of the way to its "
                        "third-nearest neighbour, held between 1 and 2 times the median of that")},
    {"layout.ue_spread", WORDS(layout.ue_spread, "by_area", "by_cell"),
     ABOUT("", "by_area", "Around real sites: evenly over the area, or as many for each cell")},

    {"carrier.frequency_ghz", REAL(carrier.frequency_ghz, 0.1, 100), BOTH,
     ABOUT("GHz", "2", "Carrier frequency, for path loss and Doppler")},
    {"carrier.bandwidth_mhz", REAL(carrier.bandwidth_mhz, 0.1, 400), BOTH,
     ABOUT("MHz", "10", "Nominal bandwidth of each direction: 1.25, 2.5, 5, 10, 15 or 20 on "
                        "tr25814 and reserved; 1.4, 3, 5, 10, 15 or 20 on lte; 5 to 100 on nr; "
                        "any with duration_s 0")},
    {"carrier.numerology", SEAM(carrier.numerology, hc_numerology_name), BOTH,
     ABOUT("", "tr25814", "Length of a sub-frame, size of a resource block, and overhead")},
    {"carrier.subcarrier_khz", WHOLE(carrier.subcarrier_khz, 15, 30), .filter = &hc_spacings, BOTH,
     ABOUT("kHz", "15", "Sub-carrier spacing; 30 is for nr, and halves the sub-frame")},
    {"carrier.cyclic_prefix", WORDS(carrier.cyclic_prefix, "short", "long"), BOTH,
     ABOUT("", "short", "The long one costs a symbol in 0.5 ms")},
    {"carrier.tti_subframes", WHOLE(carrier.tti_subframes, 1, 10),
     ABOUT("sub-frames", "1", "Length of a send; control symbols come once in each")},
    {"carrier.duplex", WORDS(carrier.duplex, "fdd", "tdd"),
     ABOUT("", "fdd", "Whether each direction has a carrier, or they take turns on one")},
    {"carrier.tdd.frame", WORDS(carrier.tdd.frame, "generic", "alternative"),
     ABOUT("", "generic", "The numerology's sub-frames, or 7 timeslots of 0.675 ms in 5 ms")},
    {"carrier.tdd.downlink_subframes", WHOLE(carrier.tdd.downlink_subframes, 1, 19),
     ABOUT("sub-frames", "4", "The downlink's turn")},
    {"carrier.tdd.uplink_subframes", WHOLE(carrier.tdd.uplink_subframes, 1, 19),
     ABOUT("sub-frames", "3", "The uplink's turn, which follows it")},
    {"carrier.tdd.guard_symbols", WHOLE(carrier.tdd.guard_symbols, 0, 14),
     ABOUT("", "1", "Idle downlink symbols at each switch; the alternative frame has its own guard")},

    {"antenna.pattern", SEAM(antenna.pattern, hc_antenna_pattern_name),
     ABOUT("", "3d", "Base station pattern: 2d follows azimuth, 3d also elevation; "
                     "column is the vertical array of TR 38.901")},
    {"antenna.gain_dbi", REAL(antenna.gain_dbi, -20, 50),
     ABOUT("dBi", "14", "Gain on the boresight; for a column, that of one element")},
    {"antenna.tilt_deg", REAL(antenna.tilt_deg, -90, 90),
     ABOUT("deg", "15", "Downtilt of the 3d pattern, or electrical tilt of the column")},
    {"antenna.feeder_loss_db", REAL(antenna.feeder_loss_db, 0, 30),
     ABOUT("dB", "0", "Cable loss at the base station, in both directions")},
    {"antenna.height_m", REAL(antenna.height_m, 0, 1000),
     ABOUT("m", "32", "Height above ground, for elevation and path loss")},
    {"antenna.beamwidth_deg", REAL(antenna.beamwidth_deg, 1, 360),
     ABOUT("deg", "70", "Horizontal width between the half-power points")},
    {"antenna.vertical_beamwidth_deg", REAL(antenna.vertical_beamwidth_deg, 1, 180),
     ABOUT("deg", "10", "Vertical width between the half-power points of the 3d pattern, "
                        "or of a column's element")},
    {"antenna.front_to_back_db", REAL(antenna.front_to_back_db, 0, 100), OR_AUTO,
     ABOUT("dB", "auto", "Greatest attenuation of the pattern; auto is 20 for 2d, 25 for 3d "
                         "and 30 for a column's element")},
    {"antenna.side_lobe_db", REAL(antenna.side_lobe_db, 0, 100),
     ABOUT("dB", "20", "Greatest vertical attenuation of the 3d pattern, or of a column's element")},
    {"antenna.column_elements", WHOLE(antenna.column_elements, 1, 64),
     ABOUT("", "10", "Elements of the column, half a wavelength apart")},
    {"antenna.spacing_wavelengths", REAL(antenna.spacing_wavelengths, 0, 100),
     ABOUT("wavelengths", "10", "Distance between a cell's antennas, for clustered fading")},

    {"channel.model", SEAM(channel.propagation.model, hc_channel_model_name),
     ABOUT("", "tr25814", "Path loss, line of sight, shadowing and building loss: "
                          "of TR 25.814, ITU-R M.2135 or TR 38.901")},
    {"channel.penetration_db", REAL(channel.propagation.penetration_db, 0, 100),
     ABOUT("dB", "20", "Loss on every link, on top of the model's building and car losses")},
    {"channel.shadowing_db", REAL(channel.propagation.shadowing_db, 0, 20), OR_AUTO,
     ABOUT("dB", "auto", "Standard deviation of log-normal shadowing; "
                         "auto is the model's for each state of a link")},
    {"channel.shadowing_distance_m", REAL(channel.propagation.shadowing_distance_m, 1, 10000),
     OR_AUTO,
     ABOUT("m", "auto", "Distance at which the correlation of shared shadowing falls to 1/e; "
                        "auto is the model's for each state of a link")},
    {"channel.shadowing_site_correlation", REAL(channel.propagation.site_correlation, 0, 1),
     ABOUT("", "0.5", "Correlation of one UE's shadowing towards two sites")},
    {"channel.spatial_consistency",
     WORDS(channel.propagation.spatial_consistency, [HC_CONSISTENCY_AUTO] = "auto",
           [HC_CONSISTENCY_SHARED] = "shared", [HC_CONSISTENCY_INDEPENDENT] = "independent"),
     ABOUT("", "auto", "Whether shadowing and line of sight belong to the place or to the UE; "
                       "auto is shared when UEs move or their positions are given")},
    {"channel.fading", SEAM(channel.fading, hc_delay_profile_name),
     BOTH, .link_default_yaml = "none",
     ABOUT("", "tu6", "Delay profile of fast fading")},
    {"channel.antenna_correlation", WORDS(channel.antenna_correlation, "low", "medium", "high"),
     ABOUT("", "low", "Correlation of a delay profile's fading between antennas, TS 36.101 B.2.3")},
    {"channel.faded_interferers", WHOLE(channel.faded_interferers, 0, 1000),
     ABOUT("", "8", "Strongest other cells whose link to a UE fades, up to those there are; "
                    "the rest add their mean power")},
    {"channel.tracked_interferers", WHOLE(channel.tracked_interferers, 0, 10000),
     ABOUT("", "16", "Strongest other cells whose link to a UE follows their own sends, and at "
                     "least the faded ones; the rest are pooled, and follow the network's load")},
    {"channel.updates_per_doppler_cycle", REAL(channel.updates_per_doppler_cycle, 4, 1000000),
     ABOUT("", "8", "Fading taps are computed this often, and interpolated four times as often; "
                    "each at most once per sub-frame")},
    {"channel.tone_spacing_khz", REAL(channel.tone_spacing_khz, 15, 400),
     ABOUT("kHz", "200", "Widest spacing of the tones at which the channel is evaluated; "
                         "each block gets a whole number of them")},

    {"ues.per_cell", REAL(ues.population.per_cell, 0.01, 100000),
     ABOUT("", "10", "UEs per cell on average: they fall uniformly over the whole area")},
    {"ues.positions_m", PAIRS(ues.population.positions_m, -1e8, 1e8),
     ABOUT("m", "[]", "Places exactly these UEs instead of per_cell; among hexagons, site 0 is at [0, 0]")},
    {"ues.height_m", REAL(ues.population.height_m, 0, 1000), OR_AUTO,
     ABOUT("m", "auto", "Height above ground; auto is 1.5, and a random floor for the indoor UEs "
                        "of TR 38.901")},
    {"ues.indoor_share", REAL(ues.population.indoor_share, 0, 1),
     ABOUT("", "0", "Share of UEs that are indoors, and have the model's building loss")},
    {"ues.high_loss_share", REAL(ues.population.high_loss_share, 0, 1),
     ABOUT("", "0.5", "Share of indoor UEs in the high-loss buildings of TR 38.901")},
    {"ues.in_car", BOOLEAN(ues.population.in_car),
     ABOUT("", "false", "Whether outdoor UEs are in cars, which lose 9 dB with a deviation of 5")},
    {"ues.antenna_spacing_wavelengths", REAL(ues.antenna_spacing_wavelengths, 0, 100),
     ABOUT("wavelengths", "0.5", "Distance between a UE's antennas, for clustered fading")},
    {"ues.speed_kmh", REAL(ues.population.speed_kmh, 0, 1000), BOTH,
     ABOUT("km/h", "3", "Speed, which sets the Doppler spread")},
    {"ues.speed_mix", PAIRS(ues.population.speed_mix, 0, 1000),
     ABOUT("", "[]", "Pairs [speed in km/h, share] from which each UE draws its speed, instead of "
                     "speed_kmh; the shares need not add up to 1")},
    {"ues.indoor_speed_kmh", REAL(ues.population.indoor_speed_kmh, 0, 1000), OR_AUTO,
     ABOUT("km/h", "auto", "Speed of indoor UEs; auto is as the others")},
    {"ues.heading_deg", REAL(ues.population.heading_deg, -360, 360), OR_AUTO,
     ABOUT("deg", "auto", "Direction of travel, counter-clockwise from the x axis; "
                          "auto is uniform")},
    {"ues.attachment_margin_db", REAL(ues.population.attachment_margin_db, 0, 20),
     ABOUT("dB", "1", "A UE picks at random among the cells this near its best")},
    {"ues.bandwidth_mhz", REAL(ues.camping.bandwidth_mhz, 0.1, 400), OR_AUTO,
     ABOUT("MHz", "auto", "A UE's capability: one of the numerology's bandwidths; "
                          "auto, or more than the carrier's, is the whole carrier")},
    {"ues.bandwidth_mix", PAIRS(ues.camping.bandwidth_mix, 0, 1000),
     ABOUT("", "[]", "Pairs [MHz, share] from which each UE draws its capability, instead")},
    {"ues.camping", SEAM(ues.camping.policy, hc_camping_policy_name),
     ABOUT("", "balanced", "Where a UE that is narrower than the carrier tunes")},
    {"ues.camping_subcarrier", REAL(ues.camping.subcarrier, -10000, 10000), OR_AUTO,
     ABOUT("", "auto", "Tunes all narrow UEs to this sub-carrier from the centre, instead")},
    {"ues.camping_period_ms", REAL(ues.camping.period_ms, 10, 1e6),
     ABOUT("ms", "200", "Time between the decisions of balanced and quality")},
    {"ues.retuning_ms", REAL(ues.camping.retuning_ms, 0, 1000),
     ABOUT("ms", "1", "Gap in which a UE that retunes, or scans the band, is not served")},
    {"ues.dc", WORDS(ues.camping.dc, "punctured", "disturbed"),
     ABOUT("", "punctured", "Whether data on an off-centre UE's own DC sub-carrier is left out, or "
                            "taken with the offset")},
    {"ues.dc_offset_db", REAL(ues.camping.dc_offset_db, -40, 40),
     ABOUT("dB", "3", "Power of that offset, over the UE's mean signal on one sub-carrier")},
    {"ues.mobility", SEAM(ues.movement.mobility, hc_mobility_name),
     ABOUT("", "none", "How UEs move: none keeps them in place, and they still fade at speed_kmh")},
    {"ues.turn_distance_m", REAL(ues.movement.turn_distance_m, 1, 100000),
     ABOUT("m", "50", "Distance between the turns of a random walk")},

    {"handover.offset_db", REAL(handover.offset_db, -15, 15),
     ABOUT("dB", "2", "Lead over the serving cell that a neighbour needs (event A3)")},
    {"handover.hysteresis_db", REAL(handover.hysteresis_db, 0, 15),
     ABOUT("dB", "0", "Hysteresis of the event, which adds to that lead")},
    {"handover.time_to_trigger_ms", REAL(handover.time_to_trigger_ms, 0, 10000),
     ABOUT("ms", "160", "How long the lead must hold; like all these times, rounded to 10 ms")},
    {"handover.measurement_period_ms", REAL(handover.measurement_period_ms, 10, 10000),
     ABOUT("ms", "200", "Time over which layer 1 averages, and between filtered results")},
    {"handover.measurement_error_db", REAL(handover.measurement_error_db, 0, 10),
     ABOUT("dB", "1.22", "Standard deviation of each layer-1 result")},
    {"handover.filter_k", WHOLE(handover.filter_k, 0, 19),
     ABOUT("", "1", "Layer-3 filter: a new result has the weight 2^(-k/4)")},
    {"handover.preparation_ms", REAL(handover.preparation_ms, 0, 10000),
     ABOUT("ms", "50", "From the report to the handover command")},
    {"handover.interruption_ms", REAL(handover.interruption_ms, 0, 10000),
     ABOUT("ms", "40", "From the command until the new cell serves the UE")},
    {"handover.q_out_db", REAL(handover.q_out_db, -30, 30),
     ABOUT("dB", "-8", "Wideband SINR, over 200 ms, under which T310 starts")},
    {"handover.q_in_db", REAL(handover.q_in_db, -30, 30),
     ABOUT("dB", "-6", "Wideband SINR, over 100 ms, above which T310 stops")},
    {"handover.t310_ms", REAL(handover.t310_ms, 10, 100000),
     ABOUT("ms", "1000", "Time after which the radio link has failed")},
    {"handover.recovery_ms", REAL(handover.recovery_ms, 10, 100000),
     ABOUT("ms", "200", "From any failure until the strongest cell serves the UE")},
    {"handover.ping_pong_s", REAL(handover.ping_pong_s, 0, 100),
     ABOUT("s", "1", "A return to the cell before, after a shorter stay, is a ping-pong")},

    {"traffic.model", SEAM(traffic.model, hc_traffic_name),
     ABOUT("", "full_buffer", "When bits arrive: always; as files for each UE (FTP model 3); as "
                              "users who come for one file (model 1); as speech; or by traffic.mix")},
    {"traffic.mix.full_buffer", REAL(traffic.mix[HC_TRAFFIC_FULL_BUFFER], 0, 1e6),
     ABOUT("", "0", "With model mixed, the relative number of full-buffer UEs")},
    {"traffic.mix.ftp", REAL(traffic.mix[HC_TRAFFIC_FTP], 0, 1e6),
     ABOUT("", "0", "The same for FTP model 3")},
    {"traffic.mix.ftp1", REAL(traffic.mix[HC_TRAFFIC_FTP1], 0, 1e6),
     ABOUT("", "0", "The same for the places in which users of FTP model 1 take turns")},
    {"traffic.mix.voip", REAL(traffic.mix[HC_TRAFFIC_VOIP], 0, 1e6),
     ABOUT("", "0", "The same for VoIP")},
    {"traffic.file_bytes", WHOLE(traffic.file_bytes, 1, 5e8),
     ABOUT("byte", "500000", "Size of each file")},
    {"traffic.files_per_ue_per_s", REAL(traffic.files_per_ue_per_s, 0, 1000),
     ABOUT("1/s", "0.1", "For ftp: rate of each UE's files, in each direction")},
    {"traffic.files_per_cell_per_s", REAL(traffic.files_per_cell_per_s, 0, 1000),
     ABOUT("1/s", "1", "For ftp1: rate at which users arrive, per cell and direction")},
    {"traffic.voip_deadline_ms", REAL(traffic.voip_deadline_ms, 1, 1000),
     ABOUT("ms", "50", "A speech packet is late after this, and dropped if not yet sent")},
    {"traffic.queue_packets", WHOLE(traffic.queue_packets, 1, 100000),
     ABOUT("", "64", "Files or packets that a UE's queue holds; more are refused")},

    DIRECTION_KEYS(downlink, 4, &hc_antenna_counts, "mmse", "9", "64qam", "cqi"),
    {"downlink.cqi_subband_khz", REAL(downlink.cqi_subband_khz, 15, 100000),
     ABOUT("kHz", "375", "Width that one CQI covers, rounded to whole blocks; "
                         "the carrier's width or more gives wideband CQI")},
    {"downlink.cqi_bits", WHOLE(downlink.cqi_bits, 1, 8),
     ABOUT("bit", "4", "Size of each sub-band's CQI")},
    {"downlink.power_dbm", REAL(downlink.power_dbm, -30, 80),
     ABOUT("dBm", "46", "Power per cell, spread evenly over the blocks")},
    {"downlink.geometry_noise_band",
     WORDS(downlink.geometry_noise_band, [HC_NOISE_BAND_OCCUPIED] = "occupied",
           [HC_NOISE_BAND_NOMINAL] = "nominal"),
     ABOUT("", "occupied", "Band whose noise counts in geometry_db: that of the blocks, or all of "
                           "carrier.bandwidth_mhz as in the published calibrations")},
    {"downlink.control_symbols", WHOLE(downlink.control_symbols, 0, 4), OR_AUTO,
     ABOUT("", "auto", "Symbols of a sub-frame that carry control; "
                       "auto is 1 of 7 on tr25814 and 3 of 14 on lte")},
    {"downlink.mimo", SEAM(downlink.common.mimo, hc_mimo_scheme_name),
     ABOUT("", "single", "Antenna scheme; single sends from the first antenna alone")},
    {"downlink.precoders", WHOLE(downlink.precoders, 1, 16),
     ABOUT("", "1", "For pu2rc, s_pusrc and adaptive: unitary precoders among which a UE chooses; "
                    "1 is the cell's own, the identity")},
    {"downlink.reported_streams", WHOLE(downlink.reported_streams, 1, 4), OR_AUTO,
     ABOUT("", "auto", "For those: a report is cut to this many streams; auto is all")},
    {"downlink.stream_search",
     WORDS(downlink.stream_search, [HC_ALLOCATE_EXACTLY] = "exact", [HC_ALLOCATE_GREEDILY] = "greedy"),
     ABOUT("", "exact", "How S-PUSRC's streams are allocated")},
    {"downlink.antenna_selection", BOOLEAN(downlink.antenna_selection),
     ABOUT("", "false", "For parc: whether a UE may ask for only some of the antennas")},
    {"downlink.pilot_antennas", WHOLE(downlink.pilot_antennas, 1, 4), OR_AUTO,
     .filter = &hc_antenna_counts,
     ABOUT("", "auto", "Antennas whose pilots take resources; auto is tx_antennas")},
    {"downlink.mapping", WORDS(SPACES.mapping, "localized", "distributed", "by_speed"),
     ABOUT("", "localized", "Whether a block's sub-carriers are neighbours, or scattered; by_speed "
                            "has both, for slow and for fast UEs")},
    {"downlink.spaces.fast_kmh", REAL(SPACES.fast_kmh, 0, 1000),
     ABOUT("km/h", "15", "Speed from which a UE counts as fast")},
    {"downlink.spaces.fast_centre_share", REAL(SPACES.fast_centre_share, 0, 1), OR_AUTO,
     ABOUT("", "auto", "With by_speed, RS8's share of RS8 and RS10; auto follows the traffic")},
    {"downlink.spaces.fast_edge_share", REAL(SPACES.fast_edge_share, 0, 1), OR_AUTO,
     ABOUT("", "auto", "The same for RS7, of RS7 and RS9")},
    {"downlink.spaces.borrowing", REAL(SPACES.borrowing, 0.001, 1),
     ABOUT("", "0.7", "Worth of a block in a space of the other speed")},
    {"downlink.spaces.period_ms", REAL(SPACES.period_ms, 10, 1e6),
     ABOUT("ms", "100", "How often the cells together adapt the sizes that are auto")},
    FFR_KEYS(downlink, "0.5", "0", "3", "0.7"),
    REUSE_KEYS(downlink, sfr, "3", "6", "0.9"),
    DATA_SET_KEYS(1, "3", "3"),
    DATA_SET_KEYS(2, "0", "-3"),
    DATA_SET_KEYS(3, "0", "-6"),
    {"downlink.csr.reserve_share", REAL(CSR.reserve_share, 0, 1),
     ABOUT("", "0.1", "Share of the blocks in A11, into which edge UEs overflow; none while A2 is empty")},
    {"downlink.csr.hysteresis_db", REAL(CSR.hysteresis_db, 0, 20),
     ABOUT("dB", "0.5", "How far past a threshold the SIR must be for a UE to change its set")},
    {"downlink.csr.slow_offset_db", REAL(CSR.slow_offset_db, -100, 100),
     ABOUT("dB", "0", "Added to the data sets' thresholds for UEs below spaces.fast_kmh")},
    {"downlink.csr.borrowing", REAL(CSR.borrowing, 0, 1),
     ABOUT("", "0.7", "Worth of a block that is meant for another class: 0 forbids it")},
    {"downlink.csr.localized_pattern", SEAM(CSR.localized_pattern, hc_repetition_pattern_name),
     ABOUT("", "cluster", "Where the copies lie in a localized bundle of blocks")},
    {"downlink.csr.distributed_pattern", SEAM(CSR.distributed_pattern, hc_repetition_pattern_name),
     ABOUT("", "comb", "Where they lie in the distributed chunks")},
    {"downlink.csr.randomizer", SEAM(CSR.randomizer, hc_randomizer_name),
     ABOUT("", "8psk", "The phases by which a cell turns its copies")},
    {"downlink.csr.sector_codes", BOOLEAN(CSR.sector_codes),
     ABOUT("", "true", "Whether a site's sectors share those phases, and add orthogonal codes")},
    {"downlink.csr.detector", WORDS(CSR.detector, [HC_DETECTOR_ZF] = "zf", [HC_DETECTOR_MMSE] = "mmse"),
     ABOUT("", "mmse", "The UE's virtual-MIMO detector")},
    {"downlink.csr.detected_cells", WHOLE(CSR.detected_cells, 1, HC_MAX_VIRTUAL_CELLS),
     ABOUT("", "4", "Cells that it tells apart, its own included; the others count as noise")},
    CONTROL_SET_KEYS(1, "1", "100"),
    CONTROL_SET_KEYS(2, "2", "6"),
    CONTROL_SET_KEYS(3, "0", "-3"),
    {"downlink.csr.control_pattern", WORDS(CSR.control_pattern, "comb", "random"),
     ABOUT("", "comb", "Where the copies of control symbols lie in the band")},
    {"downlink.csr.control_bits", WHOLE(CSR.control_bits, 40, 1000),
     ABOUT("bit", "48", "Size of a control message, which is sent with MCS 4")},

    DIRECTION_KEYS(uplink, 2, NULL, "mrc", "5", "16qam", "sounding"),
    {"uplink.max_power_dbm", REAL(uplink.max_power_dbm, -40, 50),
     ABOUT("dBm", "24", "Greatest total power of a UE")},
    {"uplink.p0_dbm", REAL(uplink.p0_dbm, -140, 30),
     ABOUT("dBm", "-85", "P0 of power control, per 180 kHz whatever the numerology")},
    {"uplink.alpha", REAL(uplink.alpha, 0, 1),
     ABOUT("", "0.8", "Fraction of the loss that power control makes up")},
    {"uplink.control_blocks", WHOLE(uplink.control_blocks, 0, 272), OR_AUTO,
     ABOUT("", "auto", "Blocks that carry control, leaving at least one for data; "
                       "auto is what the control channels' bits need, up to half of the band")},
    {"uplink.control_code_rate", REAL(uplink.control_code_rate, 0.01, 1),
     ABOUT("", "0.333", "Code rate of the control channels, which use QPSK")},
    {"uplink.scpch_kbps", REAL(uplink.scpch_kbps, 0, 1000),
     ABOUT("kbit/s", "0.8", "Each UE's state reports (buffer and power headroom), as a load on "
                            "the control blocks")},
    {"uplink.least_faded_share", REAL(uplink.least_faded_share, 0, 1), OR_AUTO,
     ABOUT("", "auto", "An interferer fades only while it is above this share of a cell's "
                       "interference and noise; auto is 0.1, or 0 with correlated antennas")},
    {"uplink.interference_window_ms", REAL(uplink.interference_window_ms, 0.5, 10000),
     ABOUT("ms", "20", "Time over which a cell averages interference for link adaptation")},
    {"uplink.mimo", SEAM(uplink.common.mimo, hc_antenna_scheme_name),
     ABOUT("", "single", "Antenna scheme: one antenna; Alamouti's code; two layers; two UEs on a "
                         "block; or the best of these for each send")},
    {"uplink.mapping",
     WORDS(uplink.common.schemes.spaces.mapping, "localized", "distributed"),
     ABOUT("", "localized", "Whether a block's sub-carriers are neighbours, or a comb over the band")},
    {"uplink.pfch.neighbours", WHOLE(uplink.pfch.neighbours, 1, HC_MAX_NEIGHBOURS),
     ABOUT("", "4", "Strongest other cells in a UE's path-loss report, which coordination uses in "
                    "both directions")},
    {"uplink.pfch.period_ms", REAL(uplink.pfch.period_ms, 0.5, 100000),
     ABOUT("ms", "200", "Time between path-loss reports; rounded to whole sub-frames")},
    {"uplink.pfch.delay_ms", REAL(uplink.pfch.delay_ms, 0, 1000),
     ABOUT("ms", "10", "From a measurement until the scheduler has it; at least one sub-frame")},
    {"uplink.pfch.step_db", REAL(uplink.pfch.step_db, 0.001, 32),
     ABOUT("dB", "1", "Step to which each reported loss is rounded")},
    {"uplink.pfch.error_db", REAL(uplink.pfch.error_db, 0, 20),
     ABOUT("dB", "1", "Standard deviation of each measured loss")},
    {"uplink.whispering.pattern", WHOLE(uplink.common.schemes.whispering.pattern, 3, 7),
     .filter = &hc_reuse_patterns,
     ABOUT("", "7", "Number of regions; each cell whispers in one")},
    {"uplink.whispering.regions",
     WORDS(uplink.common.schemes.whispering.regions, [HC_REGIONS_IN_FREQUENCY] = "frequency",
           [HC_REGIONS_IN_TIME] = "time"),
     ABOUT("", "frequency", "Whether regions are runs of blocks, or sub-frames in turn")},
    {"uplink.whispering.colours",
     WORDS(uplink.common.schemes.whispering.colours, [HC_COLOUR_SITES] = "site",
           [HC_COLOUR_SECTORS] = "sector"),
     ABOUT("", "site", "Whether a site's sectors share a whispering region, or each has its own")},
    {"uplink.whispering.offset_db", REAL(uplink.common.schemes.whispering.offset_db, -20, 30),
     ABOUT("dB", "6", "Power added in a UE's own cell's whispering region, as far as the limit "
                      "allows")},
    {"uplink.whispering.limit_db", REAL(uplink.common.schemes.whispering.limit_db, -30, 80),
     ABOUT("dB", "8", "Most interference of one UE into a cell's speaking region, over the noise")},
    {"uplink.whispering.margin_db", REAL(uplink.common.schemes.whispering.margin_db, 0, 30),
     ABOUT("dB", "2", "How far under the limit the prediction is held, against errors in reports")},
    {"uplink.whispering.concentration_db",
     REAL(uplink.common.schemes.whispering.concentration_db, 0, 100),
     ABOUT("dB", "20", "How much higher the limit is in a cell's whispering region")},
    {"uplink.whispering.borrowing", REAL(uplink.common.schemes.whispering.borrowing, 0, 1),
     ABOUT("", "0.9", "Worth of a block outside a UE's own regions: 0 forbids it, 1 leaves the "
                      "choice to the scheduler")},
    FFR_KEYS(uplink, "0.15", "0", "0", "0.7"),

    {"phy.mode", SEAM(phy.mode, hc_link_mode_name),
     ABOUT("", "miesm", "How a block's errors follow from its SINRs: by a table, through either "
                       "mapping, or by encoding and decoding real bits")},
    {"phy.audit_fraction", REAL(phy.audit_fraction, 0, 1),
     ABOUT("", "0", "Share of blocks that are also decoded exactly, to check the abstraction; "
                    "it changes no result")},
    {"phy.channel_estimation", WORDS(phy.channel_estimation, "ideal", "pilots"),
     ABOUT("", "ideal", "With pilots, receivers lose what the waveform chain's estimator loses at "
                        "their UE's speed")},
    {"phy.tables", PATH(phy.tables),
     ABOUT("", "builtin", "A link table from 'hexcell tables build', relative to the scenario")},
    {"phy.code", SEAM(phy.code, hc_code_name), BOTH,
     ABOUT("", "ldpc", "Channel code")},
    {"phy.harq", SEAM(phy.harq, hc_harq_name), BOTH, .link_default_yaml = "none",
     ABOUT("", "ir", "What a retransmission carries: chase the same bits, ir new parity (type II), "
                     "type3 bits that decode alone, partial what the receiver asks for")},
    {"phy.harq_processes", WHOLE(phy.harq_processes, 1, 32),
     ABOUT("", "8", "HARQ processes per UE, direction and stream")},
    {"phy.harq_round_trip_subframes", WHOLE(phy.harq_round_trip_subframes, 1, 32), BOTH,
     ABOUT("sub-frames", "8", "From a send until its process can send again")},
    {"phy.harq_max_sends", WHOLE(phy.harq_max_sends, 1, HC_MAX_SENDS), BOTH,
     ABOUT("", "4", "Most sends of one block, the first included")},

    {"trace.ues", IDS(trace.ues, 1e9),
     ABOUT("", "[]", "UEs whose position, cell, SINR, MCS and throughput go into table traces")},
    {"trace.period_ms", REAL(trace.period_ms, 0.5, 100000),
     ABOUT("ms", "20", "Time between the samples of a trace; rounded to whole sub-frames")},

    {"link.experiment", SEAM(link.experiment, hc_link_experiment_name), LINK,
     ABOUT("", "coded", "What is measured: errors of real blocks, tone by tone or as a waveform; "
                        "an antenna scheme's sum rate; or a signal's spectrum or peaks")},
    {"link.snr_from_db", REAL(link.snr_from_db, -60, 80), LINK,
     ABOUT("dB", "0", "First point: mean Es/N0 per receive antenna")},
    {"link.snr_to_db", REAL(link.snr_to_db, -60, 80), LINK,
     ABOUT("dB", "3", "Last point")},
    {"link.snr_step_db", REAL(link.snr_step_db, 0.001, 100), LINK,
     ABOUT("dB", "0.25", "Distance between points")},
    {"link.payload_bits", WHOLE(link.payload_bits, 8, 200000), LINK,
     ABOUT("bit", "1000", "Transport block without its CRC; rounded down where it would not split "
                          "evenly into code blocks")},
    {"link.modulation", WORDS(link.modulation, "qpsk", "16qam", "64qam"), LINK,
     ABOUT("", "qpsk", "Modulation, unless link.mcs is set")},
    {"link.code_rate", REAL(link.code_rate, 0.05, 0.95), LINK,
     ABOUT("", "0.5", "Information bits with their CRCs over coded bits, unless link.mcs is set")},
    {"link.mcs", WHOLE(link.mcs, 0, HC_STANDARD_MCS_COUNT - 1), OR_AUTO, LINK,
     ABOUT("", "auto", "Takes modulation and code rate from TS 38.214 table 5.1.3.1-1")},
    {"link.iterations", WHOLE(link.iterations, 1, 100), OR_AUTO, LINK,
     ABOUT("", "auto", "Most iterations of the decoder; auto is the code's own")},
    {"link.waveform", WORDS(link.waveform, "ofdma", "sc_fdma"), LINK,
     ABOUT("", "ofdma", "With ofdma each symbol has its sub-carrier's SNR; with sc_fdma all have "
                        "that after the equaliser")},
    {"link.blocks", WHOLE(link.blocks, 1, 100), OR_AUTO, LINK,
     ABOUT("", "auto", "Neighbouring resource blocks that the symbols are spread over; "
                       "auto is the whole carrier")},
    {"link.rx_antennas", WHOLE(link.rx_antennas, 1, 4), OR_AUTO, LINK,
     ABOUT("", "auto", "Antennas at the receiver; auto is as many as link.tx_antennas")},
    {"link.independent_tones", BOOLEAN(link.independent_tones), LINK,
     ABOUT("", "false", "With channel.fading flat: each sub-carrier fades on its own, afresh for "
                        "each send")},
    {"link.repetition", WHOLE(link.repetition, 1, HC_MAX_REPETITION), LINK,
     ABOUT("", "1", "Sub-carriers that carry each symbol")},
    {"link.pattern", SEAM(link.pattern, hc_repetition_pattern_name), LINK,
     ABOUT("", "comb", "Where a symbol's copies lie: side by side, evenly spread, or at random")},
    {"link.randomizer", SEAM(link.randomizer, hc_randomizer_name), LINK,
     ABOUT("", "8psk", "Phases that a cell gives its copies; a site's sectors share scrambling")},
    {"link.sector_codes", BOOLEAN(link.sector_codes), LINK,
     ABOUT("", "false", "A site's sectors share its randomizer and differ by orthogonal codes")},
    {"link.detector", SEAM(link.detector, hc_detector_name), LINK,
     ABOUT("", "mmse", "How the wanted symbol is told from the interferers'")},
    {"link.coordinated", BOOLEAN(link.coordinated), LINK,
     ABOUT("", "true", "Whether the interferers repeat on the same sub-carriers")},
    {"link.interferers", WHOLE(link.interferers, 0, HC_MAX_VIRTUAL_CELLS - 1), LINK,
     ABOUT("", "0", "Other cells that send on the same sub-carriers")},
    {"link.interferer_db", REAL(link.interferer_db, -60, 30), LINK,
     ABOUT("dB", "0", "Mean power of the first interferer over the wanted cell's")},
    {"link.interferer_step_db", REAL(link.interferer_step_db, -10, 30), LINK,
     ABOUT("dB", "3", "Each further interferer is this much weaker than the one before")},
    {"link.cosited_interferers", WHOLE(link.cosited_interferers, 0, 2), LINK,
     ABOUT("", "0", "How many of the first interferers are sectors of the wanted cell's site, "
                    "and share its fading")},
    {"link.interferer_modulation", WORDS(link.interferer_modulation, "qpsk", "16qam", "64qam"),
     LINK, ABOUT("", "qpsk", "What the interferers send; the receiver knows it")},
    {"link.estimation", WORDS(link.estimation, "ideal", "noisy", "pilots"), LINK,
     ABOUT("", "ideal", "The receiver's knowledge of every cell's channel; "
                        "noisy is for the coded experiment, pilots for waveform")},
    {"link.pilot_gain_db", REAL(link.pilot_gain_db, -10, 60), LINK,
     ABOUT("dB", "10", "Pilot energy behind each noisy estimate, over one data symbol's")},
    {"link.mimo", SEAM(link.mimo, hc_mimo_scheme_name), LINK,
     ABOUT("", "single", "Antenna scheme; the sum_rate experiment takes any but single")},
    {"link.tx_antennas", WHOLE(link.tx_antennas, 1, 4), LINK,
     ABOUT("", "1", "Antennas that share the cell's power; 2 or 4 for sum_rate")},
    {"link.ues", WHOLE(link.ues, 1, 1000), LINK,
     ABOUT("", "1", "UEs that compete for the streams in sum_rate")},
    {"link.precoders", WHOLE(link.precoders, 1, 16), LINK,
     ABOUT("", "1", "Unitary precoders that a UE of pu2rc or s_pusrc chooses among; "
                    "1 is the identity")},
    {"link.reported_streams", WHOLE(link.reported_streams, 1, 4), LINK,
     ABOUT("", "4", "Most streams in a report of pu2rc or s_pusrc")},
    {"link.antenna_selection", BOOLEAN(link.antenna_selection), LINK,
     ABOUT("", "false", "Whether a UE of parc may choose a subset of the antennas")},
    {"link.mapping", WORDS(link.mapping, "localized", "distributed"), LINK,
     ABOUT("", "localized", "A waveform's sub-carriers: side by side, or a comb over the UE's band")},
    {"link.window_samples", WHOLE(link.window_samples, 0, 512), LINK,
     ABOUT("samples", "0", "Raised-cosine overlap of a waveform's symbols, taken from the prefix")},
    {"link.extra_delay_us", REAL(link.extra_delay_us, 0, 30), LINK,
     ABOUT("us", "0", "How late a waveform's first path comes for the receiver's FFT")},
    {"link.other_pilots", WORDS(link.other_pilots, "none", "sector", "cell"), LINK,
     ABOUT("", "none", "Who else sends pilots on a waveform's own, at link.interferer_db")},
    {"link.ue_bandwidth_mhz", REAL(link.ue_bandwidth_mhz, 0.1, 400), OR_AUTO, LINK,
     ABOUT("MHz", "auto", "The band of a waveform's UE; auto is the whole carrier")},
    {"link.camping_position", WHOLE(link.camping_position, -1000, 1000), LINK,
     ABOUT("", "0", "The sub-carrier that the UE is tuned to, from the carrier's centre")},
    {"link.dc_offset", WORDS(link.dc_offset, "none", "untreated", "punctured"), LINK,
     ABOUT("", "none", "Whether the UE's receiver has a DC offset, and ignores that sub-carrier")},
    {"link.dc_offset_db", REAL(link.dc_offset_db, -60, 40), LINK,
     ABOUT("dB", "3", "Power of that offset, over the mean of one wanted sub-carrier")},
    {"link.min_errors", WHOLE(link.min_errors, 1, 1000000), LINK,
     ABOUT("", "100", "A point ends when it has lost this many blocks")},
    {"link.max_trials", WHOLE(link.max_trials, 1, 1000000000), LINK,
     ABOUT("", "10000", "A point ends after this many blocks, draws of the channels or "
                        "sub-frames of a signal, at the latest")},

#include "core/studies/broadcast/keys.inc"
#include "core/studies/cell_search/keys.inc"
#include "core/studies/code_hopping/keys.inc"
#include "core/studies/scalable_umts/keys.inc"
#include "core/studies/usts/keys.inc"
};
// clang-format on

const size_t hc_key_count = HC_COUNT(hc_keys);
_Static_assert(HC_COUNT(hc_keys) <= HC_MAX_KEYS, "raise HC_MAX_KEYS");
