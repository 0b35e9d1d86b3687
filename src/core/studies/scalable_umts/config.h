#ifndef HC_CORE_STUDIES_SCALABLE_UMTS_CONFIG_H
#define HC_CORE_STUDIES_SCALABLE_UMTS_CONFIG_H
#include "layout/population.h"

/* Section `scalable_umts` of a scenario; keys.inc describes each field. */
typedef struct {
    int32_t dilation;
    uint32_t zeroing, filter, receiver; /* as in phyabs/utra/scalable/ */
    int32_t first_code, codes;
    hc_point_list other_codes; /* x is a spreading factor, and y an index */
    double pilot_share, other_share;
    bool receiver_mask;
    int32_t samples_per_chip, fingers;
    double delay_chips;
} hc_scalable_umts_config;

#endif
