#ifndef HC_CORE_STUDIES_BROADCAST_CONFIG_H
#define HC_CORE_STUDIES_BROADCAST_CONFIG_H
#include "layout/population.h"

/* Section `broadcast` of a scenario; keys.inc describes each field. */
typedef struct {
    uint32_t scheme; /* as in phyabs/broadcast/scheme.h */
    double timing_error_us;
    double bler_target, coverage_target;
    int32_t draws, sampled_pairs, clean_run;
    hc_point_list cells; /* x is a level in dB, and y a delay in us */
} hc_broadcast_config;

#endif
