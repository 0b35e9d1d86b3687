#ifndef HC_SCHEDULER_COORDINATION_CONFIG_H
#define HC_SCHEDULER_COORDINATION_CONFIG_H
#include "phyabs/repetition/detector.h"
#include "phyabs/repetition/pattern.h"
#include "phyabs/repetition/signature.h"

/* The settings of every coordination scheme of one direction. A share that is NaN is `auto`. */

typedef enum { HC_LOCALIZED, HC_DISTRIBUTED, HC_BY_SPEED } hc_block_mapping;

typedef struct {
    hc_block_mapping mapping;
    double fast_kmh, fast_centre_share, fast_edge_share, borrowing, period_ms;
} hc_spaces_config;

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

enum { HC_REPETITION_SETS = 3 };

typedef struct {
    int32_t factor; /* 0 for a set that is not used */
    double sir_db, share;
} hc_repetition_set;

typedef struct {
    hc_repetition_set data[HC_REPETITION_SETS], control[HC_REPETITION_SETS]; /* A2 and B */
    double reserve_share, hysteresis_db, slow_offset_db, borrowing;
    hc_repetition_pattern localized_pattern, distributed_pattern;
    uint32_t control_pattern; /* counted from the comb: control takes no cluster */
    hc_detector detector;
    hc_randomizer randomizer;
    bool sector_codes;
    int32_t detected_cells, control_bits;
} hc_csr_config;

typedef struct {
    hc_spaces_config spaces;
    hc_whispering_config whispering;
    hc_reuse_config ffr, sfr;
    hc_csr_config csr;
} hc_coordination_config;

#endif
