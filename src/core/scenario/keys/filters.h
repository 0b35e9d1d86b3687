#ifndef HC_CORE_SCENARIO_KEYS_FILTERS_H
#define HC_CORE_SCENARIO_KEYS_FILTERS_H
#include "core/scenario/keys/key.h"
#include "phyabs/frame/numerology.h"

extern const hc_key_filter hc_cluster_sizes, hc_sector_counts, hc_reuse_patterns, hc_antenna_counts,
    hc_data_factors, hc_spacings;

/* "1.4, 3, 5, 10, 15, 20" */
void hc_add_channel_widths(hc_text *text, const hc_numerology *numerology);

#endif
