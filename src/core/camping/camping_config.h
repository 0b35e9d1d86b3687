#ifndef HC_CORE_CAMPING_CAMPING_CONFIG_H
#define HC_CORE_CAMPING_CAMPING_CONFIG_H
#include "layout/traits.h"

typedef enum { HC_DC_PUNCTURED, HC_DC_DISTURBED } hc_dc_treatment;

typedef struct {
    double bandwidth_mhz; /* NaN for the whole carrier */
    hc_point_list bandwidth_mix;
    uint32_t policy;
    double subcarrier; /* NaN leaves it to the policy */
    double period_ms, retuning_ms;
    hc_dc_treatment dc;
    double dc_offset_db;
} hc_camping_config;

/* The capabilities in use. */
static inline size_t hc_capability_count(const hc_camping_config *config) {
    return config->bandwidth_mix.count ? config->bandwidth_mix.count : 1;
}

static inline double hc_capability_mhz(const hc_camping_config *config, size_t index) {
    return config->bandwidth_mix.count ? config->bandwidth_mix.points[index].x_m
                                       : config->bandwidth_mhz;
}

#endif
