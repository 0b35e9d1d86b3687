#ifndef HC_CORE_SCENARIO_SCENARIO_H
#define HC_CORE_SCENARIO_SCENARIO_H
#include "base/id_list.h"
#include "core/camping/camping_config.h"
#include "core/mobility/handover_config.h"
#include "core/studies/broadcast/config.h"
#include "core/studies/cell_search/config.h"
#include "core/studies/code_hopping/config.h"
#include "core/studies/scalable_umts/config.h"
#include "core/studies/usts/config.h"
#include "core/traffic/traffic_model.h"
#include "layout/movement.h"
#include "layout/population.h"
#include "phyabs/frame/numerology.h"
#include "phyabs/receiver/receiver.h"
#include "scheduler/antennas/stream_allocator.h"
#include "scheduler/coordination/config.h"

/* The settings of one run, with every key resolved. keys/table.c describes each field. */

/* The position of a name among its key's choices. An enum may stand in its place. */
typedef uint32_t hc_choice;
/* The value `auto` of a whole number. For a real number it is NaN. */
enum { HC_AUTO = -1 };

/* The value of a file's key that asks for what is compiled in. */
#define HC_BUILTIN_FILE "builtin"

typedef enum { HC_KIND_SYSTEM, HC_KIND_LINK } hc_scenario_kind;
typedef enum { HC_WAVEFORM_OFDMA, HC_WAVEFORM_SC_FDMA } hc_waveform;
typedef enum { HC_NOISE_BAND_OCCUPIED, HC_NOISE_BAND_NOMINAL } hc_noise_band;

typedef enum { HC_IDEAL_ESTIMATES, HC_PILOT_ESTIMATES } hc_estimates;

typedef enum {
    HC_LINK_IDEAL_ESTIMATES,
    HC_LINK_NOISY_ESTIMATES,
    HC_LINK_PILOT_ESTIMATES
} hc_link_estimation;
typedef enum { HC_LINK_LOCALIZED, HC_LINK_DISTRIBUTED } hc_link_mapping;
typedef enum { HC_LINK_NO_DC, HC_LINK_UNTREATED_DC, HC_LINK_PUNCTURED_DC } hc_link_dc_offset;

typedef struct {
    hc_choice experiment; /* as in core/link/link_study.c */
    double snr_from_db, snr_to_db, snr_step_db;
    int32_t mcs;
    hc_choice modulation; /* 2 (choice + 1) bits per symbol */
    double code_rate;
    int32_t payload_bits, iterations;
    hc_waveform waveform;
    int32_t blocks, rx_antennas;
    bool independent_tones;
    int32_t min_errors, max_trials;
    int32_t repetition;
    hc_choice pattern, randomizer, detector; /* as in phyabs/repetition/ */
    bool sector_codes, coordinated;
    int32_t interferers, cosited_interferers;
    double interferer_db, interferer_step_db;
    hc_choice interferer_modulation;
    hc_link_estimation estimation;
    double pilot_gain_db;
    hc_choice mimo; /* as in phyabs/mimo/modes.h */
    int32_t tx_antennas, ues, precoders, reported_streams;
    bool antenna_selection;
    hc_link_mapping mapping;
    int32_t window_samples, camping_position;
    hc_choice other_pilots; /* as in phyabs/waveform/chain.h */
    hc_link_dc_offset dc_offset;
    double extra_delay_us, ue_bandwidth_mhz, dc_offset_db;
} hc_link_config;

/* What downlink and uplink both have. */
typedef struct {
    bool enabled;
    int32_t tx_antennas, rx_antennas;
    hc_combiner receiver;
    double noise_figure_db;
    hc_choice scheduler;
    double fairness, scheduler_window_ms;
    hc_choice coordination, mimo;
    hc_coordination_config schemes;

    hc_choice max_modulation; /* 2 (choice + 1) bits per symbol */
    double bler_target, outer_loop_step_db;
    double report_period_ms, report_delay_ms; /* of CQI, or of sounding */
} hc_direction_config;

typedef struct {
    hc_direction_config common;
    double power_dbm;
    hc_noise_band geometry_noise_band;
    int32_t control_symbols, pilot_antennas;
    double cqi_subband_khz;
    int32_t cqi_bits;
    int32_t precoders, reported_streams;
    bool antenna_selection;
    hc_stream_search stream_search;
} hc_downlink_config;

typedef struct {
    int32_t neighbours;
    double period_ms, delay_ms, step_db, error_db;
} hc_pfch_config;

typedef struct {
    hc_direction_config common;
    double max_power_dbm, p0_dbm, alpha;
    int32_t control_blocks;
    double control_code_rate, scpch_kbps;
    double least_faded_share, interference_window_ms;
    hc_pfch_config pfch;
} hc_uplink_config;

typedef struct hc_scenario {
    const char *name;
    hc_scenario_kind kind;
    hc_choice study; /* as in core/studies/studies.c; 0 is unicast */
    int64_t seed;
    int32_t drops;
    struct {
        const char *metric;
        hc_choice direction; /* both, dl, ul */
        double ci95, relative_ci95;
        int32_t max_drops;
    } precision;
    double duration_s, warmup_s;
    hc_grid_config layout;
    hc_carrier_config carrier;
    hc_antenna_config antenna;
    struct {
        hc_propagation_config propagation;
        hc_choice fading, antenna_correlation;
        int32_t faded_interferers, tracked_interferers;
        double updates_per_doppler_cycle, tone_spacing_khz;
    } channel;
    struct {
        hc_population_config population;
        double antenna_spacing_wavelengths;
        hc_movement_config movement;
        hc_camping_config camping;
    } ues;
    hc_handover_config handover;
    hc_traffic_config traffic;
    hc_downlink_config downlink;
    hc_uplink_config uplink;
    struct {
        hc_choice mode, code;
        hc_choice harq; /* an hc_harq_kind */
        int32_t harq_processes, harq_round_trip_subframes, harq_max_sends;
        hc_estimates channel_estimation;
        double audit_fraction;
        const char *tables;
    } phy;
    struct {
        hc_id_list ues;
        double period_ms;
    } trace;
    hc_link_config link;
    hc_broadcast_config broadcast;
    hc_cell_search_config cell_search;
    hc_usts_config usts;
    hc_scalable_umts_config scalable_umts;
    hc_code_hopping_config code_hopping;
} hc_scenario;

#endif
