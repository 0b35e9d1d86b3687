#ifndef HC_CORE_LINK_LINK_CONFIG_H
#define HC_CORE_LINK_LINK_CONFIG_H
#include "core/scenario/scenario.h"
#include "phyabs/abstraction/mcs.h"

/* What follows from the keys of a link scenario. */

enum { HC_MAX_LINK_POINTS = 1000 };

/* NULL past the end. */
const char *hc_link_experiment_name(size_t index);

/* 0 when the range runs backwards. */
double hc_link_point_count(const hc_link_config *link);
double hc_link_point_snr_db(const hc_link_config *link, uint32_t point);

/* Of a choice of modulation. */
static inline uint32_t hc_link_modulation_bits(hc_choice modulation) {
    return 2 * (modulation + 1);
}
/* The wanted cell's. */
uint32_t hc_link_bits_per_symbol(const hc_link_config *link);
static inline int32_t hc_link_rx_antennas(const hc_link_config *link) {
    return link->rx_antennas == HC_AUTO ? link->tx_antennas : link->rx_antennas;
}
/* The resource blocks that symbols are spread over. */
size_t hc_link_blocks(const hc_scenario *scenario);
/* Whether symbols need a virtual channel, since SINRs cannot describe what they meet. */
static inline bool hc_link_is_virtual(const hc_link_config *link) {
    return link->repetition > 1 || link->interferers > 0 ||
           link->estimation == HC_LINK_NOISY_ESTIMATES;
}

/* Refuses a block that the code cannot carry. */
bool hc_link_format(const hc_scenario *scenario, hc_block_format *format, hc_error *error);

#endif
