#ifndef HC_SCHEDULER_COORDINATION_CONFIG_H
#define HC_SCHEDULER_COORDINATION_CONFIG_H
#include <stdint.h>

/* The settings of every coordination scheme of one direction. */

typedef enum { HC_REGIONS_IN_FREQUENCY, HC_REGIONS_IN_TIME } hc_region_domain;
typedef enum { HC_COLOUR_SITES, HC_COLOUR_SECTORS } hc_coloured_unit;

typedef struct {
    int32_t pattern;
    hc_region_domain regions;
    hc_coloured_unit colours;
    double offset_db, limit_db, concentration_db, margin_db, borrowing;
} hc_whispering_config;

typedef struct {
    double edge_share, edge_sir_db, boost_db, borrowing;
} hc_reuse_config;

typedef struct {
    hc_whispering_config whispering;
    hc_reuse_config ffr, sfr;
} hc_coordination_config;

#endif
