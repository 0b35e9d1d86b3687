#ifndef HC_CORE_STUDIES_USTS_CONFIG_H
#define HC_CORE_STUDIES_USTS_CONFIG_H
#include "layout/traits.h"
#include "phyabs/utra/usts/settings.h"

typedef enum { HC_USTS_ASYNCHRONOUS, HC_USTS_SYNCHRONOUS, HC_USTS_UNLIMITED_CODES } hc_usts_scheme;
typedef enum { HC_USTS_DOWNLINK_CODE, HC_USTS_UPLINK_CODE } hc_usts_cell_code;

/* Section `usts` of a scenario; keys.inc describes each field. */
typedef struct {
    hc_usts_scheme scheme;
    hc_half_rule half_tree;
    int32_t spreading_factor, scrambling_codes, fingers;
    hc_usts_timing_config timing;
    double bit_rate_kbps, ebn0_db, voice_activity, power_step_db;
    double outage_margin_db, outage_target, noise_rise_target_db;
    bool find_capacity;
    double delay_chips, distance_m;
    hc_point_list codes; /* x is a spreading factor, and y an index */
    hc_usts_cell_code cell_code;
    int32_t initial_value;
} hc_usts_config;

#endif
