#ifndef HC_CORE_SCENARIO_SCENARIO_H
#define HC_CORE_SCENARIO_SCENARIO_H
#include "layout/population.h"
#include "phyabs/receiver/receiver.h"

/* The settings of one run, with every key resolved. keys/table.c describes each field. */

/* The position of a name among its key's choices. An enum may stand in its place. */
typedef uint32_t hc_choice;
/* The value `auto` of a whole number. For a real number it is NaN. */
enum { HC_AUTO = -1 };

/* What downlink and uplink both have. */
typedef struct {
    bool enabled;
    int32_t tx_antennas, rx_antennas;
    hc_combiner receiver;
    double noise_figure_db;
    hc_choice scheduler;
    double fairness, scheduler_window_ms;
    hc_choice coordination;
    hc_choice max_modulation; /* 2 (choice + 1) bits per symbol */
    double bler_target, outer_loop_step_db;
    double report_period_ms, report_delay_ms; /* of CQI, or of sounding */
} hc_direction_config;

typedef struct {
    hc_direction_config common;
    double power_dbm;
    int32_t control_symbols;
    hc_choice mimo;
    double cqi_subband_khz;
    int32_t cqi_bits;
} hc_downlink_config;

typedef struct {
    hc_direction_config common;
    double max_power_dbm, p0_dbm, alpha;
    int32_t control_blocks;
    double interference_window_ms;
} hc_uplink_config;

typedef struct hc_scenario {
    const char *name;
    hc_choice kind;
    int64_t seed;
    int32_t drops;
    double duration_s, warmup_s;
    hc_grid_config layout;
    struct {
        double frequency_ghz, bandwidth_mhz;
        hc_choice numerology;
    } carrier;
    hc_antenna_config antenna;
    struct {
        hc_propagation_config propagation;
        hc_choice fading;
        int32_t faded_interferers;
        double updates_per_doppler_cycle, tone_spacing_khz;
    } channel;
    struct {
        hc_population_config population;
        hc_choice mobility;
    } ues;
    struct {
        hc_choice model;
    } traffic;
    hc_downlink_config downlink;
    hc_uplink_config uplink;
    struct {
        hc_choice mode, code;
        hc_choice harq; /* an hc_harq_kind */
        int32_t harq_processes, harq_round_trip_subframes, harq_max_sends;
    } phy;
} hc_scenario;

#endif
